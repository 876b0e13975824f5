// For the tests of what outdates the bundler's cache.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const BUILD = `
  const { rspack } = require("@docusaurus/faster");
  const [root, entry, ...loaders] = process.argv.slice(1);
  process.chdir(root);
  const compiler = rspack({
    context: root,
    mode: "none",
    entry,
    module: { rules: [{ test: /\\.mdx$/, use: loaders }] },
    output: { path: root + "/build", library: { type: "commonjs2" } },
    externals: [/^(@site|react)/],
    cache: true,
    experiments: {
      cache: { type: "persistent", storage: { type: "filesystem", directory: root + "/.cache" } },
    },
  });
  compiler.run((error, stats) => compiler.close(() => {
    if (error) throw error;
    console.log(JSON.stringify({
      errors: stats.toJson().errors.map(({ message }) => message).join(),
      loaded: Object.keys(require.cache).join(),
      code: require("fs").readFileSync(root + "/build/main.js", "utf8"),
    }));
  }));
`;

/** Runs the site's own bundler, in a new process, so that only its disk cache carries over. */
export function bundle(
  root: string,
  entry: string,
  loaders: string[] = [],
): { errors: string; loaded: string; code: string } {
  const args = ["-e", BUILD, root, entry, ...loaders];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

export function writeUnder(root: string, name: string, text: string): void {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), text);
}
