import { beforeAll, expect, test } from "vitest";
import { nodeSolc } from "../../cli/solc.ts";
import { validate } from "../format/index.ts";
import { Data } from "../pointers/index.ts";
import { decode, toJson } from "../values/index.ts";
import { problemsIn } from "../values/node.ts";
import { compile } from "./compile.ts";
import { Chain } from "./evm/index.ts";
import { foldedPreimages } from "./folded-keys.ts";
import { templateName } from "./names.ts";
import { stateVariables } from "./variables.ts";

const WHO = "0x5B38Da6a701c568545dCfcB03FcB875f56beddC4";
const SOURCE = `// Größe
type Cents is int64;
interface I {}
enum Side { Buy, Sell }
contract Base { uint8 private x = 1; }
contract Stored is Base layout at 2**200 {
  struct One { uint8 only; }
  struct Node { string label; uint8 length; Node[] kids; mapping(uint => One) marks; One[1] $one; }
  uint8 x = 2;
  Node root;
  int24[3][] grid;
  mapping(uint => bool)[2] pair;
  mapping(int8 => mapping(bytes3 => mapping(bool => mapping(address => mapping(Side => mapping(Cents => mapping(I => uint[]))))))) deep;
  mapping(string => mapping(bytes => string)) texts;
  Side bad;
  bytes spilt;
  int8 transient busy;
  int8 immutable low = -3;
  bytes2 immutable tag = 0x00ab;
  Cents immutable fee = Cents.wrap(-9);
  uint immutable unused = 1;
  constructor() {
    root.label = "a label that is too long to stay in the slot of its length";
    root.kids.push().marks[7].only = 8;
    root.kids[0].length = 3;
    root.$one[0].only = 4;
    grid.push([int24(-1), 2, -3]);
    pair[1][9] = true;
    deep[-3][0x00ab00][true][${WHO}][Side.Sell][Cents.wrap(-5)][I(${WHO})].push(6);
    texts[""][""] = "empty";
    texts["__proto__"][hex"00ff"] = "proto";
    texts[string(abi.encodePacked(hex"ff"))][""] = "bad";
    assembly { sstore(bad.slot, 5) sstore(spilt.slot, 0x40) }
  }
  function work() external returns (int8, bytes2, Cents) { busy = -2; return (low, tag, fee); }
}
contract Passed {
  struct Pair { int8 s; bytes2 t; }
  struct Solo { Pair pair; }
  struct All { string s; uint16[] list; Solo solo; Pair[2] pairs; string[2] names; Solo[][] rows; Side side; }
  function take(All calldata c, All memory m) external pure { }
  function make() external pure returns (All memory a) {
    assembly { mstore(0, a) }
    a.s = "hi"; a.list = new uint16[](2); a.list[1] = 7; a.solo.pair = Pair(-1, 0x00ab);
    a.pairs[1].s = 5; a.names[1] = "b"; a.rows = new Solo[][](1); a.rows[0] = new Solo[](1); a.side = Side.Sell;
  }
}`;

let output, chain;
beforeAll(async () => {
  output = await compile(nodeSolc, { "a.sol": SOURCE });
  chain = await Chain.create();
}, 60_000);

const bytes = (hex) => Data.fromHex(`0x${hex}`);
const deploy = async (output, name) =>
  (
    await chain.send({
      data: bytes(output.contracts["a.sol"][name].evm.bytecode.object),
    })
  ).address;

/** The state just before the last instruction of a call. */
async function call(name, signature) {
  const data = bytes(
    output.contracts["a.sol"][name].evm.methodIdentifiers[signature],
  );
  const { trace, returndata } = await chain.send({
    to: await deploy(output, name),
    data,
    trace: true,
  });
  return { state: trace.stateAt(trace.length - 1), returndata };
}

const read = (
  variable,
  state,
  { ethdebug } = output,
  preimages = chain.preimages,
) =>
  decode(variable, {
    state,
    resources: ethdebug.resources,
    preimages,
    templateName,
  });

test("state variables are valid ethdebug, and say where they were declared", () => {
  const variables = Object.values(
    stateVariables(output, "a.sol", "Stored"),
  ).flat();
  expect(
    validate("ethdebug/format/program/context", { variables }).problems,
  ).toEqual([]);
  const { offset, length } = variables[0].declaration.range;
  expect(`${Buffer.from(SOURCE).subarray(offset, offset + length)}`).toBe(
    "uint8 private x = 1",
  );
});

