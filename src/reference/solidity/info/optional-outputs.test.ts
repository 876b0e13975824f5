import { hexToBytes } from "@noble/hashes/utils.js";
import { beforeAll, describe, expect, test } from "vitest";

import { nodeSolc } from "../../../cli/solc.ts";
import { validate } from "../../format/index.ts";
import { compile } from "../compile.ts";
import { buildInfo, programFinder } from "./index.ts";

const SOURCE = `
interface Nothing { function f() external; }
library Far { function next(uint x) external pure returns (uint) { return x + 1; } }
contract Main {
  uint total; uint transient lock; uint immutable seed = 3;
  modifier locked() { lock = 1; _; }
  function fact(uint n) public view returns (uint) { return n == 0 ? seed : n * fact(n - 1); }
  function run(uint n) external locked { total = Far.next(fact(n)); }
}`;

describe.each([false, true])("with the optimizer %s", (enabled) => {
  let output;
  beforeAll(async () => {
    const options = { optimizer: { enabled } };
    output = await compile(nodeSolc, { "a.sol": SOURCE }, options);
  });
  const without = (...fields: string[]) => {
    const { ethdebug, ...rest } = output;
    const text = JSON.stringify(rest, (key, value) =>
      fields.includes(key) ? undefined : value,
    );
    const built = buildInfo({ ...JSON.parse(text), ethdebug });
    expect(validate("ethdebug/format/info", built.info).problems).toEqual([]);
    return { ...built, runtime: built.bytecodes.at(-1)! };
  };
  const contexts = ({ runtime }) =>
    runtime.program.instructions.flatMap(({ context }) => context ?? []);
  const calls = (built) =>
    contexts(built).flatMap(
      (context) => (context.invoke ?? context.return)?.declaration ?? [],
    );

  test.each([
    ["storageLayout", '"storageLayout"', ["lock", "seed"]],
    ["transientStorageLayout", '"transientStorageLayout"', ["total", "seed"]],
    [
      "immutableReferences",
      '"evm.deployedBytecode.immutableReferences"',
      ["total", "lock"],
    ],
    ["sourceMap", '"evm.bytecode.sourceMap"', ["total", "lock", "seed"]],
    [
      "functionDebugData",
      '"evm.deployedBytecode.functionDebugData"',
      ["total", "lock", "seed"],
    ],
    ["object", '"evm.bytecode.object"', ["total", "lock", "seed"]],
    ["bytecode", '"evm.bytecode.ethdebug"', ["total", "lock", "seed"]],
    ["ast", '"ast" to settings.outputSelection["*"][""]', []],
    ["sources", '"ast"', []],
  ])("without %s, it says what to ask for", (field, advice, located) => {
    const { warnings, runtime } = without(field);
    expect(warnings).toEqual([expect.stringContaining(advice)]);
    const variables = runtime.program.context?.variables ?? [];
    expect(
      variables.filter((one) => one.pointer).map((one) => one.identifier),
    ).toEqual(located);
  });

  test("without functionDebugData, calls are found by their ranges, and no argument is guessed", () => {
    const built = without("functionDebugData");
    expect(calls(built)).toEqual(calls(without()));
    expect(calls(built)).not.toEqual([]);
    expect(JSON.stringify(contexts(without()))).toContain('"arguments"');
    expect(JSON.stringify(contexts(built))).not.toContain('"arguments"');
  });

  test("the holes in the code are found without their lists", () => {
    const holes = ({ runtime }) =>
      runtime.holes.map(({ start, length }) => `${start}+${length}`).sort();
    const built = without("linkReferences", "immutableReferences");
    expect(holes(built)).toEqual(holes(without()));
    expect(holes(built).length).toBeGreaterThan(1);
  });

  test("a program without its bytecode matches no code", () => {
    const find = programFinder(without("object").bytecodes.slice(0, 1));
    expect(find({ kind: "create", code: hexToBytes("00") })).toBeUndefined();
  });

  test("without any program, it says so", () => {
    const built = without("evm");
    expect(built.info.programs).toEqual([]);
    expect(built.warnings).toEqual([
      expect.stringContaining('"evm.deployedBytecode.ethdebug"'),
    ]);
  });
});
