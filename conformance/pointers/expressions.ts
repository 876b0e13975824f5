import {
  byte,
  failing,
  finds,
  gives,
  givesBytes,
  hex,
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
  word,
} from "./write.ts";

const PAGE = "/spec/pointer/expression";
const ALL_ONES = hex(2n ** 256n - 1n);

// Well-known Keccak-256 digests.
const HASH_OF_NOTHING =
  "0xc5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470";
const HASH_OF_ABC =
  "0x4e03657aea45a94fc7d47ba826c8d667c0d1e6e33a64a036ec44f58fa12d6c45";
const HASH_OF_BYTE_0 =
  "0xbc36789e7a1e281436464229828f817d6612f7b477d66591ff96a9e064bcc98a";
const HASH_OF_WORD_0 =
  "0x290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e563";
const HASH_OF_WORDS_1_0 =
  "0xada5013122d395ba3c54772283fb069b10426056ef8ca54750cb9bb552a59e7d";

export const literals = section("literal", "Literals", `${PAGE}#literals`, [
  required("integer", "A JSON integer is that number.", gives(300, 300)),
  required(
    "odd-hex",
    "Hex with an odd digit count is a number.",
    gives("0x12c", 300),
  ),
  required(
    "even-hex",
    "Hex with an even digit count is bytes, as wide as written.",
    givesBytes("0x0005", "0x0005"),
  ),
  required(
    "upper-case",
    "Hex digits may be in either case.",
    gives("0xAbCd", 0xabcd),
  ),
  required(
    "large",
    "A number past 2^53 loses no digit.",
    gives("0x10000000000000001", 2n ** 64n + 1n),
  ),
  required("wordsize", "`~wordsize` is 32.", gives("~wordsize", 32)),
]);

export const arithmetic = section(
  "arithmetic",
  "Arithmetic",
  `${PAGE}#arithmetic`,
  [
    required(
      "sum",
      "`~sum` takes any number of operands.",
      gives({ "~sum": [1, 2, 4] }, 7),
    ),
    required("empty-sum", "The sum of nothing is 0.", gives({ "~sum": [] }, 0)),
    required(
      "product",
      "`~product` takes any number of operands.",
      gives({ "~product": [2, 3, 5] }, 30),
    ),
    required(
      "empty-product",
      "The product of nothing is 1.",
      gives({ "~product": [] }, 1),
    ),
    required(
      "difference",
      "`~difference` takes the second from the first.",
      gives({ "~difference": [7, 2] }, 5),
    ),
    required(
      "difference-floor",
      "A difference stops at 0.",
      gives({ "~difference": [2, 7] }, 0),
    ),
    required(
      "quotient",
      "`~quotient` rounds down.",
      gives({ "~quotient": [19, 5] }, 3),
    ),
    required(
      "remainder",
      "`~remainder` is what the quotient leaves.",
      gives({ "~remainder": [19, 5] }, 4),
    ),
    required(
      "no-width",
      "A sum is not held to its operands' width.",
      gives({ "~sum": ["0xff", "0x01"] }, 256),
    ),
    required(
      "unbounded-sum",
      "A sum does not wrap at 2^256.",
      gives({ "~quotient": [{ "~sum": [ALL_ONES, 1] }, 2] }, 2n ** 255n),
    ),
    required(
      "unbounded-product",
      "A product does not wrap at 2^256.",
      gives({ "~quotient": [{ "~product": [ALL_ONES, 6] }, ALL_ONES] }, 6),
    ),
    ruling(
      "quotient-by-zero",
      "A quotient by 0 fails, unlike the EVM's `DIV`.",
      failing(storage({ "~quotient": [1, 0] }), "division-by-zero"),
    ),
    ruling(
      "remainder-by-zero",
      "A remainder by 0 fails, unlike the EVM's `MOD`.",
      failing(storage({ "~remainder": [1, "0x00"] }), "division-by-zero"),
    ),
  ],
);

export const resizing = section("resize", "Resizing", `${PAGE}#resize`, [
  required(
    "integer",
    "A resize turns an integer into bytes.",
    givesBytes({ "~sized2": 5 }, "0x0005"),
  ),
  required(
    "pad",
    "Bytes are padded on the left.",
    givesBytes({ "~sized3": "0xabcd" }, "0x00abcd"),
  ),
  required(
    "cut",
    "Bytes are cut on the left.",
    givesBytes({ "~sized2": "0xaabbcc" }, "0xbbcc"),
  ),
  required(
    "cut-integer",
    "An integer is cut on the left.",
    givesBytes({ "~sized1": 258 }, "0x02"),
  ),
  required(
    "two-digits",
    "The size is a decimal number.",
    givesBytes({ "~sized10": 0 }, "0x00000000000000000000"),
  ),
  required(
    "past-a-word",
    "The size may pass 32.",
    gives(
      { "~quotient": [{ "~concat": ["0x01", { "~sized33": 0 }] }, "0x010000"] },
      2n ** 248n,
    ),
  ),
  required(
    "wordsized",
    "`~wordsized` pads to 32 bytes.",
    gives(
      { "~quotient": [{ "~concat": ["0x01", { "~wordsized": 0 }] }, 2] },
      2n ** 255n,
    ),
  ),
  required(
    "wordsized-cut",
    "`~wordsized` cuts to 32 bytes.",
    gives({ "~quotient": [{ "~wordsized": `0xff${word(6).slice(2)}` }, 2] }, 3),
  ),
]);

