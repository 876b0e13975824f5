import { since } from "../vector.ts";
import {
  byte,
  failing,
  MEMORY,
  named,
  ramp,
  regions,
  required,
  ruling,
  section,
  slice,
  word,
} from "./write.ts";

const BYTES = "0x0a0b0c";

const virtual = (expression: unknown, rest: object = {}): object => ({
  location: "virtual",
  expression,
  ...rest,
});

const gives = (pointer: object, offset: number, bytes: string) => ({
  pointer,
  expected: regions(slice("virtual", offset, bytes)),
});

/** Shows a value that is taken from the region `v` by using it as an offset in memory. */
const after = (rest: object, offset: unknown) => ({
  pointer: { group: [virtual(BYTES, { name: "v", ...rest }), byte(offset)] },
  state: MEMORY,
});

const byteAt = (offset: number) =>
  slice("memory", offset, ramp(0xa0 + offset, 1));

const entries = [
  required(
    "whole",
    "Without `offset` and `length`, the region is all the bytes of its expression.",
    gives(virtual(BYTES), 0, BYTES),
  ),
  required(
    "leading-zeros",
    "The bytes keep their width.",
    gives(virtual({ "~wordsized": 18 }), 0, word(18)),
  ),
  required(
    "rest",
    "The default `length` is the rest of the bytes, not of a word.",
    gives(virtual(BYTES, { offset: 1 }), 1, "0x0b0c"),
  ),
  required(
    "from-the-left",
    "`length` takes bytes from the left, where a resize keeps those on the right.",
    gives(virtual(BYTES, { length: 2 }), 0, "0x0a0b"),
  ),
  required(
    "past-a-word",
    "The bytes may be longer than a word, and `offset` does not carry.",
    gives(virtual(ramp(0, 70), { offset: 33 }), 33, ramp(33, 37)),
  ),
  required(
    "empty-at-end",
    "A fragment may start exactly at the end, and is then empty.",
    gives(virtual(BYTES, { offset: 3 }), 3, "0x"),
  ),
  required(
    "no-bytes",
    "The expression may give no bytes.",
    gives(virtual({ "~concat": [] }), 0, "0x"),
  ),
  required(
    "starts-past-end",
    "A fragment may not start past the end.",
    failing(virtual(BYTES, { offset: 4 }), "out-of-range"),
  ),
  required(
    "ends-past-end",
    "A fragment may not end past the end: it does not read zeros there.",
    failing(virtual(BYTES, { offset: 2, length: 2 }), "out-of-range"),
  ),
  required(
    "integer",
    "The expression must give bytes.",
    failing(virtual("0x123"), "bytes-expected"),
  ),
  required(
    "variable",
    "The expression may be a variable that holds bytes.",
    gives({ define: { k: "0x0007" }, in: virtual("k") }, 0, "0x0007"),
  ),
  required(
    "own-length",
    "`offset` may use the region's own `length`.",
    gives(
      virtual(BYTES, {
        offset: { "~difference": [3, { ".length": "~this" }] },
        length: 1,
      }),
      2,
      "0x0c",
    ),
  ),
  required(
    "this-in-expression",
    "The expression may name only earlier regions, so not `~this`.",
    failing(
      virtual({ "~sized1": { ".offset": "~this" } }, { offset: 0 }),
      "circular-reference",
    ),
  ),
  required("from-the-state", "The expression may read an earlier region.", {
    pointer: {
      group: [
        byte(2, "n"),
        virtual({ "~sized2": { "~product": [{ "~read": "n" }, 2] } }),
      ],
    },
    state: MEMORY,
    expected: regions(named("n", byteAt(2)), slice("virtual", 0, "0x0144")),
  }),
  required(
    "read",
    "`~read` of a virtual region gives only the bytes that `offset` and `length` select.",
    {
      ...after({ offset: 1, length: 1 }, { "~read": "v" }),
      expected: regions(named("v", slice("virtual", 1, "0x0b")), byteAt(0x0b)),
    },
  ),
  required("default-length", "A lookup gives the default `length`.", {
    ...after({ offset: 1 }, { ".length": "v" }),
    expected: regions(named("v", slice("virtual", 1, "0x0b0c")), byteAt(2)),
  }),
  required("default-offset", "A lookup gives the default `offset`.", {
    ...after({}, { ".offset": "v" }),
    expected: regions(named("v", slice("virtual", 0, BYTES)), byteAt(0)),
  }),
  ruling(
    "slot-of-fragment",
    "A virtual region has no `.slot`.",
    failing(after({}, { ".slot": "v" }).pointer, "no-such-property"),
  ),
];

export const virtuals = section(
  "virtual",
  "Virtual regions",
  "/spec/pointer/region/virtual",
  entries.map((entry) => since("0.1.0-draft.3", entry)),
);
