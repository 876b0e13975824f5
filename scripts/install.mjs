// Installs the locked dependencies unless they are already there. This runs
// before anything is installed, so it is plain JavaScript with no imports
// beyond Node's own.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const stamp = "node_modules/.installed-lockfile";
const wanted = createHash("sha256")
  .update(readFileSync("package-lock.json"))
  .digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  // A shell finds `npm.cmd` on Windows.
  const { status } = spawnSync("npm ci --include=dev", {
    shell: true,
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, wanted);
}
