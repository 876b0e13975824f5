import { before, since } from "../vector.ts";
import {
  after,
  branches,
  byte,
  define,
  failing,
  finds,
  group,
  list,
  required,
  section,
} from "./write.ts";

const SHADOWING = define(
  { a: 9 },
  define({ b: { "~sum": ["a", 1] }, a: 2 }, byte("b")),
);
const EXCHANGE = define({ a: 1, b: 2 }, define({ a: "b", b: "a" }, byte("b")));

/** `q` is 0, and each later member is 1 more. There are too many for a hash map to keep in order by luck. */
const COUNTING = Object.fromEntries(
  [..."qwertyuiopgh"].map((name, index, names) => [
    name,
    index === 0 ? 0 : { "~sum": [names[index - 1], 1] },
  ]),
);

const ORDERED = [
  required(
    "later-member",
    "A member cannot use a later one.",
    failing(define({ a: "b", b: 1 }, byte("a")), "unknown-variable"),
  ),
  required(
    "outer-before-later-member",
    "A later member's name means the outer variable.",
    finds(SHADOWING, 10),
  ),
  required(
    "no-cycle",
    "Members that name each other are evaluated in order, so they form no cycle.",
    finds(EXCHANGE, 2),
  ),
];

const UNORDERED = [
  required(
    "uses-later-member",
    "A member may use a later one.",
    finds(define({ a: "b", b: 1 }, byte("a")), 1),
  ),
  required(
    "chain",
    "Each member is evaluated after those that it uses, whatever their order or names.",
    finds(
      define(
        {
          b: { "~product": ["c", "a"] },
          c: { "~sum": ["a", 1] },
          d: "b",
          a: 2,
        },
        byte("d"),
      ),
      6,
    ),
  ),
  required(
    "later-member-nested",
    "A member may use a later one deep inside its expression.",
    finds(
      define({ a: { "~sum": [{ "~product": ["b", 2] }, 1] }, b: 3 }, byte("a")),
      7,
    ),
  ),
  required(
    "later-member-resized",
    "A member may use a later one as the operand of a resize.",
    finds(define({ a: { "~sized1": "b" }, b: 3 }, byte("a")), 3),
  ),
  required(
    "later-member-before-outer",
    "A later member shadows the outer variable.",
    finds(SHADOWING, 3),
  ),
  required(
    "own-name-and-others",
    "A name means the outer variable in its own member, and the member in all others.",
    finds(
      define({ a: 4 }, define({ b: "a", a: { "~sum": ["a", 1] } }, byte("b"))),
      5,
    ),
  ),
  required(
    "region-is-no-member",
    "A region's name does not mean the member of that name.",
    finds(
      group(byte(3, "b"), define({ a: { ".offset": "b" }, b: "a" }, byte("b"))),
      ["b", 3],
      3,
    ),
  ),
  required(
    "cycle",
    "A cycle is invalid, even where outer variables have its names.",
    failing(EXCHANGE, "circular-reference"),
  ),
  required(
    "unused-cycle",
    "A cycle is invalid, even if `in` uses none of its members.",
    failing(define({ a: "b", b: "c", c: "a" }, byte(0)), "circular-reference"),
  ),
];

export const scopes = section(
  "scope",
  "Scopes",
  "/spec/pointer/concepts#scopes",
  [
    required(
      "variable",
      "A variable is visible in `in`.",
      finds(define({ n: 4 }, byte("n")), 4),
    ),
    required(
      "in-order",
      "A member may use an earlier one.",
      finds(define({ z: 2, a: { "~sum": ["z", 3] } }, byte("a")), 5),
    ),
    required(
      "many-members",
      "Each of many members may use the one before it, which a map with no order gets wrong.",
      finds(define(COUNTING, byte("h")), 11),
    ),
    ...ORDERED.map((entry) => before("0.1.0-draft.3", entry)),
    ...UNORDERED.map((entry) => since("0.1.0-draft.3", entry)),
    required(
      "own-name-unbound",
      "A member's own name needs an outer variable.",
      failing(
        define({ n: { "~sum": ["n", 1] } }, byte("n")),
        "unknown-variable",
      ),
    ),
    required(
      "shadow",
      "An inner variable shadows an outer one only in `in`.",
      finds(
        define({ n: 1 }, group(define({ n: 2 }, byte("n")), byte("n"))),
        2,
        1,
      ),
    ),
    required(
      "outer-visible",
      "An outer variable that is not shadowed is visible in an inner `in`.",
      finds(
        define({ m: 1 }, define({ n: 2 }, byte({ "~sum": ["m", "n"] }))),
        3,
      ),
    ),
    required(
      "each-item",
      "A `define` in a list is evaluated again for each item.",
      finds(list(2, "i", define({ n: { "~sum": ["i", 4] } }, byte("n"))), 4, 5),
    ),
    required(
      "from-outer",
      "A member may use the outer variable that it shadows.",
      finds(
        define({ n: 1 }, define({ n: { "~sum": ["n", 5] } }, byte("n"))),
        6,
      ),
    ),
    required(
      "ends",
      "A variable is out of scope after its `in`.",
      failing(
        group(define({ n: 1 }, byte("n")), byte("n")),
        "unknown-variable",
      ),
    ),
    ...Object.entries(branches(define({ n: 2 }, byte("n")))).map(
      ([branch, conditional]) =>
        required(
          `ends-in-${branch}`,
          `A variable that is defined in \`${branch}\` no longer shadows the outer one after the conditional.`,
          finds(define({ n: 1 }, group(conditional, byte("n"))), 2, 1),
        ),
    ),
    required(
      "keeps-value",
      "A variable keeps its value when a variable that it used is shadowed.",
      finds(
        define({ m: 1 }, define({ n: "m" }, define({ m: 5 }, byte("n")))),
        1,
      ),
    ),
    required(
      "lookup-keeps-value",
      "A lookup gives the value that the field had, even if a variable in it has been shadowed since.",
      finds(
        define({ n: 1 }, group(byte("n", "a"), define({ n: 5 }, after("a")))),
        ["a", 1],
        2,
      ),
    ),
    required(
      "evaluated-once",
      "A variable keeps its value when the region that it used is shadowed.",
      finds(
        group(
          byte(1, "a"),
          define({ n: { ".offset": "a" } }, group(byte(2, "a"), byte("n"))),
        ),
        ["a", 1],
        ["a", 2],
        1,
      ),
    ),
    required(
      "case",
      "Variables whose names differ in case are different variables.",
      finds(define({ n: 1, N: 2 }, group(byte("n"), byte("N"))), 1, 2),
    ),
    required(
      "like-hex",
      "A name that is made of hex digits is a variable, since it has no `0x`.",
      finds(define({ fee: 3 }, byte("fee")), 3),
    ),
    required(
      "dollar",
      "`$wordsize` is an ordinary variable.",
      finds(define({ $wordsize: 3 }, byte("$wordsize")), 3),
    ),
    required(
      "dollar-undefined",
      "`$wordsize` has no value of its own.",
      failing(byte("$wordsize"), "unknown-variable"),
    ),
    required(
      "no-built-in",
      "No variable is built in, not even one called `constructor`.",
      failing(byte("constructor"), "unknown-variable"),
    ),
  ],
);
