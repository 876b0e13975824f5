import fc from "fast-check";
import { Abi, AbiParameters, Hex } from "ox";
import { describe, expect, it } from "vitest";
import { parseExpectations, type Call } from "../test-files/index.ts";
import {
  callLine,
  decodeCall,
  decodeEvent,
  decodeResults,
  decodeRevert,
  encodeArguments,
  exampleArgument,
  readWei,
} from "./index.ts";
import { selectorOf, topicOf } from "./selectors.ts";
import { spellWords } from "./words.ts";

const ALICE = "0x5B38Da6a701c568545dCfcB03FcB875f56beddC4";

const parameters = (text: string) => AbiParameters.from(text);
const encode = (types: string, ...values: unknown[]): Hex.Hex =>
  AbiParameters.encode(parameters(types), values);
const selected = (signature: string, data: Hex.Hex): Hex.Hex =>
  Hex.concat(selectorOf(signature), data);
const parseCall = (line: string): Call =>
  parseExpectations(line).expectations[0] as Call;

describe("a form", () => {
  it.each([
    ["uint256", " 1_000 ", 1000n],
    ["uint256", "1.5 ether", 15n * 10n ** 17n],
    ["uint256", "2e3", 2000n],
    ["int8", "-0x80", -128],
    ["bool", "true", true],
    ["address", ALICE, ALICE],
    ["bytes", "", "0x"],
    ["string", ' a, "b" é ', ' a, "b" é '],
    ["string[]", '["a,]", "\\n"]', ["a,]", "\n"]],
    [
      "uint8[2][]",
      "[[1,2], [3, 4]]",
      [
        [1, 2],
        [3, 4],
      ],
    ],
    ["(bool,bytes2,uint8[])", '(false, "0xabcd", [])', [false, "0xabcd", []]],
  ])("reads a %s from %j", (type, text, value) => {
    expect(encodeArguments(parameters(type), [text])).toBe(encode(type, value));
  });

  it.each([
    ["uint8 n", "256", "n: 256 does not fit uint8, which holds 0 to 255"],
    ["uint8", "", "argument 1: enter a value of type uint8"],
    ["uint256 n", "1.000", "n: 1.000 is not written as a whole number"],
    ["uint256 n", "1,000", 'n: "1,000" is not a number'],
    ["address to", ALICE.replace("B", "b"), "wrong checksum"],
    ["bytes4 id", "0x01", "id: it takes exactly 4 bytes, and 0x01 has 1"],
    [
      "(bool paid)[] orders",
      "[(true), (1)]",
      'orders[1].paid: "1" is not true or false',
    ],
    ["uint8[2] pair", "[1]", "pair: it takes 2 values, not 1"],
    ["uint8[2] pair", "[1, 2, 3]", "pair: it takes 2 values, not more"],
    ["uint8[] all", "[1, 2", 'all: the "[" is not closed'],
    ["uint8[] all", "[1] 2", "after the closing bracket"],
  ])("refuses for %s the text %j", (type, text, message) => {
    expect(() => encodeArguments(parameters(type), [text])).toThrow(message);
  });

  it("accepts its own examples", () => {
    const all = parameters(
      "(string,address[2],bytes3)[], string, bytes, function, int8, bool",
    );
    const texts = all.map((parameter) => exampleArgument(parameter));
    expect(encodeArguments(all, texts)).toContain(
      Hex.fromString("text").slice(2),
    );
  });

  it("becomes a call line that sends the same bytes", () => {
    const [entry] = Abi.from([
      "function f(string, int8, address, bool, bytes2)",
    ]);
    const line = callLine(
      entry,
      ["tea", "-3", ALICE, "true", "0x00ff"],
      readWei("2 ether"),
    );
    expect(line).toBe(
      `f(string,int8,address,bool,bytes2), 2 ether: 0xa0, -3, ${ALICE.toLowerCase()}, true, left(0x00ff), 3, "tea"`,
    );
    expect(parseCall(line)).toMatchObject({
      value: 2n * 10n ** 18n,
      arguments: encode(
        "string,int8,address,bool,bytes2",
        "tea",
        -3,
        ALICE,
        true,
        "0x00ff",
      ),
    });
  });
});

it("spells any bytes so that they read back, whatever the types claim", () => {
  const piece = fc.oneof(
    fc
      .bigInt(-300n, 300n)
      .map((n) => BigInt.asUintN(256, n).toString(16).padStart(64, "0")),
    fc
      .string({ maxLength: 32 })
      .map((text) => Hex.fromString(text).slice(2).padEnd(64, "0")),
    fc
      .uint8Array({ minLength: 1, maxLength: 40 })
      .map((bytes) => Hex.fromBytes(bytes).slice(2)),
  );
  const types = fc.constantFrom(
    "string[]",
    "bool,address,int8",
    "(bytes,uint8[2])[],bytes4",
  );
  const property = fc.property(fc.array(piece), types, (pieces, type) => {
    const data = `0x${pieces.join("")}` as const;
    const words = spellWords(data, parameters(type)).join(", ");
    expect(parseCall(`f() -> ${words}`).expected.data).toBe(data);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

describe("decoding", () => {
  const abi = Abi.from([
    "function get(uint8 id) returns ((address owner, int8[] marks) item, string)",
    "error Short(uint256 missing)",
    "event Named(uint8 a, string indexed name, address indexed who)",
  ]);

  it("shows calls and results by name", () => {
    const call = selected("get(uint8)", encode("uint8", 7));
    const data = encode("(address,int8[]),bytes", [ALICE, [-1, 2]], "0xff");
    expect(decodeCall(abi, call).text).toBe("get(id: 7)");
    expect(decodeResults(abi, call, data).text).toBe(
      `item: (owner: ${ALICE}, marks: [-1, 2]), 0xff (not valid text)`,
    );
    expect(decodeResults(abi, call, "0x01").text).toBe("0x01");
  });

  it.each([
    ["empty", "0x", "no reason given"],
    ["error", selected("Error(string)", encode("string", "no")), 'Error("no")'],
    [
      "panic",
      selected("Panic(uint256)", encode("uint8", 0x12)),
      "Panic(0x12): division or modulo by zero",
    ],
    [
      "custom",
      selected("Short(uint256)", encode("uint8", 3)),
      "Short(missing: 3)",
    ],
    ["raw", selected("Error(string)", "0x01"), "0x08c379a001"],
  ] as const)("tells a revert of kind %s", (kind, data, text) => {
    expect(decodeRevert(abi, data)).toMatchObject({ kind, text });
  });

  it("puts an event's topics and data back in order", () => {
    const topics = [
      topicOf("Named(uint8,string,address)"),
      topicOf("x"),
      encode("address", ALICE),
    ];
    const data = encode("uint8", 1);
    expect(decodeEvent(abi, { topics, data }).text).toBe(
      `Named(a: 1, name: hash ${topicOf("x")}, who: ${ALICE})`,
    );
    expect(
      decodeEvent(abi, { topics: topics.slice(0, 2), data }).name,
    ).toBeUndefined();
  });
});
