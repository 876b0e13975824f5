import {
  after,
  ALL_ONES,
  byte,
  declare,
  failing,
  finds,
  group,
  hex,
  list,
  MEMORY,
  named,
  ramp,
  regions,
  required,
  ruling,
  section,
  segment,
  slice,
  storage,
  template,
  word,
} from "./write.ts";

/** Shows a field of a storage region as the offset of a byte of memory. */
const lookup = (
  fields: object,
  expression: unknown,
  [slot, offset, length]: number[],
  value: number,
) => ({
  pointer: {
    group: [{ name: "a", location: "storage", ...fields }, byte(expression)],
  },
  state: { ...MEMORY, storage: { [hex(slot)]: ramp(0, 32) } },
  expected: regions(
    named("a", segment("storage", slot, offset, ramp(offset, length))),
    slice("memory", value, ramp(0xa0 + value, 1)),
  ),
});
/** For one of the first 16 bytes of `MEMORY`, this is its offset. */
const lowDigit = (name: string) => ({ "~remainder": [{ "~read": name }, 16] });
const FULL = { slot: 5, offset: 6, length: 7 };

export const lookups = section(
  "lookup",
  "Lookups and reads",
  "/spec/pointer/concepts#names",
  [
    required(
      "slot",
      "`.slot` is the region's slot.",
      lookup(FULL, { ".slot": "a" }, [5, 6, 7], 5),
    ),
    required(
      "offset",
      "`.offset` is the region's offset.",
      lookup(FULL, { ".offset": "a" }, [5, 6, 7], 6),
    ),
    required(
      "length",
      "`.length` is the region's length.",
      lookup(FULL, { ".length": "a" }, [5, 6, 7], 7),
    ),
    required(
      "default-offset",
      "`.offset` gives the default, 0.",
      lookup({ slot: 5 }, { ".offset": "a" }, [5, 0, 32], 0),
    ),
    required(
      "default-length",
      "`.length` gives the default, the rest of the slot.",
      lookup({ slot: 5, offset: 12 }, { ".length": "a" }, [5, 12, 20], 20),
    ),
    required(
      "carried-length",
      "After a carry, `.length` defaults to the rest of the slot reached.",
      lookup({ slot: 1, offset: 40 }, { ".length": "a" }, [2, 8, 24], 24),
    ),
    ruling(
      "slot-before-carry",
      "`.slot` is the slot as evaluated, before any carry.",
      lookup({ slot: 1, offset: 40 }, { ".slot": "a" }, [2, 8, 24], 1),
    ),
    ruling(
      "offset-before-carry",
      "`.offset` is the offset as evaluated, before any carry.",
      lookup({ slot: 1, offset: 40 }, { ".offset": "a" }, [2, 8, 24], 40),
    ),
    ruling(
      "slot-before-wrap",
      "`.slot` is the slot as evaluated, before it wraps.",
      lookup(
        { slot: { "~sum": [ALL_ONES, 3] } },
        { "~difference": [{ ".slot": "a" }, ALL_ONES] },
        [2, 0, 32],
        3,
      ),
    ),
    required(
      "read",
      "`~read` gives the region's bytes.",
      lookup(FULL, { "~remainder": [{ "~read": "a" }, 256] }, [5, 6, 7], 12),
    ),
    required(
      "read-width",
      "`~read` gives as many bytes as the region has, leading zeros included.",
      {
        pointer: {
          group: [
            { name: "a", location: "code", offset: 0, length: 2 },
            storage({ "~concat": ["0x01", { "~read": "a" }] }),
          ],
        },
        state: { code: "0x0007", storage: { "0x10007": word(1) } },
        expected: regions(
          named("a", slice("code", 0, "0x0007")),
          segment("storage", 0x010007, 0, word(1)),
        ),
      },
    ),
    required(
      "read-long",
      "`~read` gives all of a region that is longer than a word.",
      {
        pointer: group(
          { name: "a", location: "memory", offset: 0, length: 40 },
          byte({ "~remainder": [{ "~read": "a" }, 32] }),
        ),
        state: MEMORY,
        expected: regions(
          named("a", slice("memory", 0, ramp(0xa0, 40))),
          slice("memory", 7, "0xa7"),
        ),
      },
    ),
    required(
      "latest",
      "When earlier siblings share a name, it means the latest of them.",
      finds(
        { group: [byte(1, "a"), byte(2, "a"), byte({ ".offset": "a" })] },
        ["a", 1],
        ["a", 2],
        2,
      ),
    ),
    required(
      "shadowed-after-lookup",
      "A name that was looked up before means the new region once it is shadowed.",
      finds(
        group(byte(1, "a"), after("a"), byte(5, "a"), after("a")),
        ["a", 1],
        2,
        ["a", 5],
        6,
      ),
    ),
    required(
      "shadowed-after-read",
      "A name that was read before means the new region once it is shadowed.",
      finds(
        group(
          byte(1, "a"),
          byte(lowDigit("a")),
          byte(5, "a"),
          byte(lowDigit("a")),
        ),
        ["a", 1],
        1,
        ["a", 5],
        5,
      ),
    ),
    required(
      "outward",
      "A name that no sibling has is looked for in the enclosing groups.",
      finds(
        group(byte(1, "a"), group(byte(5, "b"), group(after("a")))),
        ["a", 1],
        ["b", 5],
        2,
      ),
    ),
    required(
      "sibling-first",
      "A sibling shadows a region of an enclosing group.",
      finds(
        group(byte(1, "a"), group(byte(5, "a"), after("a"))),
        ["a", 1],
        ["a", 5],
        6,
      ),
    ),
    required(
      "case",
      "Names that differ in case are different names.",
      finds(
        group(byte(1, "a"), byte(5, "A"), after("a")),
        ["a", 1],
        ["A", 5],
        2,
      ),
    ),
    required(
      "skipped-then",
      "A name in a `then` that is not taken does not shadow an earlier region.",
      finds(
        group(byte(1, "a"), { if: 0, then: byte(5, "a") }, after("a")),
        ["a", 1],
        2,
      ),
    ),
    required(
      "skipped-else",
      "A name in an `else` that is not taken does not shadow an earlier region.",
      finds(
        group(
          byte(1, "a"),
          { if: 1, then: byte(3), else: byte(5, "a") },
          after("a"),
        ),
        ["a", 1],
        3,
        2,
      ),
    ),
    required(
      "own-name",
      "In its own fields, a region's name means the earlier region.",
      finds(
        {
          group: [byte(1, "a"), byte({ "~sum": [{ ".offset": "a" }, 2] }, "a")],
        },
        ["a", 1],
        ["a", 3],
      ),
    ),
    ruling(
      "outlives-collection",
      "A region can be named after the collection that produced it has ended.",
      finds(
        {
          group: [
            { define: { n: 4 }, in: { group: [byte("n", "a")] } },
            byte({ ".offset": "a" }),
          ],
        },
        ["a", 4],
        4,
      ),
    ),
    ...Object.entries({
      then: ["the `then` of a conditional", { if: 1, then: byte(5, "a") }],
      else: [
        "the `else` of a conditional",
        { if: 0, then: byte(3, "a"), else: byte(5, "a") },
      ],
      list: ["a list", list(1, "i", byte(5, "a"))],
      templates: [
        "a `templates` collection",
        declare({ t: template(byte(0)) }, byte(5, "a")),
      ],
    }).map(([id, [where, collection]]) =>
      ruling(
        `outlives-${id}`,
        `A region from ${where} still shadows an earlier one after that collection has ended.`,
        finds(
          group(byte(1, "a"), collection, after("a")),
          ["a", 1],
          ["a", 5],
          6,
        ),
      ),
    ),
    required(
      "namespaces",
      "A variable and a region may share a name.",
      finds(
        {
          define: { a: 5 },
          in: {
            group: [byte(2, "a"), byte({ "~sum": ["a", { ".offset": "a" }] })],
          },
        },
        ["a", 2],
        7,
      ),
    ),
    ...["length", "__proto__"].map((name) =>
      required(
        `named-${name.replaceAll("_", "")}`,
        `A region may be called \`${name}\`.`,
        finds(
          { group: [byte(3, name), byte({ ".offset": name })] },
          [name, 3],
          3,
        ),
      ),
    ),
    required(
      "later-region",
      "A name never means a later region.",
      failing(
        { group: [byte({ ".offset": "a" }), byte(0, "a")] },
        "unknown-region",
      ),
    ),
    required(
      "variable-is-no-region",
      "A variable cannot be read as a region.",
      failing(
        { define: { a: 1 }, in: byte({ "~read": "a" }) },
        "unknown-region",
      ),
    ),
    required(
      "region-is-no-variable",
      "A region's name is not a variable.",
      failing({ group: [byte(0, "a"), byte("a")] }, "unknown-variable"),
    ),
    required(
      "no-built-in-region",
      "No region is built in, not even one called `constructor`.",
      failing(byte({ "~read": "constructor" }), "unknown-region"),
    ),
    ruling(
      "slot-of-slice",
      "A slice has no `.slot`.",
      failing(
        { group: [byte(0, "a"), byte({ ".slot": "a" })] },
        "no-such-property",
      ),
    ),
  ],
);