export const joining = section(
  "join",
  "Joining and hashing",
  `${PAGE}#hashing`,
  [
    required(
      "concat",
      "`~concat` keeps the order and the width of its operands.",
      givesBytes({ "~concat": ["0x00aa", "0x00", "0xbb"] }, "0x00aa00bb"),
    ),
    required(
      "empty-concat",
      "Joining nothing gives no bytes.",
      givesBytes({ "~concat": [] }, "0x"),
    ),
    required(
      "empty-hash",
      "`~keccak256` of nothing is the hash of no bytes.",
      gives({ "~keccak256": [] }, HASH_OF_NOTHING),
    ),
    required(
      "hash-joins",
      "`~keccak256` hashes its operands joined, without padding.",
      gives({ "~keccak256": ["0x61", "0x6263"] }, HASH_OF_ABC),
    ),
    required(
      "hash-byte",
      "One zero byte is hashed as one byte.",
      gives({ "~keccak256": ["0x00"] }, HASH_OF_BYTE_0),
    ),
    required(
      "hash-word",
      "A zero word is hashed as 32 bytes.",
      gives({ "~keccak256": [{ "~wordsized": 0 }] }, HASH_OF_WORD_0),
    ),
    required(
      "mapping-entry",
      "Solidity keeps key 1 of a mapping in slot 0 at the hash of both words.",
      gives(
        { "~keccak256": [{ "~wordsized": 1 }, { "~wordsized": 0 }] },
        HASH_OF_WORDS_1_0,
      ),
    ),
    required(
      "hash-is-bytes",
      "A hash is bytes, so it can be joined.",
      gives({ "~concat": [{ "~keccak256": [] }] }, HASH_OF_NOTHING),
    ),
  ],
);

const joined = (operand: unknown) => storage({ "~concat": [operand] });
const INTEGERS: [string, string, unknown][] = [
  ["json-integer", "A JSON integer", 1],
  ["odd-hex", "Hex with an odd digit count", "0x001"],
  ["wordsize", "`~wordsize`", "~wordsize"],
  ...["sum", "difference", "product", "quotient", "remainder"].map(
    (name): [string, string, unknown] => [
      name,
      `A \`~${name}\` of bytes`,
      { [`~${name}`]: ["0x04", "0x02"] },
    ],
  ),
];

export const sorts = section(
  "sort",
  "Integers and bytes",
  "/spec/pointer/concepts#sorts",
  [
    required(
      "big-endian",
      "Bytes are read big-endian where an integer is wanted.",
      gives({ "~sum": ["0x0102", 0] }, 258),
    ),
    required(
      "no-bytes",
      "No bytes are read as 0.",
      gives({ "~sum": [{ "~concat": [] }, 4] }, 4),
    ),
    ...INTEGERS.map(([id, what, operand]) =>
      required(
        id,
        `${what} is an integer, so it cannot be joined.`,
        failing(joined(operand), "bytes-expected"),
      ),
    ),
    required(
      "hash-integer",
      "Every operand of `~keccak256` must be bytes.",
      failing(storage({ "~keccak256": ["0x01", 1] }), "bytes-expected"),
    ),
    required(
      "lookup",
      "A lookup is an integer, even of a property written as bytes.",
      failing(
        { group: [byte("0x01", "a"), joined({ ".offset": "a" })] },
        "bytes-expected",
      ),
    ),
    required(
      "index",
      "A list's index is an integer.",
      failing(
        { list: { count: "0x01", each: "i", is: joined("i") } },
        "bytes-expected",
      ),
    ),
    required(
      "integer-variable",
      "A variable that holds an integer stays an integer.",
      failing({ define: { n: 1 }, in: joined("n") }, "bytes-expected"),
    ),
    required(
      "bytes-variable",
      "A variable that holds bytes keeps their width.",
      {
        ...gives(0, 0x010002),
        pointer: {
          define: { b: "0x0002" },
          in: storage({ "~concat": ["0x01", "b"] }),
        },
      },
    ),
  ],
);

/** Shows a property of a storage region as the offset of a byte of memory. */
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
      "own-name",
      "In its own properties, a region's name means the earlier region.",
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
      "A name outlives the collection that produced it.",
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
      "`constructor` is no region until one has that name.",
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
      "A property may use one that is written after it.",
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
      "itself",
      "A property cannot depend on itself.",
      failing(storage({ ".slot": "~this" }), "circular-reference"),
    ),
    required(
      "circle",
      "Two properties cannot depend on each other.",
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
      "The default `length` depends on `offset`, which can close a cycle.",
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
