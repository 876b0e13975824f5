import { describe, expect, test } from "vitest";
import { check, LATEST_VERSION } from "../index.ts";

/** Each instruction is a mnemonic and a context. A number leaves that many bytes out. */
function program(code, rest = {}) {
  let offset = 0;
  const instructions = code.flatMap((each) => {
    if (typeof each === "number") return ((offset += each), []);
    const [mnemonic, context] = each;
    return { offset: offset++, operation: { mnemonic }, context };
  });
  return {
    ethdebug: { schema: "ethdebug/format/program", version: LATEST_VERSION },
    contract: { definition: { source: { id: 0 } } },
    environment: "call",
    instructions,
    ...rest,
  };
}
const reportOn = (value, name = "given") =>
  check([{ name, content: JSON.stringify(value) }]).files[0];
const found = (value, name?) =>
  reportOn(value, name).problems.flatMap(({ rule, places }) =>
    places.map(({ path }) => `${rule} ${path.split("/")[2] ?? ""}`.trim()),
  );

const invoke = (identifier, rest = {}) => ({
  invoke: { identifier, jump: true, ...rest },
});
const back = (identifier, rest = {}) => ({ return: { identifier, ...rest } });
const inline = (levels, context) => ({
  ...context,
  transform: Array(levels).fill("inline"),
});
const a = { activation: "a" };
const operand = (slot) => ({
  arguments: { pointer: { location: "stack", slot } },
});
const message = {
  invoke: {
    message: true,
    target: { pointer: { location: "stack", slot: 1 } },
  },
};

// prettier-ignore
test.each([
  ["an invoke on every instruction", [["JUMPDEST", invoke("f")], ["DUP1", invoke("f")], ["POP", invoke("f")]], ["repeated-invoke 1", "repeated-invoke 2"]],
  ["an invoke whose arguments move", [["JUMPDEST", invoke("f", operand(0))], ["DUP1", invoke("f", operand(1))]], ["repeated-invoke 1"]],
  ["an invoke further into the body", [["JUMPDEST", invoke("f")], ["JUMPI"], ["JUMPDEST", { gather: [invoke("f"), { remark: "" }] }]], ["repeated-invoke 2"]],
  ["a labelled invoke, told once", [["JUMPDEST", invoke("f", a)], ["POP", invoke("f", a)]], ["repeated-invoke 1"]],
  ["a return on the last three", [["SWAP1", back("f")], ["POP", back("f")], ["JUMP", back("f")]], ["repeated-return 1", "repeated-return 2"]],
  ["one activation for two functions", [["JUMP", invoke("f", a)], ["JUMPDEST", invoke("g", a)]], ["repeated-activation 1"]],
  ["one activation for two inlined copies", [["POP", inline(1, { ...invoke("f", a), ...back("f", a) })], ["POP", inline(1, { ...invoke("f", a), ...back("f", a) })]], ["repeated-activation 1"]],
  ["one activation for two call sites", [["JUMP", invoke("f", a)], ["JUMP", invoke("f", a)]], ["repeated-activation 1"]],
  ["a name in two instructions", [["POP", { name: "n" }], ["POP", { pick: [{ name: "m" }, { name: "n" }] }]], ["repeated-context-name 1"]],
])("reports %s", (_, code, expected) => {
  expect(found(program(code))).toEqual(expected);
});

// prettier-ignore
test.each([
  ["a JUMP and the JUMPDEST after it", [["JUMP", invoke("f", a)], ["JUMPDEST", invoke("f", a)]]],
  ["two JUMPs to a JUMPDEST before them", [["JUMPDEST", invoke("f", { ...a, ...operand(0) })], ["JUMP", back("f", a)], ["JUMP", invoke("f", a)], ["JUMP", invoke("f", a)]]],
  ["a function that calls itself", [["JUMPDEST", invoke("f")], ["JUMPI"], ["JUMP", invoke("f")]]],
  ["two copies of a function, apart", [["JUMPDEST", invoke("f")], 9, ["JUMPDEST", invoke("f")]]],
  ["two inlined copies that adjoin", [["POP", inline(1, invoke("f"))], ["POP", inline(1, back("f"))], ["POP", inline(1, { ...invoke("f"), ...back("f") })]]],
  ["a function inlined into itself", [["POP", inline(1, invoke("f"))], ["POP", inline(2, invoke("f"))], ["POP", inline(2, back("f"))], ["POP", inline(1, back("f"))]]],
  ["two exits of a function", [["JUMP", back("f")], ["JUMPDEST", back("f")]]],
  ["a message call in a function with no name", [["JUMPDEST", invoke(undefined)], ["CALL", message]]],
  ["two message calls", [["CALL", message], ["CALL", message]]],
  ["an invoke that is only possible", [["JUMPDEST", invoke("f")], ["POP", { pick: [invoke("f"), { remark: "" }] }]]],
  ["one call, told for two stages", [["JUMPDEST", { gather: [{ frame: "ir", ...invoke("f", a) }, { frame: "source", ...invoke("f", a) }] }]]],
])("lets pass %s", (_, code) => {
  expect(found(program(code))).toEqual([]);
});

describe("variables", () => {
  const declared = (offset) => ({
    identifier: "x",
    declaration: { source: { id: 0 }, range: { offset, length: 1 } },
  });
  const x = { identifier: "x" };
  const REPEATED = ["repeated-identifier 0"];

  test.each([
    [{ variables: [x, x] }, REPEATED],
    [{ variables: [declared(0), x] }, REPEATED],
    [{ variables: [declared(0), declared(0)] }, REPEATED],
    [{ variables: [declared(0), declared(5)] }, []],
    [{ gather: [{ variables: [x] }, { variables: [x] }] }, []],
  ])("of one name: %j", (context, expected) => {
    expect(found(program([["POP", context]]))).toEqual(expected);
  });

  test.each([
    ["storage", 2],
    ["stack", 0],
  ])("of the program, in %s, cover %i instructions", (location, count) => {
    const context = { variables: [{ ...x, pointer: { location, slot: 0 } }] };
    const { coverage } = reportOn(program([["POP"], ["STOP"]], { context }));
    expect(coverage.withVariables).toBe(count);
  });
});

test.each([
  ["C_ethdebug.json", ["wrong-environment"]],
  ["C_ethdebug-runtime.json", []],
  ["program.json", []],
])("the program of a call, in %s", (name, expected) => {
  expect(found(program([]), name)).toEqual(expected);
});
