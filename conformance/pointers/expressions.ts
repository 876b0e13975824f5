import {
  ALL_ONES,
  byte,
  failing,
  gives,
  givesBytes,
  hex,
  required,
  ruling,
  section,
  storage,
  word,
} from "./write.ts";

const PAGE = "/spec/pointer/expression";
/** Too long for 64 bits, and a floating-point number would lose its last digits. */
const LARGE = 10n ** 30n + 7n;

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
    "large-integer",
    "A JSON integer may need more than 32 bits.",
    gives(2 ** 53 - 1, 2n ** 53n - 1n),
  ),
  required(
    "odd-hex",
    "Hex with an odd number of digits is an integer.",
    gives("0x12c", 300),
  ),
  required(
    "even-hex",
    "Hex with an even number of digits is bytes, as wide as written.",
    givesBytes("0x0005", "0x0005"),
  ),
  required(
    "upper-case",
    "Hex digits may be in either case.",
    gives("0xAbCd", 0xabcd),
  ),
  required(
    "large",
    "An integer above 2^53 is exact.",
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
    required(
      "empty-sum",
      "The sum of no operands is 0.",
      gives({ "~sum": [] }, 0),
    ),
    required(
      "product",
      "`~product` takes any number of operands.",
      gives({ "~product": [2, 3, 5] }, 30),
    ),
    required(
      "empty-product",
      "The product of no operands is 1.",
      gives({ "~product": [] }, 1),
    ),
    required(
      "difference",
      "`~difference` subtracts the second operand from the first.",
      gives({ "~difference": [7, 2] }, 5),
    ),
    required(
      "difference-floor",
      "A difference that would be negative is 0.",
      gives({ "~difference": [2, 7] }, 0),
    ),
    required(
      "quotient",
      "`~quotient` rounds down.",
      gives({ "~quotient": [19, 5] }, 3),
    ),
    required(
      "remainder",
      "`~remainder` is what is left after the division.",
      gives({ "~remainder": [19, 5] }, 4),
    ),
    required(
      "no-width",
      "A sum does not wrap at the width of its operands.",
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
    required(
      "exact-sum",
      "A sum of large integers is exact.",
      gives({ "~sum": [hex(LARGE), 2] }, 10n ** 30n + 9n),
    ),
    required(
      "exact-difference",
      "A difference of large integers is exact.",
      gives({ "~difference": [hex(LARGE), 2] }, 10n ** 30n + 5n),
    ),
    required(
      "exact-product",
      "A product of large integers is exact.",
      gives({ "~product": [hex(LARGE), 3] }, 3n * 10n ** 30n + 21n),
    ),
    required(
      "exact-quotient",
      "A quotient of large integers is exact, which floating-point division is not.",
      gives({ "~quotient": [hex(LARGE), 2] }, 5n * 10n ** 29n + 3n),
    ),
    required(
      "exact-remainder",
      "A remainder of large integers is exact.",
      gives({ "~remainder": [hex(LARGE), 1000] }, 7),
    ),
    required(
      "inner-difference-floor",
      "A difference that would be negative is 0 inside another expression too.",
      gives({ "~sum": [{ "~difference": [2, 7] }, 6] }, 6),
    ),
    ruling(
      "quotient-by-zero",
      "Division by 0 fails, unlike the EVM's `DIV`.",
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
    "Bytes are truncated on the left, so the low end is kept.",
    givesBytes({ "~sized2": "0xaabbcc" }, "0xbbcc"),
  ),
  required(
    "cut-integer",
    "An integer that does not fit keeps its low bytes.",
    givesBytes({ "~sized1": 258 }, "0x02"),
  ),
  required(
    "two-digits",
    "The size is a decimal number.",
    givesBytes({ "~sized10": 0 }, "0x00000000000000000000"),
  ),
  required(
    "past-a-word",
    "The size may be more than 32.",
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
    "`~wordsized` truncates to 32 bytes.",
    gives({ "~quotient": [{ "~wordsized": `0xff${word(6).slice(2)}` }, 2] }, 3),
  ),
]);

export const joining = section(
  "join",
  "Concatenating and hashing",
  `${PAGE}#hashing`,
  [
    required(
      "concat",
      "`~concat` keeps the order and the width of its operands.",
      givesBytes({ "~concat": ["0x00aa", "0x00", "0xbb"] }, "0x00aa00bb"),
    ),
    required(
      "empty-concat",
      "`~concat` of no operands gives no bytes.",
      givesBytes({ "~concat": [] }, "0x"),
    ),
    required(
      "empty-hash",
      "`~keccak256` of no operands is the hash of no bytes.",
      gives({ "~keccak256": [] }, HASH_OF_NOTHING),
    ),
    required(
      "hash-joins",
      "`~keccak256` hashes the concatenation of its operands, without padding.",
      gives({ "~keccak256": ["0x61", "0x6263"] }, HASH_OF_ABC),
    ),
    required(
      "hash-three",
      "`~keccak256` takes any number of operands.",
      gives({ "~keccak256": ["0x61", "0x62", "0x63"] }, HASH_OF_ABC),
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
      "hash-leading-zero",
      "A hash has 32 bytes even if its first is zero, as in the hash of the word 480.",
      gives(
        {
          "~quotient": [
            { "~concat": ["0x01", { "~keccak256": [{ "~wordsized": 480 }] }] },
            hex(2n ** 248n),
          ],
        },
        0x0100,
      ),
    ),
    required(
      "hash-is-bytes",
      "A hash is bytes, so it can be an operand of `~concat`.",
      gives({ "~concat": [{ "~keccak256": [] }] }, HASH_OF_NOTHING),
    ),
  ],
);

const joined = (operand: unknown) => storage({ "~concat": [operand] });
const INTEGERS: [string, string, unknown][] = [
  ["json-integer", "A JSON integer", 1],
  ["odd-hex", "Hex with an odd number of digits", "0x001"],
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
      "An empty sequence of bytes is read as the integer 0.",
      gives({ "~sum": [{ "~concat": [] }, 4] }, 4),
    ),
    ...INTEGERS.map(([id, what, operand]) =>
      required(
        id,
        `${what} is an integer, so it cannot be an operand of \`~concat\`.`,
        failing(joined(operand), "bytes-expected"),
      ),
    ),
    ...["sum", "product"].map((name) =>
      required(
        `${name}-of-one`,
        `A \`~${name}\` is an integer even if its only operand is bytes.`,
        failing(joined({ [`~${name}`]: ["0x04"] }), "bytes-expected"),
      ),
    ),
    required(
      "hash-integer",
      "Every operand of `~keccak256` must be bytes.",
      failing(storage({ "~keccak256": ["0x01", 1] }), "bytes-expected"),
    ),
    required(
      "lookup",
      "A lookup is an integer, even of a field written as bytes.",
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
