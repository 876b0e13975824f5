import type { Type } from "../../src/reference/format/index.ts";
import { since } from "../vector.ts";
import {
  ADDRESS,
  ALICE,
  BOB,
  BOOL,
  BYTES,
  bytesN,
  exactly,
  high,
  int,
  join,
  repeat,
  required,
  ruling,
  section,
  SIDE,
  STRING,
  uint,
  utf8,
  word,
  negative,
  onStack,
  type Case,
} from "./write.ts";

const ufixed = (bits: number, places: number): Type => ({
  kind: "ufixed",
  bits,
  places,
});
const fixed = (bits: number, places: number): Type => ({
  kind: "fixed",
  bits,
  places,
});

const enumOf = (count: number): Type => ({
  kind: "enum",
  values: Array.from({ length: count }, (_, index) => `M${index}`),
});

const parameters = { type: { kind: "tuple", contains: [] } as Type };
const EXTERNAL: Type = {
  kind: "function",
  external: true,
  contains: { parameters },
};
const INTERNAL: Type = {
  kind: "function",
  internal: true,
  contains: { parameters },
};
const CALLBACK = join(ALICE, "0xa9059cbb");

export const integers = section("integer", "Integers", "elementary#integers", [
  required("zero", "Zero has one digit.", exactly(uint(8), "0x00", "0")),
  required(
    "big-endian",
    "The first byte is the most significant.",
    exactly(uint(16), "0x0102", "258"),
  ),
  required(
    "uint8-max",
    "The top bit of a `uint` is not a sign.",
    exactly(uint(8), "0xff", "255"),
  ),
  required(
    "uint24",
    "A width need not be a power of two.",
    exactly(uint(24), "0x800001", "8388609"),
  ),
  required(
    "past-double",
    "2^53 + 1 does not survive floating point.",
    exactly(uint(64), "0x0020000000000001", "9007199254740993"),
  ),
  required(
    "uint64-max",
    "The largest `uint64` does not fit a signed 64-bit integer.",
    exactly(uint(64), repeat("ff", 8), "18446744073709551615"),
  ),
  required(
    "uint256-max",
    "The largest `uint256` is written out in full.",
    exactly(uint(), repeat("ff", 32), String(2n ** 256n - 1n)),
  ),
  required(
    "int8-max",
    "With its top bit clear, an `int` is not negative.",
    exactly(int(8), "0x7f", "127"),
  ),
  required(
    "int8-min",
    "The top bit alone is the smallest value.",
    exactly(int(8), "0x80", "-128"),
  ),
  required(
    "minus-one",
    "In two's complement, all bits set is −1.",
    exactly(int(8), "0xff", "-1"),
  ),
  required(
    "int24",
    "The sign is the top bit of the type's own width.",
    exactly(int(24), "0xffff06", "-250"),
  ),
  required(
    "sign-in-first-byte",
    "The top bit of a later byte is not a sign.",
    exactly(int(16), "0x00ff", "255"),
  ),
  required(
    "int256-max",
    "The largest `int256` is 2^255 − 1.",
    exactly(int(), negative("0x").replace("f", "7"), String(2n ** 255n - 1n)),
  ),
  required(
    "int256-min",
    "The smallest `int256` is −2^255.",
    exactly(int(), high("0x80"), String(-(2n ** 255n))),
  ),
]);