test("storage, transient storage and immutables decode to what the code wrote", async () => {
  const { state } = await call("Stored", "work()");
  const { storage, transient, immutables } = stateVariables(
    output,
    "a.sol",
    "Stored",
  );
  const variables = [...storage, ...transient, ...immutables];
  const nodes = await Promise.all(
    variables.map((variable) => read(variable, state)),
  );
  expect(JSON.parse(JSON.stringify(nodes))).toEqual(nodes);
  expect(
    Object.fromEntries(nodes.map((node) => [node.label, toJson(node)])),
  ).toEqual({
    "Base.x": "1",
    x: "2",
    root: {
      label: "a label that is too long to stay in the slot of its length",
      length: "0",
      kids: [
        {
          label: "",
          length: "3",
          kids: [],
          marks: { 7: { only: "8" } },
          $one: [{ only: "0" }],
        },
      ],
      marks: {},
      $one: [{ only: "4" }],
    },
    grid: [["-1", "2", "-3"]],
    pair: [{}, { 9: true }],
    deep: {
      "-3": {
        "0x00ab00": { true: { [WHO]: { Sell: { "-5": { [WHO]: ["6"] } } } } },
      },
    },
    texts: {
      "": { "0x": "empty" },
      ["__proto__"]: { "0x00ff": "proto" },
      "0xff": { "0x": "bad" },
    },
    bad: { bytes: "0x05" },
    spilt: { bytes: `0x${"00".repeat(31)}40` },
    busy: "-2",
    low: "-3",
    tag: "0x00ab",
    fee: "-9",
    unused: { problem: expect.stringMatching(/no location/) },
  });
  expect(nodes.flatMap(problemsIn)).toEqual(
    [/out of range/, /over its own length/, /no location/].map((words) =>
      expect.stringMatching(words),
    ),
  );
});

test("memory and calldata decode through solc's templates", async () => {
  const { state, returndata } = await call("Passed", "make()");
  const id = Object.keys(output.ethdebug.resources.types).find((id) =>
    id.startsWith("t_struct$_All"),
  )!;
  const at = (location, offset) => ({
    type: { id },
    pointer: {
      define: { offset },
      in: { template: templateName(location, id) },
    },
  });
  const zero = { s: "0", t: "0x0000" };
  const expected = {
    s: "hi",
    list: ["0", "7"],
    solo: { pair: { s: "-1", t: "0x00ab" } },
    pairs: [zero, { ...zero, s: "5" }],
    names: ["", "b"],
    rows: [[{ pair: zero }]],
    side: "Sell",
  };
  const address = await state.memory.read({
    slice: { offset: 0n, length: 32n },
  });
  expect(toJson(await read(at("memory", address.toHex()), state))).toEqual(
    expected,
  );

  // What the function returned is the same struct in the ABI's encoding.
  const { trace } = await chain.send({
    to: await deploy(output, "Passed"),
    data: returndata,
    trace: true,
  });
  expect(toJson(await read(at("calldata", 32), trace.stateAt(0)))).toEqual(
    expected,
  );
});

test("keys that the optimizer hashed are found in the bytecode", async () => {
  const source = `contract Folded {
    mapping(int => uint) flat; mapping(address => mapping(uint => uint)) nested;
    constructor() { flat[1] = 2; flat[-700] = 3; nested[${WHO}][gasleft() / 2**100] = 4; }
  }`;
  const optimized = await compile(
    nodeSolc,
    { "a.sol": source },
    { optimizer: { enabled: true } },
  );
  chain = await Chain.create();
  const state = await chain.stateOf(await deploy(optimized, "Folded"));
  const { storage } = stateVariables(optimized, "a.sol", "Folded");
  const values = async (preimages) =>
    (
      await Promise.all(
        storage.map((variable) => read(variable, state, optimized, preimages)),
      )
    ).map(toJson);

  const all = [{ 1: "2", "-700": "3" }, { [WHO]: { 0: "4" } }];
  expect(await values(chain.preimages)).not.toEqual(all);
  const folded = foldedPreimages(optimized, "a.sol", "Folded");
  expect(await values(new Map([...folded, ...chain.preimages]))).toEqual(all);
});
