import { expect, test } from "vitest";
import { nodeSolc } from "../../src/cli/solc.ts";
import { Data } from "../../src/reference/pointers/index.ts";
import { compile } from "../../src/reference/solidity/index.ts";
import { deploy, storageOf } from "./deploy.ts";

test("the EVM has CLZ, which is new in the version that solc compiles for", async () => {
  const output = await compile(nodeSolc, {
    "C.sol":
      "contract C { constructor() { assembly { sstore(0, clz(add(callvalue(), 1))) } } }",
  });
  const deployment = await deploy(
    output.contracts["C.sol"].C.evm.bytecode.object,
  );
  const word = await storageOf(deployment).read({ slot: Data.zero() });
  expect(word.asUint()).toBe(255n);
});
