import { createEVM } from "@ethereumjs/evm";
import { dereference, snapshotState } from "ethdebug-handbook/pointers";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import solc from "solc";
import { expect, test } from "vitest";
import { parse } from "yaml";

const read = (name) => readFileSync(join(import.meta.dirname, name), "utf8");

const examples = readdirSync(import.meta.dirname).filter((name) =>
  /^\w.*(?<!\.test)\.ts$/.test(name),
);

// Each example states its results as assertions, so running it checks them.
test.each(examples)("%s runs", async (name) => {
  expect(read(name)).toMatch(/\bassert\.\w+\(/);
  await import(join(import.meta.dirname, name));
});

test("the introduction's bytes and pointer are those of Pool.sol", async () => {
  const input = {
    language: "Solidity",
    sources: { "Pool.sol": { content: read("Pool.sol") } },
    settings: {
      evmVersion: "cancun",
      outputSelection: { "*": { "*": ["evm.bytecode.object"] } },
    },
  };
  const { Pool } = JSON.parse(solc.compile(JSON.stringify(input))).contracts[
    "Pool.sol"
  ];
  const evm = await createEVM();
  const { createdAddress } = await evm.runCall({
    data: Buffer.from(Pool.evm.bytecode.object, "hex"),
  });
  const stored = await evm.stateManager.getStorage(
    createdAddress,
    new Uint8Array(32),
  );
  const word = `0x${Buffer.from(stored).toString("hex")}`;
  expect(read("read-a-member.ts")).toContain(word);

  const page = read("../../../docs/implementation-guides/pointers/index.mdx");
  const { pointer, state } = parse(/```yaml scenario.*\n([^`]*)/.exec(page)[1]);
  expect(state).toEqual({ storage: { "0x0": word } });
  const cursor = await dereference(pointer);
  const view = await cursor.view(snapshotState(state));
  const values = await Promise.all(
    view.regions.map(async (region) => [
      region.name,
      (await view.read(region)).asUint(),
    ]),
  );
  expect(Object.fromEntries(values)).toEqual({
    base: 1000n,
    quote: 2500n,
    updatedAt: 1_700_000_000n,
  });
});
