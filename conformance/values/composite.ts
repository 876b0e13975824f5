import type { Pointer } from "../../src/reference/format/index.ts";
import {
  dataOf,
  group,
  list,
  longString,
  packedItem,
  read,
  shortString,
  sliced,
  slicedString,
  stored,
  storedArray,
  storedString,
  sum,
  times,
  twoWords,
} from "./layouts.ts";
import {
  ADDRESS,
  alias,
  ALICE,
  array,
  BOOL,
  BYTES,
  bytesN,
  hashOf,
  high,
  int,
  join,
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

export const structs = section(
  "struct",
  "Structs and tuples",
  "composite#structs",
  [
    ruling("slots", "Each member takes the next region.", {
      type: struct({ total: uint(), paid: uint() }),
      pointer: group(stored("total", 0), stored("paid", 1)),
      state: { storage: { "0x0": word(100), "0x1": word(40) } },
      expected: { total: "100", paid: "40" },
    }),
    ruling(
      "packed",
      "In a packed struct the first member is at the low end, so the offsets go down.",
      {
        type: struct({
          side: SIDE,
          delta: int(16),
          tag: bytesN(3),
          owner: ADDRESS,
        }),
        pointer: group(
          stored("side", 0, 31, 1),
          stored("delta", 0, 29, 2),
          stored("tag", 0, 26, 3),
          stored("owner", 0, 6, 20),
        ),
        state: {
          storage: { "0x0": word(join(ALICE, utf8("tea"), "0xfffe", "0x01")) },
        },
        expected: { side: "Sell", delta: "-2", tag: "0x746561", owner: ALICE },
      },
    ),
    ruling("locations", "The members can be in different locations.", {
      type: struct({ amount: uint(), open: BOOL, selector: bytesN(4) }),
      pointer: group(
        { name: "amount", location: "stack", slot: 0 },
        { name: "open", location: "transient", slot: 0 },
        sliced("calldata", "selector", 0, 4),
      ),
      state: {
        stack: [word(100)],
        transient: { "0x0": word(1) },
        calldata: "0xa9059cbb",
      },
      expected: { amount: "100", open: true, selector: "0xa9059cbb" },
    }),
    ruling(
      "telling-names",
      "Members called `length`, `data`, `item` and `myaddress` are members like any other.",
      {
        type: struct({
          length: uint(8),
          data: uint(8),
          item: uint(8),
          myaddress: uint(8),
        }),
        pointer: group(
          stored("length", 0, 31, 1),
          stored("data", 0, 30, 1),
          stored("item", 0, 29, 1),
          stored("myaddress", 0, 28, 1),
        ),
        state: { storage: { "0x0": word(0x04030201) } },
        expected: { length: "1", data: "2", item: "3", myaddress: "4" },
      },
    ),
    ruling(
      "invalid-member",
      "A member whose bytes are not a value leaves the others alone.",
      {
        type: struct({ open: BOOL, count: uint(8) }),
        pointer: group(stored("open", 0, 31, 1), stored("count", 0, 30, 1)),
        state: { storage: { "0x0": word(0x2a02) } },
        expected: { open: { bytes: "0x02" }, count: "42" },
      },
    ),
    ruling("unnamed-member", "A member with no name goes by its position.", {
      type: {
        kind: "struct",
        contains: [{ name: "x", type: uint() }, { type: uint() }],
      },
      pointer: group(stored("x", 0), { location: "storage", slot: 1 }),
      state: { storage: { "0x0": word(5), "0x1": word(6) } },
      expected: { x: "5", 1: "6" },
    }),
    ruling(
      "tuple",
      "A tuple's members take regions in order, with or without names.",
      {
        type: { kind: "tuple", contains: [{ type: int(8) }, { type: BOOL }] },
        pointer: group(
          { location: "stack", slot: 1 },
          { location: "stack", slot: 0 },
        ),
        state: { stack: [word(1), negative("0xfd")] },
        expected: ["-3", true],
      },
    ),
    ruling(
      "tuple-with-names",
      "A tuple is a list even if its members have names.",
      {
        type: { kind: "tuple", contains: [{ name: "sum", type: uint() }] },
        pointer: group({ name: "sum", location: "stack", slot: 0 }),
        state: { stack: [word(9)] },
        expected: ["9"],
      },
    ),
  ],
);

const items = (slot: number, size: number): Pointer =>
  storedArray("", slot, "i", packedItem("item", dataOf(slot), "i", size));

export const arrays = section("array", "Arrays", "composite#arrays", [
  ruling("fixed", "An array with a `count` has no region for its length.", {
    type: array(uint(), 2),
    pointer: list(2, "i", stored("item", "i")),
    state: { storage: { "0x0": word(1), "0x1": word(7) } },
    expected: ["1", "7"],
  }),
  ruling("hex-count", "A `count` can be written in hex.", {
    type: array(uint(8), "0x0a"),
    pointer: list(10, "i", sliced("memory", "item", "i", 1)),
    state: { memory: "0x09080706050403020100" },
    expected: ["9", "8", "7", "6", "5", "4", "3", "2", "1", "0"],
  }),
  ruling("count-zero", "A `count` of 0 is not a missing `count`.", {
    type: array(uint(), 0),
    pointer: list(0, "i", stored("item", "i")),
    state: {},
    expected: [],
  }),
  ruling(
    "dynamic",
    "Without a `count`, the first region is the length, and is not an item.",
    {
      type: array(int(16)),
      pointer: items(0, 2),
      state: {
        storage: {
          "0x0": word(3),
          [hashOf(word(0))]: word("0x0009fffe00020028"),
        },
      },
      expected: ["40", "2", "-2"],
    },
  ),
  ruling("empty", "An empty array has only its length.", {
    type: array(uint(16)),
    pointer: items(0, 2),
    state: {},
    expected: [],
  }),
  ruling(
    "packed-across-slots",
    "Packed items go on in the next slot when one is full.",
    {
      type: array(uint(96)),
      pointer: items(1, 12),
      state: {
        storage: {
          "0x1": word(3),
          [hashOf(word(1))]: word((2n << 96n) + 1n),
          [hashOf(word(1), 1)]: word(3),
        },
      },
      expected: ["1", "2", "3"],
    },
  ),
  ruling("long", "The length is the whole of its region, not its last byte.", {
    type: array(BOOL),
    pointer: items(0, 1),
    state: { storage: { "0x0": word(257), [hashOf(word(0), 8)]: word(1) } },
    expected: [...Array<boolean>(256).fill(false), true],
  }),
  ruling("memory", "In memory each item has a word of its own.", {
    type: array(bytesN(2)),
    pointer: group(
      sliced("memory", "length", 0),
      list(
        read("length"),
        "i",
        sliced("memory", "item", sum(32, times("i", 32))),
      ),
    ),
    state: { memory: join(word(2), high("0xc0de"), high("0x00ff")) },
    expected: ["0xc0de", "0x00ff"],
  }),
  ruling("alias", "An alias of an array takes the array's regions.", {
    type: alias(array(uint(16))),
    pointer: items(0, 2),
    state: { storage: { "0x0": word(1), [hashOf(word(0))]: word(5) } },
    expected: ["5"],
  }),
]);

const inStorage = (
  storage: Record<string, string>,
  expected: Case["expected"],
  type = STRING,
): Case => ({
  type,
  pointer: storedString("", 0),
  state: { storage },
  expected,
});

const LETTERS = "abcdefghijklmnopqrstuvwxyz012345";

export const strings = section(
  "string",
  "Strings with a length",
  "composite#strings",
  [
    ruling(
      "short",
      "A short string in storage has a `length-flag` before its contents.",
      inStorage({ "0x0": shortString("tea") }, "tea"),
    ),
    ruling(
      "empty",
      "An empty string still has a region for its contents.",
      inStorage({}, ""),
    ),
    ruling(
      "31-bytes",
      "The longest short string fills its slot up to the flag.",
      inStorage(
        { "0x0": shortString(LETTERS.slice(0, 31)) },
        LETTERS.slice(0, 31),
      ),
    ),
    ruling(
      "32-bytes",
      "The shortest long string has a `long-length` too.",
      inStorage(longString(0, LETTERS), LETTERS),
    ),
    ruling(
      "across-slots",
      "A long string is one region, and a character can span two slots.",
      inStorage(
        longString(0, `${LETTERS.slice(0, 31)}€ and more`),
        `${LETTERS.slice(0, 31)}€ and more`,
      ),
    ),
    ruling(
      "bytes",
      "Dynamic `bytes` have the regions of a string.",
      inStorage({ "0x0": shortString("a\0") }, "0x6100", BYTES),
    ),
    ruling(
      "invalid",
      "Of a string that is not valid text, only the contents are shown.",
      inStorage(
        { "0x0": shortString("a").replace("61", "ff") },
        { bytes: "0xff" },
      ),
    ),
    ruling("memory", "In memory a string has a `length` before its contents.", {
      type: STRING,
      pointer: slicedString("memory", "", 0),
      state: { memory: twoWords("café") },
      expected: "café",
    }),
    ruling(
      "behind-an-address",
      "A region called `address` is no part of the value.",
      {
        type: STRING,
        pointer: group(
          { name: "address", location: "stack", slot: 0 },
          slicedString("calldata", "", read("address")),
        ),
        state: {
          stack: [word(4)],
          calldata: join("0xa9059cbb", twoWords("rent")),
        },
        expected: "rent",
      },
    ),
  ],
);
