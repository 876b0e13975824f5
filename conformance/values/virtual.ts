import type { Pointer } from "../../src/reference/format/index.ts";
import { since } from "../vector.ts";
import { group, list, stored } from "./layouts.ts";
import {
  array,
  BOOL,
  bytesN,
  high,
  int,
  required,
  ruling,
  section,
  STRING,
  struct,
  uint,
  utf8,
  word,
} from "./write.ts";

const virtual = (
  expression: Pointer.Expression,
  rest: object = {},
): Pointer => ({
  location: "virtual",
  expression,
  ...rest,
});

export const virtuals = section(
  "virtual",
  "Virtual regions",
  "elementary#virtual",
  [
    required("constant", "Computed bytes are read as stored ones are.", {
      type: int(16),
      pointer: virtual("0xff06"),
      state: {},
      expected: "-250",
    }),
    required("word", "A computed word is padded as a stored one is.", {
      type: uint(8),
      pointer: virtual({ "~wordsized": { "~sum": [40, 2] } }),
      state: {},
      expected: "42",
    }),
    required("bytes", "A `bytesN` is at the high end of a computed word too.", {
      type: bytesN(2),
      pointer: virtual(high("0xc0de")),
      state: {},
      expected: "0xc0de",
    }),
    required(
      "fragment",
      "Only the region's own part of the computed bytes is read.",
      {
        type: STRING,
        pointer: virtual(utf8("steam"), { offset: 1, length: 3 }),
        state: {},
        expected: "tea",
      },
    ),
    ruling("member", "A member that the optimizer removed can be virtual.", {
      type: struct({ total: uint(), open: BOOL }),
      pointer: group(stored("total", 0), virtual("0x01", { name: "open" })),
      state: { storage: { "0x0": word(100) } },
      expected: { total: "100", open: true },
    }),
    ruling("items", "An array's items can be virtual.", {
      type: array(uint(8), 3),
      pointer: list(
        3,
        "i",
        virtual({ "~sized1": { "~product": ["i", "i"] } }, { name: "item" }),
      ),
      state: {},
      expected: ["0", "1", "4"],
    }),
  ].map((vector) => since("0.1.0-draft.3", vector)),
);
