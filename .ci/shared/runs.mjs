// The reports about runs that were endless, too large, or checked nothing.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const main = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

function run(words, names) {
  const files = names.map((name) =>
    join(process.argv[2], `reports/${name}.sol`),
  );
  const line = ["--max-old-space-size=1024", main, ...words, ...files];
  const options = { encoding: "utf8", maxBuffer: 1e8 };
  return spawnSync(process.execPath, line, options);
}

const large = run(["state", "--json"], ["many-long-bytes", "three-big-arrays"]);
assert.equal(large.status, 0);
const [bytes, arrays] = large.stdout.trim().split("\n").map(JSON.parse);
assert.equal(bytes.variables.s.length, 200);
assert.deepEqual(bytes.variables.s[199], { omitted: "4000000" });
assert.deepEqual(Object.keys(arrays.truncated), ["a0", "a1", "a2"]);

const { status, stdout } = run(
  ["test"],
  ["call-loop", "slow-precompile", "three-dashes"],
);
assert.equal(status, 1);
assert.equal(stdout.match(/time limit .* while calling f\(\)/g).length, 2);
assert.match(
  stdout,
  /three-dashes\.sol:8: set\(uint256\)\n.*\n.*obtained: 342/,
);

console.log("5 reports about runs passed");
