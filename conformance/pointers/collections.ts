import { before, since } from "../vector.ts";
import {
  byte,
  failing,
  finds,
  named,
  regions,
  required,
  ruling,
  section,
  slice,
} from "./write.ts";

const PAGE = "/spec/pointer/collection";
const group = (...members: unknown[]) => ({ group: members });
const list = (count: unknown, each: string, is: unknown) => ({
  list: { count, each, is },
});
const define = (variables: object, body: unknown) => ({
  define: variables,
  in: body,
});
const template = (body: unknown, ...expect: string[]) => ({
  expect,
  for: body,
});
const declare = (templates: object, body: unknown) => ({ templates, in: body });
const use = (name: string, yields?: object) => ({
  template: name,
  ...(yields && { yields }),
});
const after = (name: string) => byte({ "~sum": [{ ".offset": name }, 1] });

export const groups = section("group", "Groups", `${PAGE}/group`, [
  required(
    "order",
    "A group gives its members in order.",
    finds(group(byte(3), byte(1), byte(2)), 3, 1, 2),
  ),
  required(
    "nested",
    "Nested groups give one flat list, depth first.",
    finds(group(byte(1), group(byte(2), group(byte(3))), byte(4)), 1, 2, 3, 4),
  ),
  required(
    "repeats",
    "Equal regions are all kept.",
    finds(group(byte(1, "a"), byte(1, "a")), ["a", 1], ["a", 1]),
  ),
]);

export const lists = section("list", "Lists", `${PAGE}/list`, [
  required(
    "index",
    "The index runs from 0 to one below `count`.",
    finds(
      list(3, "i", byte("i", "item")),
      ["item", 0],
      ["item", 1],
      ["item", 2],
    ),
  ),
  required(
    "empty",
    "A list of 0 items gives nothing, and does not evaluate `is`.",
    finds(list(0, "i", byte("missing"))),
  ),
  required(
    "nested",
    "An inner list sees the outer index.",
    finds(
      list(
        3,
        "i",
        list("i", "j", byte({ "~sum": [{ "~product": ["i", 10] }, "j"] })),
      ),
      10,
      20,
      21,
    ),
  ),
  required("read-count", "`count` may be read from the state.", {
    pointer: group(
      byte(0, "count"),
      list({ "~read": "count" }, "i", byte({ "~sum": ["i", 1] })),
    ),
    state: { memory: "0x02aabbcc" },
    expected: regions(
      named("count", slice("memory", 0, "0x02")),
      slice("memory", 1, "0xaa"),
      slice("memory", 2, "0xbb"),
    ),
  }),
  ruling(
    "previous-item",
    "An item can refer to the one before it.",
    finds(
      group(
        byte(1, "a"),
        list(2, "i", byte({ "~product": [{ ".offset": "a" }, 3] }, "a")),
      ),
      ["a", 1],
      ["a", 3],
      ["a", 9],
    ),
  ),
  required(
    "index-shadows",
    "The index hides an outer variable in `is` only, not in `count` or after.",
    finds(
      define({ i: 2 }, group(list("i", "i", byte("i")), byte("i"))),
      0,
      1,
      2,
    ),
  ),
  required(
    "index-ends",
    "The index ends with its list.",
    failing(group(list(1, "i", byte("i")), byte("i")), "unknown-variable"),
  ),
]);

const either = (condition: unknown) => ({
  if: condition,
  then: byte(1),
  else: byte(2),
});

