// What the guide says of solc's settings, put to solc.
import solc from "solc";
import { expect, test } from "vitest";
import { Document, visit } from "yaml";
import input from "./input.json";

const SELECTED = input.settings.outputSelection["*"]["*"];
const optimizer = { enabled: true };

function compile(changes: object = {}) {
  const settings = { ...input.settings, ...changes };
  const output = JSON.parse(
    solc.compile(JSON.stringify({ ...input, settings })),
  );
  const evm = output.contracts?.["Counter.sol"].Counter.evm;
  const program = evm?.deployedBytecode.ethdebug;
  return {
    refusal: output.errors?.find(({ severity }) => severity === "error")
      ?.message,
    shared: output.ethdebug,
    program,
    hasRanges: program?.instructions.some(({ context }) => context?.code.range),
    code: evm?.deployedBytecode.object,
    sourceMap: evm?.deployedBytecode.sourceMap,
  };
}

test("the input gives everything, with or without the optimizer, under one id", () => {
  const [plain, optimized] = [compile(), compile({ optimizer })];
  for (const { shared, program, hasRanges } of [plain, optimized]) {
    expect(Object.keys(shared)).toEqual(["compilation", "resources"]);
    expect(hasRanges).toBe(true);
    expect(Object.keys(program.contract.definition)).toEqual(["source"]);
  }
  expect(optimized.code).not.toBe(plain.code);
  expect(optimized.shared.compilation.id).toBe(plain.shared.compilation.id);
});

test.each([
  [{ viaIR: false }, "viaIR"],
  [{ experimental: false }, "experimental"],
  [{ debug: { debugInfo: ["ethdebug"] } }, "ast-id"],
  [{ debug: { debugInfo: ["ethdebug", "ast-id"] }, optimizer }, "Optimization"],
])("%j is refused", (changes, cause) => {
  expect(compile(changes).refusal).toContain(cause);
});

test("an empty debugInfo loses the ranges", () => {
  expect(compile({ debug: { debugInfo: [] } })).toMatchObject({
    refusal: undefined,
    hasRanges: false,
  });
});

test.each([[["*"]], [["evm.bytecode", "evm.deployedBytecode"]]])(
  "selecting %j gives no ethdebug",
  (outputs) => {
    expect(
      compile({ outputSelection: { "*": { "*": outputs } } }),
    ).toMatchObject({
      refusal: undefined,
      shared: undefined,
      program: undefined,
    });
  },
);

test.each([
  { "Counter.sol": { "*": SELECTED } },
  { "*": { Counter: SELECTED } },
])("selecting by name gives only programs: %#", (outputSelection) => {
  expect(compile({ outputSelection })).toMatchObject({
    refusal: undefined,
    shared: undefined,
    hasRanges: true,
  });
});

test("the source map that is shown beside a program is solc's", async () => {
  const outputs = [...SELECTED, "evm.deployedBytecode.sourceMap"];
  const { sourceMap, program } = compile({
    outputSelection: { "*": { "*": outputs } },
  });
  const instructions = new Document(
    program.instructions.slice(0, 3).map(({ offset, operation, context }) => ({
      offset,
      operation,
      context,
    })),
  );
  visit(instructions, {
    Pair(_key, { key, value }) {
      if (["operation", "source", "range"].includes(key.value))
        value.flow = true;
    },
  });
  await expect(
    [
      `# ${input.sources["Counter.sol"].content}\n`,
      "# The source map's first three entries. The last two are empty.",
      `${sourceMap.split(";", 3).join(";")};\n`,
      "# The program's first three instructions",
      instructions,
    ].join("\n"),
  ).toMatchFileSnapshot("printed/source-map.txt");
});