const own = (fields: object, offset: number, length: number) => ({
  pointer: { ...storage(3), ...fields },
  state: { storage: { "0x3": ramp(0, 32) } },
  expected: regions(segment("storage", 3, offset, ramp(offset, length))),
});

export const self = section(
  "this",
  "The region being defined",
  "/spec/pointer/concepts#this",
  [
    required(
      "later-property",
      "A field may use one that is written after it.",
      own(
        {
          offset: { "~difference": ["~wordsize", { ".length": "~this" }] },
          length: 20,
        },
        12,
        20,
      ),
    ),
    required(
      "chain",
      "Lookups through `~this` may form a chain.",
      own(
        { offset: { ".length": "~this" }, length: { ".slot": "~this" } },
        3,
        3,
      ),
    ),
    required(
      "default",
      "A lookup through `~this` gives defaults too.",
      own({ length: { "~sum": [{ ".offset": "~this" }, 2] } }, 0, 2),
    ),
    required(
      "twice",
      "To use a field twice is not a cycle.",
      own(
        {
          offset: { "~sum": [{ ".length": "~this" }, { ".length": "~this" }] },
          length: 4,
        },
        8,
        4,
      ),
    ),
    required(
      "each-region",
      "`~this` means a different region in each region that uses it.",
      {
        pointer: group(
          ...[2, 3].map((length) => ({
            location: "memory",
            offset: { ".length": "~this" },
            length,
          })),
        ),
        state: MEMORY,
        expected: regions(
          slice("memory", 2, "0xa2a3"),
          slice("memory", 3, "0xa3a4a5"),
        ),
      },
    ),
    required(
      "itself",
      "A field cannot depend on itself.",
      failing(storage({ ".slot": "~this" }), "circular-reference"),
    ),
    required(
      "circle",
      "Two fields cannot depend on each other, since that is a cycle.",
      failing(
        {
          location: "memory",
          offset: { ".length": "~this" },
          length: { ".offset": "~this" },
        },
        "circular-reference",
      ),
    ),
    required(
      "circle-through-default",
      "The default `length` depends on `offset`, so an `offset` that uses it forms a cycle.",
      failing(
        { ...storage(0), offset: { ".length": "~this" } },
        "circular-reference",
      ),
    ),
    ruling(
      "read",
      "A region cannot read itself.",
      failing(byte({ "~read": "~this" }), "circular-reference"),
    ),
    ruling(
      "slot-of-slice",
      "A slice has no `.slot` through `~this` either.",
      failing(byte({ ".slot": "~this" }), "no-such-property"),
    ),
    required(
      "dollar",
      "`$this` is an ordinary name.",
      finds(
        { group: [byte(2, "$this"), byte({ ".offset": "$this" })] },
        ["$this", 2],
        2,
      ),
    ),
  ],
);
