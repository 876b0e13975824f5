import {
  after,
  byte,
  define,
  failing,
  finds,
  group,
  list,
  named,
  regions,
  required,
  ruling,
  section,
  slice,
} from "./write.ts";

const PAGE = "/spec/pointer/collection";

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
  required(
    "count-once",
    "`count` is evaluated once, even if an item shadows the region that it reads.",
    {
      pointer: group(
        byte(0, "n"),
        list({ "~read": "n" }, "i", byte({ "~sum": ["i", 1] }, "n")),
      ),
      state: { memory: "0x02010000" },
      expected: regions(
        named("n", slice("memory", 0, "0x02")),
        named("n", slice("memory", 1, "0x01")),
        named("n", slice("memory", 2, "0x00")),
      ),
    },
  ),
  required(
    "nested-restart",
    "An inner list starts again from 0, and leaves the outer index alone.",
    finds(
      list(
        2,
        "i",
        list(3, "j", byte({ "~sum": [{ "~product": ["i", 10] }, "j"] })),
      ),
      0,
      1,
      2,
      10,
      11,
      12,
    ),
  ),
  required(
    "long",
    "The index does not wrap at 256, and an item may give no region.",
    finds(
      list(258, "i", {
        if: { "~quotient": ["i", 256] },
        then: byte({ "~difference": ["i", 250] }),
      }),
      6,
      7,
    ),
  ),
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
    "The index shadows an outer variable only in `is`, and not in `count` or after the list.",
    finds(
      define({ i: 2 }, group(list("i", "i", byte("i")), byte("i"))),
      0,
      1,
      2,
    ),
  ),
  required(
    "index-ends",
    "The index is out of scope after its list.",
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
      "2^256 takes `then`, although its low 256 bits are zero.",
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
      "The names in a branch that is not taken do not exist afterwards.",
      failing(
        group({ if: 0, then: byte(0, "a") }, after("a")),
        "unknown-region",
      ),
    ),
  ],
);