export const conditionals = section(
  "conditional",
  "Conditionals",
  `${PAGE}/conditional`,
  [
    required("then", "Any value but 0 takes `then`.", finds(either(2), 1)),
    required("else", "0 takes `else`.", finds(either(0), 2)),
    required(
      "zero-bytes",
      "Bytes that are all zero take `else`.",
      finds(either("0x0000"), 2),
    ),
    required(
      "high-bit",
      "A value whose low 256 bits are zero is not 0.",
      finds(either(`0x1${"0".repeat(64)}`), 1),
    ),
    required(
      "no-else",
      "0 with no `else` gives nothing.",
      finds({ if: 0, then: byte(1) }),
    ),
    required(
      "then-skipped",
      "`then` is not evaluated when it is not taken.",
      finds({ ...either(0), then: byte("missing") }, 2),
    ),
    required(
      "else-skipped",
      "`else` is not evaluated when it is not taken.",
      finds({ ...either(1), else: byte("missing") }, 1),
    ),
    required(
      "skipped-name",
      "A branch that is not taken names no region.",
      failing(
        group({ if: 0, then: byte(0, "a") }, after("a")),
        "unknown-region",
      ),
    ),
  ],
);

const SHADOWING = define(
  { a: 9 },
  define({ b: { "~sum": ["a", 1] }, a: 2 }, byte("b")),
);
const EXCHANGE = define({ a: 1, b: 2 }, define({ a: "b", b: "a" }, byte("b")));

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
    "Members that name each other form no cycle.",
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
    "Members are evaluated as they depend on each other, whatever their order or names.",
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
      "An inner variable hides an outer one in `in` only.",
      finds(
        define({ n: 1 }, group(define({ n: 2 }, byte("n")), byte("n"))),
        2,
        1,
      ),
    ),
    required(
      "from-outer",
      "A member may use the outer variable that it hides.",
      finds(
        define({ n: 1 }, define({ n: { "~sum": ["n", 5] } }, byte("n"))),
        6,
      ),
    ),
    required(
      "ends",
      "A variable ends with its `in`.",
      failing(
        group(define({ n: 1 }, byte("n")), byte("n")),
        "unknown-variable",
      ),
    ),
    required(
      "evaluated-once",
      "A variable keeps its value when the name it used moves on.",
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
      "`constructor` is no variable until it is defined.",
      failing(byte("constructor"), "unknown-variable"),
    ),
  ],
);

const at = (offset: number) => template(byte(offset));

export const templates = section(
  "template",
  "Templates",
  "/spec/pointer/concepts#templates",
  [
    required(
      "enclosing",
      "A reference finds a template in an enclosing collection.",
      finds(declare({ t: at(1) }, use("t")), 1),
    ),
    required("resources", "A reference finds a template in the resources.", {
      ...finds(use("t"), 1),
      templates: { t: at(1) },
    }),
    required(
      "before-resources",
      "An enclosing template comes before the resources.",
      { ...finds(declare({ t: at(2) }, use("t")), 2), templates: { t: at(1) } },
    ),
    required(
      "innermost",
      "The innermost template wins, within its own `in`.",
      finds(
        declare({ t: at(1) }, group(declare({ t: at(2) }, use("t")), use("t"))),
        2,
        1,
      ),
    ),
    required(
      "outer",
      "The search goes on outwards.",
      finds(declare({ t: at(1) }, declare({ u: at(2) }, use("t"))), 1),
    ),
    required(
      "unused",
      "A template is not evaluated until it is used.",
      finds(declare({ t: template(byte("missing")) }, byte(1)), 1),
    ),
    required(
      "expect",
      "An expected variable has its value at each reference.",
      finds(
        declare(
          { t: template(byte("n"), "n") },
          group(define({ n: 4 }, use("t")), list(2, "n", use("t"))),
        ),
        4,
        0,
        1,
      ),
    ),
    ruling(
      "missing-expect",
      "A reference that lacks an expected variable fails, even if the body does not use it.",
      failing(
        declare({ t: template(byte(0), "n") }, use("t")),
        "unknown-variable",
      ),
    ),
    ruling("recursion", "A template may refer to itself.", {
      ...finds(define({ n: 3 }, use("down")), 3, 2, 1),
      templates: {
        down: template(
          {
            if: "n",
            then: group(
              byte("n"),
              define({ n: { "~difference": ["n", 1] } }, use("down")),
            ),
          },
          "n",
        ),
      },
    }),
    required(
      "unknown",
      "A reference needs a template of that name.",
      failing(use("constructor"), "unknown-template"),
    ),
    required(
      "ends",
      "A template ends with its `in`.",
      failing(
        group(declare({ t: at(1) }, use("t")), use("t")),
        "unknown-template",
      ),
    ),
    ruling(
      "sees-variables",
      "A body sees variables that it does not expect.",
      finds(declare({ t: template(byte("n")) }, define({ n: 4 }, use("t"))), 4),
    ),
    ruling(
      "sees-regions",
      "A body sees the regions produced before the reference.",
      finds(
        declare({ t: template(after("a")) }, group(byte(4, "a"), use("t"))),
        ["a", 4],
        5,
      ),
    ),
    ruling(
      "from-the-reference",
      "Templates that a body names are looked up from the place of the reference.",
      finds(
        declare(
          { t: template(use("u")), u: at(1) },
          declare({ u: at(2) }, use("t")),
        ),
        2,
      ),
    ),
    ruling(
      "resource-sees-enclosing",
      "A template from the resources sees those that enclose the reference.",
      {
        ...finds(declare({ u: at(2) }, use("t")), 2),
        templates: { t: template(use("u")) },
      },
    ),
  ],
);