export const fixedPoint = section(
  "fixed",
  "Fixed-point numbers",
  "elementary#fixed-point",
  [
    required(
      "places",
      "`places` counts decimal digits, not bits.",
      exactly(ufixed(16, 2), "0x04d2", "12.34"),
    ),
    required(
      "trailing-zeros",
      "A fraction is written without zeros at its end.",
      exactly(ufixed(16, 2), "0x0096", "1.5"),
    ),
    required(
      "whole",
      "A whole number has no point, and keeps its own zeros.",
      exactly(ufixed(16, 2), "0x03e8", "10"),
    ),
    required(
      "zero",
      "Zero is `0`, however many places it has.",
      exactly(fixed(16, 2), "0x0000", "0"),
    ),
    required(
      "below-one",
      "Zeros fill the places between the point and the digits.",
      exactly(ufixed(8, 4), "0x07", "0.0007"),
    ),
    required(
      "negative",
      "The sign applies to the whole number, and is not rounded down into it.",
      exactly(fixed(16, 2), "0xff6a", "-1.5"),
    ),
    required(
      "negative-below-one",
      "A number between −1 and 0 keeps its sign.",
      exactly(fixed(8, 3), "0xfb", "-0.005"),
    ),
    required(
      "min",
      "The smallest `fixed8x1` is −128 tenths.",
      exactly(fixed(8, 1), "0x80", "-12.8"),
    ),
    required(
      "max",
      "The largest `fixed8x1` is 127 tenths.",
      exactly(fixed(8, 1), "0x7f", "12.7"),
    ),
    required(
      "exact",
      "All 39 digits are kept, which is more than a default decimal type holds.",
      exactly(
        ufixed(128, 18),
        repeat("ff", 16),
        "340282366920938463463.374607431768211455",
      ),
    ),
    required(
      "most-places",
      "A number with 80 places is written without an exponent.",
      exactly(ufixed(8, 80), "0x01", `0.${"0".repeat(79)}1`),
    ),
    since(
      "0.1.0-draft.3",
      required(
        "no-places",
        "With no places, every digit is before the point.",
        exactly(fixed(16, 0), "0xfb1e", "-1250"),
      ),
    ),
  ],
);

export const others = section(
  "kind",
  "Booleans, enums, addresses and functions",
  "elementary#other-kinds",
  [
    required("false", "0 is false.", exactly(BOOL, "0x00", false)),
    required("true", "1 is true.", exactly(BOOL, "0x01", true)),
    required(
      "enum-first",
      "An enum's members are numbered from 0.",
      exactly(SIDE, "0x00", "Buy"),
    ),
    required(
      "enum-last",
      "The last member's number is one less than the count.",
      exactly(SIDE, "0x02", "Hold"),
    ),
    required(
      "enum-of-one",
      "An enum with a single member still takes a byte.",
      exactly(enumOf(1), "0x00", "M0"),
    ),
    required(
      "enum-two-bytes",
      "An enum of 257 members takes two bytes.",
      exactly(enumOf(257), "0x0100", "M256"),
    ),
    required(
      "enum-of-numbers",
      "The bytes are a position in `values`, even if its members are numbers.",
      exactly({ kind: "enum", values: [1, 0, 20] }, "0x01", "0"),
    ),
    required(
      "address",
      "An address is written with the checksum of EIP-55.",
      exactly(ADDRESS, join(ALICE), ALICE),
    ),
    required(
      "address-zero",
      "An address keeps all 40 digits.",
      exactly(ADDRESS, repeat("00", 20), repeat("00", 20)),
    ),
    required(
      "address-payable",
      "`payable` does not change how an address is read.",
      exactly({ kind: "address", payable: true }, join(BOB), BOB),
    ),
    required(
      "contract",
      "A contract is its address.",
      exactly(
        { kind: "contract", definition: { name: "Token" } },
        join(BOB),
        BOB,
      ),
    ),
    required(
      "external-function",
      "An external function is an address and a selector, written as bytes.",
      exactly(EXTERNAL, CALLBACK, CALLBACK),
    ),
    required(
      "internal-function",
      "An internal function is the bytes of its region.",
      exactly(INTERNAL, "0x000000000000002a", "0x000000000000002a"),
    ),
  ],
);

