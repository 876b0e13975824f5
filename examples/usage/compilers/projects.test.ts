// The guide's set-ups and its example project, put to solc and the commands.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import solc from "solc";
import { afterAll, expect, test } from "vitest";
import config from "./hardhat.config.js";
import input from "./input.json";

const HERE = "examples/usage/compilers";
const MAIN = resolve("dist/cli/main.js");
const folder = fs.mkdtempSync(join(tmpdir(), "projects-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const node = (args, cwd = ".") =>
  spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
const compile = (input) => JSON.parse(solc.compile(JSON.stringify(input)));

function write(name, value) {
  fs.mkdirSync(join(folder, name, ".."), { recursive: true });
  fs.writeFileSync(join(folder, name), JSON.stringify(value));
  return join(folder, name);
}

test("each Hardhat profile's settings give a build-info folder that passes check", () => {
  for (const [id, { settings }] of Object.entries(config.solidity.profiles)) {
    const asked = { ...input, settings };
    write(`artifacts/build-info/${id}.json`, { id, input: asked });
    write(`artifacts/build-info/${id}.output.json`, {
      id,
      output: compile(asked),
    });
  }
  const { status, stdout } = node(
    [MAIN, "check", "artifacts/build-info"],
    folder,
  );
  expect(status).toBe(0);
  expect(stdout.match(/\.json: valid/g)).toHaveLength(4);
  expect(stdout.match(/with 2 programs/g)).toHaveLength(2);
});

/** Without ethdebug, and with a field that solc does not know, as forge writes it. */
function recompiled(appendCBOR) {
  const settings = {
    viaIR: true,
    metadata: { appendCBOR },
    outputSelection: {
      "*": { "*": ["evm.bytecode.object", "evm.deployedBytecode.object"] },
    },
  };
  const asked = { ...input, settings };
  const build = { input: { ...asked, basePath: "." }, output: compile(asked) };
  return node([`${HERE}/recompile.mjs`, write("forge.json", build)]);
}

test("recompile.mjs adds ethdebug to the same bytecode", () => {
  const { status, stdout, stderr } = recompiled(false);
  expect([status, stderr]).toEqual([0, "All 2 bytecodes match.\n"]);
  const { evm } = JSON.parse(stdout).contracts["Counter.sol"].Counter;
  expect(evm.deployedBytecode.ethdebug.environment).toBe("call");
});

test("recompile.mjs gives nothing if the bytecode differs", () => {
  expect(recompiled(true)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: "The bytecode of Counter.sol:Counter differs from forge's.\n",
  });
});

test("a token on OpenZeppelin, behind a proxy, goes from its folder to its balances", () => {
  const { status, stdout, stderr } = node(
    [MAIN, "state", "--json", "contracts/CoinProxy.sol"],
    `${HERE}/coin`,
  );
  expect([status, stderr]).toEqual([0, ""]);
  const { _balances, _totalSupply } = JSON.parse(stdout).variables;
  expect(_totalSupply).toBe("1000");
  expect(
    Object.entries(_balances).map(([key, value]) => [BigInt(key), value]),
  ).toEqual([
    [0x1212121212121212121212121212120000000012n, "750"],
    [0xa11cen, "250"],
  ]);
});
