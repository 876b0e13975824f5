// Installs the locked dependencies unless they are already there: what a build
// needs, and with `--tools` what the tests need too. This runs before anything
// is installed, so it is plain JavaScript with no imports beyond Node's own.
import { execSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { isInstalled, withAddresses } from "./lockfile.mjs";

const STAGE = ".generated/install";

const withTools = process.argv.includes("--tools");
const lockfile = readJson("package-lock.json");
// npm writes this when an install has finished, whoever asked for it.
const installed = readJson("node_modules/.package-lock.json");

if (!isInstalled(lockfile, installed, withTools ? ["", "tools"] : [""])) {
  const registry = execSync("npm config get registry").toString().trim();
  // A registry may keep its tarballs at other addresses than the usual ones.
  if (!install(withAddresses(lockfile, registry)) && !install(lockfile))
    process.exit(1);
}

function readJson(file) {
  if (fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, "utf8"));
}

/** Installs in a folder apart, so that the project's own lockfile is never touched. */
function install(lockfile) {
  fs.rmSync(STAGE, { recursive: true, force: true });
  for (const file of [".npmrc", "package.json", "tools/package.json"])
    fs.cpSync(file, `${STAGE}/${file}`);
  fs.writeFileSync(`${STAGE}/package-lock.json`, JSON.stringify(lockfile));

  // No dependency needs its install script.
  const flags =
    "--include=dev --ignore-scripts --prefer-offline --no-audit --no-fund";
  const { status } = spawnSync(
    `npm ci ${flags}${withTools ? "" : " --workspaces=false"}`,
    {
      cwd: STAGE,
      // The npm that runs this script would point the new one at the project.
      env: { ...process.env, npm_config_local_prefix: undefined },
      // A shell finds `npm.cmd` on Windows.
      shell: true,
      stdio: "inherit",
    },
  );
  if (status === 0) {
    fs.rmSync("node_modules", { recursive: true, force: true });
    fs.renameSync(`${STAGE}/node_modules`, "node_modules");
  }
  fs.rmSync(STAGE, { recursive: true });
  return status === 0;
}
