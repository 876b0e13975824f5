import type { Pointer, Type } from "../../src/reference/format/index.ts";
import {
  dataOf,
  group,
  list,
  packedItem,
  shortString,
  stored,
  storedArray,
  storedString,
} from "./layouts.ts";
import {
  ADDRESS,
  alias,
  ALICE,
  array,
  BOB,
  BOOL,
  BYTES,
  bytesN,
  hashOf,
  hex,
  high,
  int,
  join,
  mapping,
  negative,
  ruling,
  section,
  SIDE,
  STRING,
  struct,
  uint,
  utf8,
  word,
  type Case,
} from "./write.ts";

const ENTRY: Pointer.Expression = {
  "~keccak256": ["key", { "~wordsized": "slot" }],
};

const entries = (
  value: Pointer = stored("value", ENTRY),
): Pointer.Template => ({
  expect: ["slot", "key"],
  for: value,
});

const preimage = (key: string, slot: number | string): string =>
  join(key, word(slot));
const slotOf = (key: string, slot: number | string): string =>
  hashOf(preimage(key, slot));

/**
 * A mapping to `uint256` at slot 3. `keys` are written as they are hashed, and
 * hold 1, 2 and so on. `others` is whatever else the run hashed.
 */
function atSlot3(
  keyType: Type,
  keys: string[],
  expected: Case["expected"],
  others: string[] = [],
): Case {
  const values = keys.map((key, index) => [slotOf(key, 3), word(index + 1)]);
  return {
    type: { id: "map" },
    types: { map: mapping(keyType, uint()) },
    pointer: { location: "storage", slot: 3 },
    templates: { "storage-map": entries() },
    state: { storage: Object.fromEntries(values) },
    hashed: [...others, ...keys.map((key) => preimage(key, 3))],
    expected,
  };
}

/** A mapping at slot 3 with the one key 7. */
const toValue = (
  type: Type,
  value: Pointer,
  storage: Record<string, string>,
  expected: Case["expected"],
): Case => ({
  ...atSlot3(uint(), [word(7)], { 7: expected }),
  types: { map: mapping(uint(), type) },
  templates: { "storage-map": entries(value) },
  state: { storage },
});

const SEVEN = slotOf(word(7), 3);
const WORDY = "a key that is 32 bytes in length";

export const keys = section(
  "key",
  "Finding a mapping's keys",
  "mapping-keys#finding",
  [
    ruling(
      "none",
      "With nothing hashed, a mapping is empty.",
      atSlot3(uint(), [], {}),
    ),
    ruling(
      "uint",
      "A key is what was hashed in front of the base slot.",
      atSlot3(uint(), [word(7), word(0)], { 7: "1", 0: "2" }),
    ),
    ruling(
      "address",
      "A key is written as a value of its type is.",
      atSlot3(ADDRESS, [word(ALICE), word(BOB)], { [ALICE]: "1", [BOB]: "2" }),
    ),
    ruling(
      "int",
      "A negative key is hashed with its `0xff` padding.",
      atSlot3(int(8), [negative("0xfd")], { "-3": "1" }),
    ),
    ruling(
      "bytes4",
      "A `bytesN` key is hashed at the high end of a word.",
      atSlot3(bytesN(4), [high("0xa9059cbb")], { "0xa9059cbb": "1" }),
    ),
    ruling(
      "bool",
      "A boolean key is written `true` or `false`.",
      atSlot3(BOOL, [word(1), word(0)], { true: "1", false: "2" }),
    ),
    ruling(
      "enum",
      "An enum key is its member's name.",
      atSlot3(SIDE, [word(1)], { Sell: "1" }),
    ),
    ruling(
      "alias",
      "A key's type can be an alias.",
      atSlot3(alias(int(16)), [negative("0xff06")], { "-250": "1" }, [
        preimage(word(0xff06), 3),
      ]),
    ),
    ruling(
      "string",
      "A string key is hashed as it is, whatever its length.",
      atSlot3(STRING, [utf8("tea"), utf8(WORDY), utf8(`${WORDY}, and more`)], {
        tea: "1",
        [WORDY]: "2",
        [`${WORDY}, and more`]: "3",
      }),
    ),
    ruling(
      "empty-string",
      "The preimage of the empty key is the slot alone.",
      atSlot3(STRING, ["0x"], { "": "1" }),
    ),
    ruling(
      "bytes",
      "A key of dynamic `bytes` keeps its zeros.",
      atSlot3(BYTES, ["0x0001", "0x01"], { "0x0001": "1", "0x01": "2" }),
    ),
    ruling(
      "invalid-text",
      "A key that is not valid text is written in hex.",
      atSlot3(STRING, ["0x61ff"], { "0x61ff": "1" }),
    ),
    ruling(
      "other-slots",
      "A hash that does not end in the whole base slot is not a key.",
      atSlot3(uint(), [word(7)], { 7: "1" }, [
        preimage(word(3), 4),
        preimage(word(8), 0x103),
      ]),
    ),
    ruling(
      "short-preimage",
      "Fewer than 32 bytes cannot end in a slot.",
      atSlot3(STRING, [], {}, ["0x03", "0x"]),
    ),
    ruling(
      "wrong-length",
      "A key of fixed width must be exactly one word.",
      atSlot3(uint(), [], {}, [
        word(3),
        preimage("0x07", 3),
        preimage(join(word(0), word(7)), 3),
      ]),
    ),
    ruling(
      "dirty-padding",
      "A word with dirty padding is not a key of its type.",
      atSlot3(uint(8), [word(7)], { 7: "1" }, [preimage(word(0x108), 3)]),
    ),
    ruling(
      "hashed-twice",
      "A key that was hashed twice has one entry.",
      atSlot3(uint(), [word(7)], { 7: "1" }, [preimage(word(7), 3)]),
    ),
    ruling(
      "only-read",
      "A key that was hashed but never written has the value zero.",
      atSlot3(uint(), [], { 9: "0" }, [preimage(word(9), 3)]),
    ),
  ],
);