export const text = section(
  "bytes",
  "Bytes and text in one region",
  "elementary#bytes",
  [
    required(
      "bytes1",
      "A single byte is hex, not a number.",
      exactly(bytesN(1), "0x0a", "0x0a"),
    ),
    required(
      "zeros",
      "Zeros at both ends are part of the value.",
      exactly(bytesN(4), "0x00abcd00", "0x00abcd00"),
    ),
    required(
      "bytes32",
      "A `bytes32` fills a word.",
      exactly(bytesN(32), high("0xc0ffee"), high("0xc0ffee")),
    ),
    required(
      "past-a-word",
      "A `size` can be above 32.",
      exactly(bytesN(33), repeat("ab", 33), repeat("ab", 33)),
    ),
    required(
      "dynamic",
      "Without a `size`, the value is all of the region, even if it looks padded.",
      exactly(BYTES, high("0x6869"), high("0x6869")),
    ),
    required("empty", "No bytes are written `0x`.", exactly(BYTES, "0x", "0x")),
    required(
      "utf-8",
      "A string is UTF-8 unless its type says otherwise.",
      exactly(STRING, "0x61c3a9e282acf09f9880", "aé€😀"),
    ),
    required(
      "empty-string",
      "No bytes are the empty string.",
      exactly(STRING, "0x", ""),
    ),
    required(
      "nul",
      "A zero byte neither ends a string nor is trimmed from it.",
      exactly(STRING, "0x61006200", "a\0b\0"),
    ),
    required(
      "replacement-character",
      "A U+FFFD that is really in the bytes is valid text.",
      exactly(STRING, "0xefbfbd", "\ufffd"),
    ),
    required(
      "encoding",
      "A string is read in its type's `encoding`.",
      exactly({ kind: "string", encoding: "utf-16le" }, "0x6800e900", "hé"),
    ),
    required(
      "encoding-label",
      "An `encoding` is a WHATWG label, so `latin1` means windows-1252.",
      exactly({ kind: "string", encoding: "latin1" }, "0x80e9", "€é"),
    ),
    ruling(
      "byte-order-mark",
      "A byte order mark stays in the text.",
      exactly(STRING, "0xefbbbf61", "\ufeffa"),
    ),
  ],
);

export const words = section(
  "word",
  "Values in a whole word",
  "elementary#padding",
  [
    required(
      "uint",
      "A `uint` is at the low end of a word.",
      onStack(uint(16), word(0x0102), "258"),
    ),
    required(
      "int-positive",
      "An `int` that is not negative is padded with zeros.",
      onStack(int(16), word(0x7fff), "32767"),
    ),
    required(
      "int-negative",
      "A negative `int` is padded with `0xff`.",
      onStack(int(16), negative("0x8000"), "-32768"),
    ),
    required(
      "fixed-negative",
      "A negative `fixed` is padded as an `int` is.",
      onStack(fixed(16, 2), negative("0xff6a"), "-1.5"),
    ),
    required(
      "ufixed",
      "A `ufixed` is padded with zeros, even if its top bit is set.",
      onStack(ufixed(8, 1), word(0xff), "25.5"),
    ),
    required(
      "bool",
      "A boolean is in the last byte.",
      onStack(BOOL, word(1), true),
    ),
    required(
      "enum",
      "An enum's number is at the low end.",
      onStack(SIDE, word(1), "Sell"),
    ),
    required(
      "address",
      "An address is at the low end, as a `uint160` is.",
      onStack(ADDRESS, word(BOB), BOB),
    ),
    required(
      "contract",
      "A contract is at the low end, as an address is.",
      onStack({ kind: "contract" }, word(ALICE), ALICE),
    ),
    required(
      "bytes",
      "A `bytesN` is at the high end.",
      onStack(bytesN(4), high("0x80c0ff00"), "0x80c0ff00"),
    ),
    required(
      "external-function",
      "In a word of memory, an external function is at the high end.",
      exactly(EXTERNAL, high(CALLBACK), CALLBACK),
    ),
    required(
      "part-of-a-word",
      "Padding need not fill a whole word.",
      exactly(int(8), "0xfffffffd", "-3"),
    ),
  ],
);

/** `bool open; int16 delta; bytes3 tag; address owner;` in one slot, from its low end. */
const PACKED = word(join(ALICE, utf8("tea"), "0xfffe", "0x00"));

const packed = (
  type: Type,
  offset: number,
  length: number,
  expected: Case["expected"],
): Case => ({
  type,
  pointer: { location: "storage", slot: 0, offset, length },
  state: { storage: { "0x0": PACKED } },
  expected,
});

