// npm runs `prepare` before packing, when installing from a git URL, and also
// after any install in a clone. Only the first two need the package built.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";

const { npm_command: command, npm_config_local_prefix: project } = process.env;
const packing = command === "pack" || command === "publish";
const dependency =
  project !== undefined && realpathSync(project) !== realpathSync(".");

// npm 10 runs `prepare` even when it is told to run no scripts.
const wanted = process.env.npm_config_ignore_scripts !== "true";

if (wanted && (packing || dependency)) {
  // These describe the install that asked for us, and would misdirect our own npm.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^npm_config_(global|local_prefix|prefix|dry_run)$/i.test(name),
    ),
  );
  // For a git URL npm has installed our tools already, so `prebuild` can be skipped.
  const build = `npm run build${dependency ? " --ignore-scripts" : ""}`;
  // Standard output is left to npm, whose callers read the tarball's name from it.
  const { status } = spawnSync(build, {
    shell: true,
    env: { ...env, BASE_URL: "/" },
    stdio: ["ignore", 2, 2],
  });
  process.exit(status ?? 1);
}
