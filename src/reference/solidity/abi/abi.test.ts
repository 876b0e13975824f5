import fc from "fast-check";
import { Abi, AbiItem, AbiParameters, Hash, Hex } from "ox";
import { describe, expect, it } from "vitest";
import { parseExpectations, type CallLine } from "../test-files/index.ts";
import {
  decodeCall,
  decodeEvent,
  decodeResults,
  decodeRevert,
} from "./decode.ts";
import { spellWords } from "./spell-bytes.ts";

const NAME_HASH = Hash.keccak256(Hex.fromString("x"));
const ALICE = "0x5B38Da6a701c568545dCfcB03FcB875f56beddC4";

const parameters = (text: string) => AbiParameters.from(text);
const encode = (types: string, ...values: unknown[]): Hex.Hex =>
  AbiParameters.encode(parameters(types), values);
const selected = (signature: string, data: Hex.Hex): Hex.Hex =>
  Hex.concat(AbiItem.getSelector(signature), data);
const parseCall = (line: string): CallLine =>
  parseExpectations(line).expectations[0] as CallLine;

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

it("gives no sign to a word of unknown type", () => {
  const word = `0x${"ff".repeat(32)}` as const;
  expect(spellWords(word)).toEqual([word]);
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
      "Panic(0x12): Division or modulo by zero (e.g. `5 / 0` or `23 % 0`).",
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

  const word = (number: bigint) =>
    Hex.fromNumber(BigInt.asUintN(256, number), { size: 32 });

  it.each([
    ["uint8", 300n, "300"],
    ["uint8", 2n ** 64n + 1n, "18446744073709551617"],
    ["uint64", -1n, word(-1n)],
    ["int8", 200n, "200"],
    ["int8", -200n, "-200"],
    ["bool", 2n, "2"],
    ["address", 2n ** 160n + 44n, word(2n ** 160n + 44n)],
    ["bytes4", 300n, word(300n)],
    ["function", 300n, word(300n)],
  ])(
    "shows all of a %s that holds %s, wherever it stands",
    (type, number, shown) => {
      const text = `${shown} (does not fit ${type})`;
      const inputs = [{ type }];
      const abi = [
        {
          type: "function",
          name: "f",
          inputs,
          outputs: [{ type: `${type}[1]` }],
        },
        { type: "error", name: "f", inputs },
        {
          type: "event",
          name: "E",
          inputs: [{ type, indexed: true }, { type }],
        },
      ];
      const data = word(number);
      const call = selected(`f(${type})`, data);
      const topics = [
        Hash.keccak256(Hex.fromString(`E(${type},${type})`)),
        data,
      ];
      expect(decodeCall(abi, call).text).toBe(`f(${text})`);
      expect(decodeResults(abi, call, data).text).toBe(`[${text}]`);
      expect(decodeRevert(abi, call).text).toBe(`f(${text})`);
      expect(decodeEvent(abi, { topics, data }).text).toBe(
        `E(${text}, ${text})`,
      );
    },
  );

  it("puts an event's topics and data back in order", () => {
    const topics = [
      AbiItem.getSignatureHash("Named(uint8,string,address)"),
      NAME_HASH,
      encode("address", ALICE),
    ];
    const data = encode("uint8", 1);
    expect(decodeEvent(abi, { topics, data }).text).toBe(
      `Named(a: 1, name: hash ${NAME_HASH}, who: ${ALICE})`,
    );
    expect(
      decodeEvent(abi, { topics: topics.slice(0, 2), data }).name,
    ).toBeUndefined();
  });
});