export const packing = section(
  "packed",
  "Values that share a slot",
  "elementary#packed",
  [
    required(
      "bool",
      "A neighbour's bytes do not make a false boolean true.",
      packed(BOOL, 31, 1, false),
    ),
    required(
      "int",
      "A packed `int` is negative without any `0xff` padding.",
      packed(int(16), 29, 2, "-2"),
    ),
    required(
      "bytes",
      "A packed `bytesN` is where its region says, not at the high end of the slot.",
      packed(bytesN(3), 26, 3, "0x746561"),
    ),
    required(
      "address",
      "A packed address need not be at the low end of its slot.",
      packed(ADDRESS, 6, 20, ALICE),
    ),
  ],
);

const invalid = (type: Type, bytes: string): Case =>
  exactly(type, bytes, { bytes });

export const invalids = section(
  "invalid",
  "Bytes that are not a value",
  "elementary#invalid",
  [
    ruling("bool", "2 is neither false nor true.", invalid(BOOL, "0x02")),
    ruling("enum", "An enum of three has no member 3.", invalid(SIDE, "0x03")),
    ruling(
      "enum-in-a-word",
      "The result has all of the region's bytes, padding included.",
      invalid(SIDE, word(3)),
    ),
    ruling(
      "uint-padding",
      "256 is not a `uint8`, though its low byte is.",
      invalid(uint(8), word(0x100)),
    ),
    ruling(
      "uint-sign-extended",
      "A `uint` is never padded with `0xff`.",
      invalid(uint(8), negative("0xff")),
    ),
    ruling(
      "int-not-extended",
      "A negative `int` must not be padded with zeros.",
      invalid(int(8), word(0xff)),
    ),
    ruling(
      "int-wrongly-extended",
      "A positive `int` must not be padded with `0xff`.",
      invalid(int(8), negative("0x7f")),
    ),
    ruling(
      "bool-padding",
      "Every byte of the padding counts.",
      invalid(BOOL, join("0x01", repeat("00", 30), "0x01")),
    ),
    ruling(
      "address-padding",
      "The 12 bytes before an address must be zero.",
      invalid(ADDRESS, word(join("0x01", ALICE))),
    ),
    ruling(
      "bytes-at-the-low-end",
      "A `bytes4` that is aligned as a number has dirty padding.",
      invalid(bytesN(4), word(0xa9059cbb)),
    ),
    ruling(
      "utf-8",
      "`0xff` is never part of UTF-8.",
      invalid(STRING, "0x61ff62"),
    ),
    ruling(
      "utf-8-truncated",
      "A string must not end inside a character.",
      invalid(STRING, "0x61e282"),
    ),
    ruling(
      "utf-8-overlong",
      "A character must have its shortest encoding.",
      invalid(STRING, "0xc0af"),
    ),
    ruling(
      "utf-8-surrogate",
      "A surrogate is not a character.",
      invalid(STRING, "0xeda080"),
    ),
    ruling(
      "unknown-kind",
      "Of a kind that the decoder does not know, only the bytes can be shown.",
      invalid(
        { kind: "float", class: "elementary" } as unknown as Type,
        "0x3fc00000",
      ),
    ),
  ],
);

export const narrow = section(
  "narrow",
  "Regions that are narrower than the type",
  "elementary#narrow",
  [
    ruling(
      "uint",
      "A number is read from the bytes that are there.",
      exactly(uint(), "0x0100", "256"),
    ),
    ruling(
      "int",
      "The sign is then the top bit of the region.",
      exactly(int(), "0xfe", "-2"),
    ),
    ruling(
      "address",
      "An address is padded on the left to 20 bytes.",
      exactly(ADDRESS, "0x01", join(repeat("00", 19), "0x01")),
    ),
    ruling(
      "bytes",
      "A `bytesN` with bytes missing is not a value.",
      invalid(bytesN(4), "0xc0ff"),
    ),
  ],
);
