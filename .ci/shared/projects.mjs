// Writes the shared project out as npm would install it, and runs its token
// from there with `state`.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

const packed = join(process.argv[2], "nodes/standard-input.json.gz");
const { sources } = JSON.parse(gunzipSync(fs.readFileSync(packed)));
const main = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const folder = fs.mkdtempSync(join(tmpdir(), "project-"));
try {
  for (const [name, { content }] of Object.entries(sources)) {
    const path = join(
      folder,
      name.replace(/^npm\/(.+?)@[\d.]+/, "project/node_modules/$1"),
    );
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, content);
  }
  const token = join(folder, "project/contracts/Token.sol");
  const { variables } = JSON.parse(
    execFileSync(process.execPath, [main, "state", "--json", token]),
  );
  assert.deepEqual(Object.values(variables._balances), ["1000"]);
  assert.equal(variables._symbol, "TOK");
  console.log("1 passed, 0 failed");
} finally {
  fs.rmSync(folder, { recursive: true });
}