const PAIR = { pair: template(group(byte(1, "a"), byte(2, "b"))) };
const withPair = (...members: unknown[]) => declare(PAIR, group(...members));

export const renames = section(
  "yields",
  "Renames",
  "/spec/pointer/concepts#yields",
  [
    required(
      "rename",
      "`yields` renames what it lists, and other names pass through.",
      finds(withPair(use("pair", { a: "x" })), ["x", 1], ["b", 2]),
    ),
    required(
      "swap",
      "The renames of one reference apply at once.",
      finds(withPair(use("pair", { a: "b", b: "a" })), ["b", 1], ["a", 2]),
    ),
    required(
      "every-region",
      "Every region with the name is renamed.",
      finds(
        declare(
          { t: template(list(2, "i", byte("i", "a"))) },
          use("t", { a: "x" }),
        ),
        ["x", 0],
        ["x", 1],
      ),
    ),
    required(
      "no-match",
      "A rename that matches no region does nothing.",
      finds(withPair(use("pair", { c: "x" })), ["a", 1], ["b", 2]),
    ),
    required(
      "only-its-own",
      "Regions outside the reference keep their names.",
      finds(
        withPair(byte(7, "a"), use("pair", { a: "x" }), use("pair")),
        ["a", 7],
        ["x", 1],
        ["b", 2],
        ["a", 1],
        ["b", 2],
      ),
    ),
    required(
      "inside",
      "The body uses its own names.",
      finds(
        declare(
          { t: template(group(byte(1, "a"), after("a"))) },
          use("t", { a: "x" }),
        ),
        ["x", 1],
        2,
      ),
    ),
    ruling(
      "new-name",
      "After the reference, the new name can be looked up.",
      finds(
        withPair(use("pair", { b: "x" }), after("x")),
        ["a", 1],
        ["x", 2],
        3,
      ),
    ),
    ruling(
      "passed-name",
      "After the reference, a name that passed through can be looked up.",
      finds(
        withPair(use("pair", { a: "x" }), after("b")),
        ["x", 1],
        ["b", 2],
        3,
      ),
    ),
    required(
      "compose",
      "An outer rename sees the result of an inner one.",
      finds(
        declare(
          { ...PAIR, outer: template(use("pair", { a: "x" })) },
          use("outer", { x: "y", a: "z", b: "c" }),
        ),
        ["y", 1],
        ["c", 2],
      ),
    ),
    ruling(
      "old-name-gone",
      "After the reference, the old name is gone.",
      failing(withPair(use("pair", { a: "x" }), after("a")), "unknown-region"),
    ),
    ruling(
      "old-name-uncovered",
      "After the reference, the old name means what it meant before.",
      finds(
        withPair(byte(7, "a"), use("pair", { a: "x" }), after("a")),
        ["a", 7],
        ["x", 1],
        ["b", 2],
        8,
      ),
    ),
  ],
);
