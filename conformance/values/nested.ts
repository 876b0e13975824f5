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
  array,
  BYTES,
  bytesN,
  hashOf,
  int,
  join,
  negative,
  ruling,
  section,
  STRING,
  struct,
  uint,
  word,
} from "./write.ts";

const POINT = struct({ x: uint(8), y: int(8) });

const point = (prefix: string, slot: Pointer.Expression): Pointer =>
  group(stored(`${prefix}x`, slot, 31, 1), stored(`${prefix}y`, slot, 30, 1));

const bytesAt = (
  prefix: string,
  slot: Pointer.Expression,
  each: string,
): Pointer =>
  storedArray(
    prefix,
    slot,
    each,
    packedItem(`${prefix}item`, dataOf(slot), each, 1),
  );

const MOTTO = "a string that is too long for one slot";
const ROWS = [0, 1, 2].map((index) => hashOf(word(0), index));
const KIDS = [0, 1, 2].map((index) => hashOf(word(1), index));

export const nested = section(
  "nested",
  "Values inside values",
  "composite#nesting",
  [
    ruling(
      "struct-in-struct",
      "An inner struct takes its regions, and the outer one goes on after them.",
      {
        type: struct({ from: POINT, to: POINT, x: uint() }),
        pointer: group(point("from-", 0), point("to-", 1), stored("x", 2)),
        state: {
          storage: { "0x0": word(0xff01), "0x1": word(0x0403), "0x2": word(5) },
        },
        expected: { from: { x: "1", y: "-1" }, to: { x: "3", y: "4" }, x: "5" },
      },
    ),
    ruling("array-of-structs", "A length counts items, not regions.", {
      type: array(POINT),
      pointer: storedArray("", 0, "i", point("item-", sum(dataOf(0), "i"))),
      state: {
        storage: {
          "0x0": word(2),
          [ROWS[0]]: word(0x0201),
          [ROWS[1]]: word(0xfc03),
        },
      },
      expected: [
        { x: "1", y: "2" },
        { x: "3", y: "-4" },
      ],
    }),
    ruling("ragged", "Each inner array has its own length, which can be 0.", {
      type: array(array(uint(8))),
      pointer: storedArray(
        "",
        0,
        "i",
        bytesAt("item-", sum(dataOf(0), "i"), "j"),
      ),
      state: {
        storage: {
          "0x0": word(3),
          [ROWS[0]]: word(2),
          [ROWS[2]]: word(1),
          [hashOf(word(ROWS[0]))]: word(0x0807),
          [hashOf(word(ROWS[2]))]: word(9),
        },
      },
      expected: [["7", "8"], [], ["9"]],
    }),
    ruling(
      "fixed-in-fixed",
      "Only the type's counts say where one row ends and the next begins.",
      {
        type: array(array(uint(8), 3), 2),
        pointer: list(
          2,
          "i",
          list(3, "j", packedItem("item-item", "i", "j", 1)),
        ),
        state: { storage: { "0x0": word(0x030201), "0x1": word(0x060504) } },
        expected: [
          ["1", "2", "3"],
          ["4", "5", "6"],
        ],
      },
    ),
    ruling(
      "dynamic-in-fixed",
      "The first length belongs to the first item, not to the array with a `count`.",
      {
        type: array(array(uint(8)), 2),
        pointer: list(2, "i", bytesAt("item-", "i", "j")),
        state: { storage: { "0x0": word(1), [hashOf(word(0))]: word(7) } },
        expected: [["7"], []],
      },
    ),
    ruling(
      "short-and-long",
      "The strings of one array can have different numbers of regions.",
      {
        type: array(STRING, 3),
        pointer: list(3, "i", storedString("item-", "i")),
        state: {
          storage: { "0x0": shortString("tea"), ...longString(1, MOTTO) },
        },
        expected: ["tea", MOTTO, ""],
      },
    ),
    ruling(
      "members-after-dynamic-ones",
      "An empty array and a string leave the next member its own region.",
      {
        type: struct({ fills: array(uint(8)), note: STRING, length: uint() }),
        pointer: group(
          bytesAt("fills-", 0, "i"),
          storedString("note-", 1),
          stored("length", 2),
        ),
        state: { storage: { "0x1": shortString("hi"), "0x2": word(6) } },
        expected: { fills: [], note: "hi", length: "6" },
      },
    ),
    ruling(
      "strings-with-telling-names",
      "Only the end of a region's name says what it is.",
      {
        type: struct({ length: STRING, data: BYTES }),
        pointer: group(storedString("length-", 0), storedString("data-", 1)),
        state: {
          storage: { "0x0": shortString("far"), "0x1": shortString("a") },
        },
        expected: { length: "far", data: "0x61" },
      },
    ),
    ruling(
      "words-inside-names",
      "`length` or `address` in the middle of a name means nothing, and a `bytesN` has no length to pass over.",
      {
        type: struct({
          box: struct({ length: STRING, addressCount: uint() }),
          length: bytesN(1),
        }),
        pointer: group(
          group(storedString("box-length-", 0), stored("box-addressCount", 1)),
          stored("length", 2, 31, 1),
        ),
        state: {
          storage: {
            "0x0": shortString("far"),
            "0x1": word(2),
            "0x2": word(0xab),
          },
        },
        expected: { box: { length: "far", addressCount: "2" }, length: "0xab" },
      },
    ),
    ruling(
      "memory-struct",
      "In memory, a member that is a string or a struct is behind an address.",
      {
        type: struct({ note: STRING, at: POINT }),
        pointer: group(
          group(
            sliced("memory", "note-address", 0),
            slicedString("memory", "note-", read("note-address")),
          ),
          group(
            sliced("memory", "at-address", 32),
            group(
              sliced("memory", "at-x", sum(read("at-address"), 31), 1),
              sliced("memory", "at-y", sum(read("at-address"), 63), 1),
            ),
          ),
        ),
        state: {
          memory: join(
            word(128),
            word(64),
            word(3),
            negative("0xfc"),
            twoWords("rent"),
          ),
        },
        expected: { note: "rent", at: { x: "3", y: "-4" } },
      },
    ),
    ruling(
      "calldata-strings",
      "In calldata, each string of an array is behind an address.",
      {
        type: array(STRING),
        pointer: group(
          sliced("calldata", "length", 0),
          list(
            read("length"),
            "i",
            group(
              sliced("calldata", "item-address", sum(32, times("i", 32))),
              slicedString("calldata", "item-", sum(32, read("item-address"))),
            ),
          ),
        ),
        state: {
          calldata: join(
            word(2),
            word(64),
            word(128),
            twoWords("one"),
            twoWords("three"),
          ),
        },
        expected: ["one", "three"],
      },
    ),
    ruling(
      "recursive",
      "In a type that contains itself the names repeat, and only the order tells them apart.",
      {
        type: { id: "Node" },
        types: {
          Node: struct({ length: uint(8), kids: array({ id: "Node" }) }),
        },
        pointer: { define: { slot: 0 }, in: { template: "node" } },
        templates: {
          node: {
            expect: ["slot"],
            for: group(
              stored("length", "slot", 31, 1),
              storedArray("", sum("slot", 1), "i", {
                define: { slot: sum(dataOf(sum("slot", 1)), times("i", 2)) },
                in: { template: "node" },
              }),
            ),
          },
        },
        state: {
          storage: {
            "0x0": word(10),
            "0x1": word(2),
            [KIDS[0]]: word(20),
            [KIDS[1]]: word(1),
            [hashOf(word(KIDS[1]))]: word(30),
            [KIDS[2]]: word(40),
          },
        },
        expected: {
          length: "10",
          kids: [
            { length: "20", kids: [{ length: "30", kids: [] }] },
            { length: "40", kids: [] },
          ],
        },
      },
    ),
  ],
);
