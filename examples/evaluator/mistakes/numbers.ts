import {
  againstFormat,
  againstRuling,
  prepend,
  subject,
  type Edit,
} from "./mistake.ts";

const HEX =
  "return text.length % 2 === 0 ? hexToBytes(text.slice(2)) : BigInt(text);";
const JSON_INTEGER = "return BigInt(expression as number);";
const WORDSIZE = 'if (text === "~wordsize") return WORD_SIZE;';
const VARIABLE = 'if (!text.startsWith("0x"))';
const FROM_BYTES = "BigInt(`0x0${bytesToHex(value)}`)";
const SUM = "values.reduce((a, b) => a + b, 0n)";
const PRODUCT = "values.reduce((a, b) => a * b, 1n)";
const DIFFERENCE = "a > b ? a - b : 0n";
const BY_ZERO =
  'if (b === 0n) fail("division-by-zero", "the divisor is zero");';
const ARITHMETIC = "return arithmetic(operator, operand, scope);";

/** The evaluator never meets a negative integer, and would only crash on one. */
const ALLOW_NEGATIVES: Edit[] = [
  prepend(
    "budget.left -= amount;",
    'if (amount < 0n) fail("out-of-range", "negative size");',
  ),
  [
    "integer(operand, scope) % 256n ** size",
    "BigInt.asUintN(8 * Number(size), integer(operand, scope))",
  ],
];

const quotient = (code: string): Edit => ["? a / b :", `? ${code} :`];
const remainder = (code: string): Edit => [": a % b;", `: ${code};`];

export const literals = subject("literals", "Literals and integers", [
  againstFormat(
    "odd-hex-in-float",
    "Parses hex with an odd number of digits into a floating-point number.",
    [": BigInt(text);", ": BigInt(Number(text));"],
  ),
  againstFormat(
    "odd-hex-is-bytes",
    "Pads hex with an odd number of digits to whole bytes, and then treats it as bytes.",
    [": BigInt(text);", ': hexToBytes("0" + text.slice(2));'],
  ),
  againstFormat(
    "odd-hex-padded-right",
    "Completes an odd number of hex digits with a zero at the end.",
    [": BigInt(text);", ': BigInt(text + "0");'],
  ),
  againstFormat(
    "hex-loses-zeros",
    "Parses hex as a number, and so loses its leading zero bytes.",
    [
      "hexToBytes(text.slice(2))",
      'hexToBytes(text.slice(2).replace(/^(00)+(?=..)/, ""))',
    ],
  ),
  againstFormat(
    "hex-is-word",
    "Pads every hex literal of whole bytes to 32 bytes.",
    [
      "hexToBytes(text.slice(2))",
      'hexToBytes(text.slice(2).padStart(64, "0"))',
    ],
  ),
  againstFormat(
    "lower-case-only",
    "Accepts only lower-case hex digits.",
    prepend(HEX, 'if (/[A-F]/.test(text)) fail("invalid-pointer", "not hex");'),
  ),
  againstFormat(
    "json-in-32-bits",
    "Reads a JSON integer into a 32-bit integer.",
    [JSON_INTEGER, "return BigInt(expression >>> 0);"],
  ),
  againstFormat(
    "json-is-word",
    "Treats a JSON integer as 32 bytes, where it has no width.",
    [
      JSON_INTEGER,
      'return hexToBytes(expression.toString(16).padStart(64, "0"));',
    ],
  ),
  againstFormat(
    "wordsize-in-bits",
    "Takes `~wordsize` to be 256, the number of bits.",
    [WORDSIZE, 'if (text === "~wordsize") return 256n;'],
  ),
  againstFormat(
    "wordsize-is-bytes",
    "Treats `~wordsize` as the byte `0x20`, where it is an integer.",
    [WORDSIZE, 'if (text === "~wordsize") return Uint8Array.of(32);'],
  ),
  againstFormat(
    "dollar-wordsize",
    "Still takes `$wordsize` for the constant, although it is now a variable's name.",
    prepend(WORDSIZE, 'if (text === "$wordsize") return WORD_SIZE;'),
  ),
  againstFormat(
    "name-as-hex",
    "Tries to parse a string as hex before it looks for a variable, and does not insist on `0x`.",
    prepend(VARIABLE, 'if (/^[0-9a-f]{2,}$/.test(text)) text = "0x" + text;'),
  ),
  againstFormat("little-endian", "Reads bytes as a little-endian integer.", [
    FROM_BYTES,
    'BigInt("0x0" + bytesToHex(value.toReversed()))',
  ]),
  againstFormat(
    "signed",
    "Reads bytes as a signed integer, as Java's `new BigInteger(bytes)` does.",
    [FROM_BYTES, `BigInt.asIntN(8 * value.length, ${FROM_BYTES})`],
    ...ALLOW_NEGATIVES,
  ),
  againstFormat(
    "signed-each-byte",
    "Builds an integer from bytes that are each signed, as in Java without `& 0xff`.",
    [
      FROM_BYTES,
      "value.reduce((sum, byte) => sum * 256n + BigInt.asIntN(8, BigInt(byte)), 0n)",
    ],
    ...ALLOW_NEGATIVES,
  ),
  againstFormat(
    "bytes-in-256-bits",
    "Keeps only the last 32 bytes when it reads bytes as an integer.",
    [FROM_BYTES, `BigInt.asUintN(256, ${FROM_BYTES})`],
  ),
  againstFormat(
    "no-bytes-fail",
    "Fails to read empty bytes as the integer 0, because it parses an empty string of digits.",
    [
      FROM_BYTES,
      `value.length > 0 ? ${FROM_BYTES} : fail("invalid-pointer", "no digits")`,
    ],
  ),
]);