const INNER = { alice: slotOf(word(ALICE), 3), bob: slotOf(word(BOB), 3) };

export const mappings = section(
  "mapping",
  "A mapping's entries",
  "mapping-keys#entries",
  [
    ruling(
      "to-struct",
      "An entry's regions are decoded as a variable's are.",
      toValue(
        struct({ x: uint(8), y: int(8) }),
        group(stored("value-x", ENTRY, 31, 1), stored("value-y", ENTRY, 30, 1)),
        { [SEVEN]: word(0xfe01) },
        { x: "1", y: "-2" },
      ),
    ),
    ruling(
      "to-string",
      "An entry can be a string.",
      toValue(
        STRING,
        storedString("value-", ENTRY),
        { [SEVEN]: shortString("tea") },
        "tea",
      ),
    ),
    ruling(
      "to-array",
      "An entry can be a dynamic array.",
      toValue(
        array(uint(8)),
        storedArray(
          "value-",
          ENTRY,
          "i",
          packedItem("value-item", dataOf(ENTRY), "i", 1),
        ),
        { [SEVEN]: word(2), [hashOf(word(SEVEN))]: word(0x0605) },
        ["5", "6"],
      ),
    ),
    ruling(
      "to-mapping",
      "An inner mapping's base slot is the outer entry's slot, so each has its own keys.",
      {
        type: { id: "outer" },
        types: {
          outer: mapping(ADDRESS, { id: "inner" }),
          inner: mapping(uint(), BOOL),
        },
        pointer: { location: "storage", slot: 3 },
        templates: {
          "storage-outer": entries(),
          "storage-inner": entries(stored("value", ENTRY, 31, 1)),
        },
        state: {
          storage: {
            [slotOf(word(1), INNER.alice)]: word(1),
            [slotOf(word(2), INNER.bob)]: word(1),
          },
        },
        hashed: [
          preimage(word(ALICE), 3),
          preimage(word(1), INNER.alice),
          preimage(word(BOB), 3),
          preimage(word(2), INNER.bob),
        ],
        expected: { [ALICE]: { 1: true }, [BOB]: { 2: true } },
      },
    ),
    ruling(
      "in-struct",
      "A mapping takes one region, whose slot matters and whose bytes do not.",
      {
        ...atSlot3(uint(), [word(7)], { votes: { 7: "1" }, total: "5" }),
        type: struct({ votes: { id: "map" }, total: uint() }),
        pointer: group(stored("votes", 3), stored("total", 4)),
        state: {
          storage: { [SEVEN]: word(1), [hex(3)]: word(9), [hex(4)]: word(5) },
        },
      },
    ),
    ruling("in-array", "Each mapping of an array has its own base slot.", {
      ...atSlot3(uint(), [word(7)], [{}, { 7: "1" }]),
      type: array({ id: "map" }, 2),
      pointer: list(2, "i", stored("item", { "~sum": [2, "i"] })),
    }),
    ruling(
      "behind-an-alias",
      "The template is named after the id of the mapping itself, not of an alias for it.",
      {
        ...atSlot3(uint(), [word(7)], { 7: "1" }),
        type: { id: "ledger" },
        types: { ledger: alias({ id: "map" }), map: mapping(uint(), uint()) },
      },
    ),
    ruling(
      "transient",
      "The template is named after the location of the base slot.",
      {
        ...atSlot3(uint(), [word(7)], { 7: "2" }),
        pointer: { location: "transient", slot: 3 },
        templates: {
          "storage-map": entries(),
          "transient-map": entries({
            name: "value",
            location: "transient",
            slot: ENTRY,
          }),
        },
        state: {
          storage: { [SEVEN]: word(1) },
          transient: { [SEVEN]: word(2) },
        },
      },
    ),
  ],
);
