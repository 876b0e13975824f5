import {
  after,
  branches,
  byte,
  declare,
  define,
  failing,
  finds,
  group,
  list,
  required,
  ruling,
  section,
  template,
  use,
} from "./write.ts";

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
      "then-resources",
      "A template that no enclosing collection has is looked for in the resources.",
      { ...finds(declare({ u: at(2) }, use("t")), 1), templates: { t: at(1) } },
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
      "A template that the innermost collection lacks is looked for in the outer ones.",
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
    required(
      "expect-shadowed",
      "An expected variable has its value at the reference, not where the template is declared.",
      finds(
        define(
          { n: 1 },
          declare({ t: template(byte("n"), "n") }, define({ n: 2 }, use("t"))),
        ),
        2,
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
      "A template is out of scope after its `in`.",
      failing(
        group(declare({ t: at(1) }, use("t")), use("t")),
        "unknown-template",
      ),
    ),
    ...Object.entries(branches(declare({ t: at(2) }, use("t")))).map(
      ([branch, conditional]) =>
        required(
          `ends-in-${branch}`,
          `A template that is declared in \`${branch}\` no longer shadows the outer one after the conditional.`,
          finds(declare({ t: at(1) }, group(conditional, use("t"))), 2, 1),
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
      "The renames of one reference apply at the same time, so two names can be swapped.",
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
      "later-region",
      "A region that comes after the reference is not renamed.",
      finds(
        withPair(use("pair", { a: "x" }), byte(7, "a")),
        ["x", 1],
        ["b", 2],
        ["a", 7],
      ),
    ),
    required(
      "no-built-in",
      "A region called `constructor` passes through like any other.",
      finds(
        declare(
          { t: template(group(byte(1, "a"), byte(2, "constructor"))) },
          use("t", { a: "x" }),
        ),
        ["x", 1],
        ["constructor", 2],
      ),
    ),
    required(
      "inside",
      "Inside the template's body, a region still has its old name.",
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
      "After the reference, the old name no longer finds the region.",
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
