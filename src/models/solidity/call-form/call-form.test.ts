import { Abi, AbiParameters, Hex } from "ox";
import { describe, expect, it } from "vitest";
import { parseExpectations } from "../../../reference/solidity/test-files/index.ts";
import { encodeArguments, exampleArgument, readWei } from "./arguments.ts";
import { callLine } from "./call-line.ts";

const ALICE = "0x5B38Da6a701c568545dCfcB03FcB875f56beddC4";

const parameters = (text) => AbiParameters.from(text);
const encode = (types, ...values) =>
  AbiParameters.encode(parameters(types), values);
const parseCall = (line) => parseExpectations(line).expectations[0];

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
    ["uint8 n", "300", "enter a number in that range"],
    ["uint256 n", "-1", "-1 does not fit uint256"],
    ["uint256 n", `${2n ** 256n}`, "does not fit uint256"],
    ["int8[] all", "[1, 128]", "all[1]: 128 does not fit int8"],
    ["uint256 n", "1.000 wei", "not written as a whole number"],
    ["uint256 n", "0.0000000001 gwei", "not written as a whole number"],
    ["uint256[] all", "[1,000]", 'write 1,000 with "_"'],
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
