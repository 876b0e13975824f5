import { againstFormat, prepend, subject, type Edit } from "./mistake.ts";

const HASH = "keccak_256(concat(operand, scope))";
const CONCAT = 'if (operator === "~concat") return concat(operand, scope);';
const SIZE = 'BigInt(operator.slice("~sized".length))';
const KEPT = "const kept = integer(operand, scope) % 256n ** size;";
const READ = "findRegion(operand, scope).bytes";
const NO_WIDTH =
  'fail("bytes-expected", `${value} is an integer, which has no width`);';

const trimmed = (code: string): string =>
  `hexToBytes(bytesToHex(${code}).replace(/^(00)+/, ""))`;
const padded = (code: string): string =>
  `hexToBytes(bytesToHex(${code}).padStart(64, "0"))`;
const concatenates = (code: string): Edit => [
  CONCAT,
  `if (operator === "~concat") return ${code};`,
];

/** Code that runs first in `resize`, with the operand as `value`. */
const resizes = (code: string): Edit =>
  prepend(KEPT, `const value = evaluate(operand, scope); ${code}`);

export const bytes = subject("bytes", "Hashing, concatenating and resizing", [
  againstFormat(
    "sha3",
    "Hashes with SHA3-256, such as Python's `hashlib.sha3_256`, which is not Keccak-256.",
    ["import { keccak_256 }", "import { sha3_256 as keccak_256 }"],
  ),
  againstFormat(
    "hash-of-text",
    "Hashes the hex text, not the bytes that it spells.",
    [
      HASH,
      'keccak_256(new TextEncoder().encode("0x" + bytesToHex(concat(operand, scope))))',
    ],
  ),
  againstFormat(
    "hash-pads-operands",
    "Pads each operand of a hash to 32 bytes, as `abi.encode` does.",
    [
      HASH,
      `keccak_256(concatBytes(...operand.map((each) => ${padded("bytes(each, scope)")})))`,
    ],
  ),
  againstFormat("hash-of-first", "Hashes only the first operand.", [
    HASH,
    "keccak_256(concat(operand.slice(0, 1), scope))",
  ]),
  againstFormat(
    "hash-of-two",
    "Hashes at most two operands, a key and a slot.",
    [HASH, "keccak_256(concat(operand.slice(0, 2), scope))"],
  ),
  againstFormat("hash-reversed", "Hashes the operands from last to first.", [
    HASH,
    "keccak_256(concat(operand.toReversed(), scope))",
  ]),
  againstFormat(
    "empty-hash-is-zero",
    "Gives zero for the hash of no operands.",
    [HASH, `operand.length > 0 ? ${HASH} : new Uint8Array(32)`],
  ),
  againstFormat(
    "hash-loses-zeros",
    "Passes a hash through an integer, so that one that starts with a zero byte gets shorter.",
    [HASH, trimmed(HASH)],
  ),
  againstFormat(
    "hash-is-integer",
    "Gives a hash as an integer, so that it cannot be hashed again.",
    [HASH, `BigInt("0x" + bytesToHex(${HASH}))`],
  ),
  againstFormat(
    "concat-pads-operands",
    "Pads each operand of `~concat` to 32 bytes.",
    concatenates(
      `concatBytes(...operand.map((each) => ${padded("bytes(each, scope)")}))`,
    ),
  ),
  againstFormat(
    "concat-loses-zeros",
    "Concatenates by shifting an integer, and so loses the leading zero bytes of the result.",
    concatenates(trimmed("concat(operand, scope)")),
  ),
  againstFormat(
    "concat-in-256-bits",
    "Keeps only the last 32 bytes of a concatenation.",
    concatenates("concat(operand, scope).slice(-32)"),
  ),
  againstFormat(
    "empty-concat-is-zero",
    "Gives one zero byte for a concatenation of no operands.",
    concatenates(
      "operand.length > 0 ? concat(operand, scope) : new Uint8Array(1)",
    ),
  ),
  againstFormat(
    "integer-as-word",
    "Turns an integer into 32 bytes where bytes are required.",
    [
      NO_WIDTH,
      'return hexToBytes(value.toString(16).padStart(64, "0").slice(-64));',
    ],
  ),
  againstFormat(
    "integer-hashed-as-word",
    "Refuses an integer in `~concat`, but hashes one as 32 bytes.",
    [
      HASH,
      'keccak_256(concat(operand.map((each) => typeof evaluate(each, scope) === "bigint" ? { "~wordsized": each } : each), scope))',
    ],
  ),
  againstFormat(
    "pads-right",
    "Pads bytes on the right, as a conversion to `bytesN` does.",
    resizes(
      "if (value.length < size) return concatBytes(value, new Uint8Array(Number(size) - value.length));",
    ),
  ),
  againstFormat(
    "truncates-right",
    "Truncates bytes on the right, as a conversion to `bytesN` does.",
    resizes("if (value.length > size) return value.slice(0, Number(size));"),
  ),
  againstFormat(
    "never-truncates",
    "Pads a value that is too short, but leaves bytes that are too long as they are.",
    resizes("if (value.length > size) return value;"),
  ),
  againstFormat(
    "too-large-fails",
    "Fails on an integer that does not fit the size, as Python's `to_bytes` does.",
    resizes(
      'if (typeof value === "bigint" && value >= 256n ** size) fail("out-of-range", "too big");',
    ),
  ),
  againstFormat(
    "sign-extends",
    "Pads with `0xff` when the top bit is set.",
    resizes(
      "if (value.length < size && value[0] > 127) return concatBytes(new Uint8Array(Number(size) - value.length).fill(255), value);",
    ),
  ),
  againstFormat(
    "integer-little-endian",
    "Writes an integer's bytes in little-endian order.",
    resizes(
      'if (typeof value === "bigint") return hexToBytes((value % 256n ** size).toString(16).padStart(2 * Number(size), "0")).reverse();',
    ),
  ),
  againstFormat(
    "wordsized-never-truncates",
    "Lets `~wordsized` pad, but not truncate.",
    prepend(
      'if (operator === "~wordsized")',
      'if (operator === "~wordsized" && evaluate(operand, scope).length > 32) return evaluate(operand, scope);',
    ),
  ),
  againstFormat(
    "size-in-bits",
    "Takes the N of `~sizedN` for a number of bits, as in `uintN`.",
    [SIZE, `(${SIZE} + 7n) / 8n`],
  ),
  againstFormat(
    "size-of-one-digit",
    "Reads only one digit of the N in `~sizedN`.",
    [SIZE, "BigInt(operator[6])"],
  ),
  againstFormat(
    "size-up-to-word",
    "Knows `~sized1` to `~sized32`, and no larger size.",
    prepend(
      "spend(size, scope);",
      'if (size > 32n) fail("invalid-pointer", "unknown operator");',
    ),
  ),
  againstFormat("read-is-word", "Pads the result of `~read` to 32 bytes.", [
    READ,
    padded(READ),
  ]),
  againstFormat(
    "read-loses-zeros",
    "Drops the leading zero bytes from the result of `~read`.",
    [READ, trimmed(READ)],
  ),
  againstFormat("read-of-one-word", "Gives at most 32 bytes from `~read`.", [
    READ,
    `${READ}.slice(0, 32)`,
  ]),
  againstFormat(
    "read-whole-slot",
    "Gives a region's whole slot from `~read`, whatever its offset and length.",
    prepend(
      'if (operator === "~read") return',
      'if (operator === "~read" && findRegion(operand, scope).slot !== undefined) { const { location, start } = findRegion(operand, scope); return read(location, start - (start % 32n), 32n, scope); }',
    ),
  ),
]);
