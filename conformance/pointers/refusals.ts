import { before, since, type Outcome } from "../vector.ts";
import { byte, hex, required, ruling, section, storage } from "./write.ts";

const MALFORMED: Outcome = { outcome: "malformed", error: "invalid-pointer" };
const EXHAUSTED: Outcome = { outcome: "exhausted", error: "limit-exceeded" };

const rejected = (id: string, description: string, pointer: unknown) =>
  required(id, description, { pointer, expected: MALFORMED });

export const malformed = section(
  "malformed",
  "Malformed pointers",
  "/spec/pointer",
  [
    before(
      "0.1.0-draft.3",
      rejected(
        "unknown-location",
        "There are seven locations, and `virtual` is not one.",
        { location: "virtual", offset: 0, length: 1 },
      ),
    ),
    before(
      "0.1.0-draft.3",
      rejected("virtual", "This draft has no virtual regions.", {
        location: "virtual",
        expression: "0x01",
      }),
    ),
    since(
      "0.1.0-draft.3",
      rejected("no-expression", "A virtual region needs an `expression`.", {
        location: "virtual",
        offset: 0,
        length: 1,
      }),
    ),
    rejected(
      "other-location",
      "A location is one of those that the format lists.",
      { location: "heap", offset: 0, length: 1 },
    ),
    rejected("no-slot", "A segment needs a `slot`.", { location: "storage" }),
    rejected("no-length", "A slice needs a `length`.", {
      location: "memory",
      offset: 0,
    }),
    rejected("no-form", "A pointer is a region or one of six collections.", {}),
    rejected("two-forms", "A collection cannot be of two kinds at once.", {
      group: [byte(0)],
      if: 1,
      then: byte(0),
    }),
    rejected("empty-group", "A group needs a member.", { group: [] }),
    rejected("negative", "An integer is 0 or more.", storage(-1)),
    rejected("empty-hex", "Hex needs at least one digit.", storage("0x")),
    rejected(
      "dollar-operator",
      "Operators start with `~`, not `$`.",
      storage({ $sum: [1, 2] }),
    ),
    rejected(
      "two-operators",
      "An expression that is an object has exactly one key.",
      storage({ "~sum": [1], "~product": [1] }),
    ),
    rejected(
      "three-operands",
      "`~difference` takes two operands.",
      storage({ "~difference": [3, 2, 1] }),
    ),
    rejected(
      "sized-zero",
      "A resize is to one byte or more.",
      storage({ "~sized0": 1 }),
    ),
    rejected(
      "branch-not-taken",
      "A pointer is malformed even if the fault is in a branch that is not taken.",
      { if: 0, then: storage(-1) },
    ),
  ],
);

// No machine could finish these, so they hold whatever limits an evaluator has.
const HUGE = hex(2n ** 255n);
const endless = (id: string, description: string, pointer: unknown) =>
  ruling(id, description, { pointer, expected: EXHAUSTED });

export const exhausted = section(
  "exhausted",
  "Pointers that cannot finish",
  "/spec/pointer/concepts#errors",
  [
    endless("regions", "A list of 2^255 regions is refused.", {
      list: { count: HUGE, each: "i", is: byte("i") },
    }),
    endless(
      "recursion",
      "A template that always refers to itself is stopped.",
      {
        templates: { t: { expect: [], for: { template: "t" } } },
        in: { template: "t" },
      },
    ),
    endless(
      "nested-recursion",
      "Recursion through other collections is stopped before the call stack overflows.",
      {
        templates: {
          t: {
            expect: [],
            for: {
              group: [
                { define: { n: 1 }, in: { if: "n", then: { template: "t" } } },
              ],
            },
          },
        },
        in: { template: "t" },
      },
    ),
    endless("read", "A `~read` of 2^255 bytes is refused.", {
      group: [
        { name: "a", location: "memory", offset: 0, length: HUGE },
        storage({ "~keccak256": [{ "~read": "a" }] }),
      ],
    }),
    endless("region-bytes", "Reading a region of 2^255 bytes is refused.", {
      ...storage(0),
      length: HUGE,
    }),
    endless(
      "resize",
      "A resize to 10^18 bytes is refused.",
      storage({ "~keccak256": [{ "~sized1000000000000000000": 1 }] }),
    ),
  ],
);