export const arithmetic = subject("arithmetic", "Arithmetic", [
  againstFormat("sum-in-float", "Adds in floating point.", [
    SUM,
    "BigInt(values.reduce((a, b) => a + Number(b), 0))",
  ]),
  againstFormat("sum-in-64-bits", "Adds in 64 bits.", [
    SUM,
    `BigInt.asUintN(64, ${SUM})`,
  ]),
  againstFormat("sum-in-256-bits", "Wraps a sum at 2^256, as `ADD` does.", [
    SUM,
    `BigInt.asUintN(256, ${SUM})`,
  ]),
  againstFormat("sum-of-two", "Adds only the first two operands.", [
    SUM,
    "(values[0] ?? 0n) + (values[1] ?? 0n)",
  ]),
  againstFormat(
    "empty-sum-fails",
    "Fails on a sum of no operands, as `reduce` does with no initial value.",
    [
      SUM,
      `values.length > 0 ? ${SUM} : fail("invalid-pointer", "no operands")`,
    ],
  ),
  againstFormat(
    "sum-keeps-width",
    "Wraps a sum of bytes at the width of its widest operand.",
    prepend(
      'if (operator === "~sum")',
      `const widths = operands.map((operand) => evaluate(operand, scope).length); if (operator === "~sum" && widths.length > 0 && widths.every(Boolean)) return BigInt.asUintN(8 * Math.max(...widths), ${SUM});`,
    ),
  ),
  againstFormat("product-in-float", "Multiplies in floating point.", [
    PRODUCT,
    "BigInt(values.reduce((a, b) => a * Number(b), 1))",
  ]),
  againstFormat("product-in-64-bits", "Multiplies in 64 bits.", [
    PRODUCT,
    `BigInt.asUintN(64, ${PRODUCT})`,
  ]),
  againstFormat(
    "product-in-256-bits",
    "Wraps a product at 2^256, as `MUL` does.",
    [PRODUCT, `BigInt.asUintN(256, ${PRODUCT})`],
  ),
  againstFormat("product-of-two", "Multiplies only the first two operands.", [
    PRODUCT,
    "(values[0] ?? 1n) * (values[1] ?? 1n)",
  ]),
  againstFormat(
    "empty-product-is-zero",
    "Gives 0 for a product of no operands.",
    [PRODUCT, `values.length > 0 ? ${PRODUCT} : 0n`],
  ),
  againstFormat("difference-in-float", "Subtracts in floating point.", [
    DIFFERENCE,
    "a > b ? BigInt(Number(a) - Number(b)) : 0n",
  ]),
  againstFormat(
    "difference-wraps",
    "Wraps a difference that goes below zero, as `SUB` does.",
    [DIFFERENCE, "a >= b ? a - b : BigInt.asUintN(256, a - b)"],
  ),
  againstFormat(
    "difference-is-distance",
    "Gives the absolute value of a difference that goes below zero.",
    [DIFFERENCE, "a > b ? a - b : b - a"],
  ),
  againstFormat(
    "difference-fails",
    "Fails when a difference goes below zero, as checked arithmetic does.",
    [DIFFERENCE, 'a >= b ? a - b : fail("out-of-range", "underflow")'],
  ),
  againstFormat(
    "difference-clamped-late",
    "Lets a difference go negative, and only raises a region's field to 0 at the end.",
    [DIFFERENCE, "a - b"],
    [
      "return integer(written, scope);",
      "{ const value = integer(written, scope); return value < 0n ? 0n : value; }",
    ],
    ...ALLOW_NEGATIVES,
  ),
  againstFormat(
    "quotient-in-float",
    "Divides in floating point, as `int(a / b)` does in Python.",
    quotient("BigInt(Math.floor(Number(a) / Number(b)))"),
  ),
  againstFormat(
    "quotient-rounds-up",
    "Rounds a quotient up.",
    quotient("(a + b - 1n) / b"),
  ),
  againstFormat(
    "quotient-rounds-nearest",
    "Rounds a quotient to the nearest integer.",
    quotient("(2n * a + b) / (2n * b)"),
  ),
  againstFormat(
    "quotient-in-256-bits",
    "Truncates the dividend to 256 bits.",
    quotient("BigInt.asUintN(256, a) / b"),
  ),
  againstFormat(
    "remainder-in-float",
    "Takes a remainder in floating point.",
    remainder("BigInt(Number(a) % Number(b))"),
  ),
  againstFormat(
    "remainder-in-64-bits",
    "Takes a remainder from the low 64 bits of the dividend.",
    remainder("BigInt.asUintN(64, a) % b"),
  ),
  againstFormat(
    "remainder-by-mask",
    "Takes a remainder with a bit mask, which works only for powers of two.",
    remainder("a & (b - 1n)"),
  ),
  againstFormat(
    "result-is-word",
    "Gives the result of arithmetic as 32 bytes, where it is an integer with no width.",
    [
      ARITHMETIC,
      `{ const result = arithmetic(operator, operand, scope); return result < SLOT_COUNT ? hexToBytes(result.toString(16).padStart(64, "0")) : result; }`,
    ],
  ),
  againstFormat(
    "one-operand-unchanged",
    "Returns the only operand of a sum or a product as it is, so that bytes stay bytes.",
    prepend(
      "const values = operands",
      "if (operands.length === 1) return evaluate(operands[0], scope);",
    ),
  ),
  againstRuling(
    "division",
    "quotient-by-zero",
    "Gives 0 for a division by zero, as `DIV` does.",
    prepend(BY_ZERO, 'if (b === 0n && operator === "~quotient") return 0n;'),
  ),
  againstRuling(
    "division",
    "remainder-by-zero",
    "Gives 0 for a remainder by zero, as `MOD` does.",
    prepend(BY_ZERO, 'if (b === 0n && operator === "~remainder") return 0n;'),
  ),
]);
