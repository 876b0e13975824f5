import { againstFormat, prepend, sinceDraft3, subject } from "./mistake.ts";

const DEFAULT_LENGTH = "offset < size ? size - offset : 0n";
const CHECK =
  'if (start + length > all.length) fail("out-of-range", "too few bytes");';
const ALL = "const all = computedBytes(scope);";
const SLICE = "return all.slice(Number(start), Number(start + length));";
const COMPUTE =
  "return bytes(pointer.expression, { ...scope, self: { pointer, pending } });";

export const virtuals = subject(
  "virtual",
  "Virtual regions",
  [
    againstFormat(
      "default-length-of-segment",
      "Ends a virtual region at a word boundary when it has no `length`.",
      [
        DEFAULT_LENGTH,
        "offset < size ? (size - offset < 32n - (offset % 32n) ? size - offset : 32n - (offset % 32n)) : 0n",
      ],
    ),
    againstFormat(
      "default-length-is-all",
      "Uses the width of the whole expression as the default length, whatever the offset is.",
      [DEFAULT_LENGTH, "size"],
    ),
    againstFormat(
      "offset-from-low-end",
      "Counts a virtual region's offset from the last byte.",
      prepend(SLICE, "start = BigInt(all.length) - start - length;"),
    ),
    againstFormat(
      "offset-modulo-word",
      "Takes a virtual region's offset modulo 32.",
      prepend(SLICE, "start %= 32n;"),
    ),
    againstFormat(
      "padded-to-word",
      "Pads the computed bytes to a word before it takes a part of them.",
      [
        ALL,
        'const all = hexToBytes(bytesToHex(computedBytes(scope)).padStart(64, "0"));',
      ],
    ),
    againstFormat(
      "zeros-past-end",
      "Reads zeros past the end of the computed bytes, as it does in memory.",
      [
        CHECK,
        "spend(length, scope); return new Uint8Array(Number(length)).map((_, index) => all[Number(start) + index] ?? 0);",
      ],
    ),
    againstFormat(
      "offset-unchecked",
      "Checks only the length against the computed bytes, and forgets the offset.",
      ["start + length > all.length", "length > all.length"],
    ),
    againstFormat(
      "empty-unchecked",
      "Accepts a region of no bytes at an offset past the end.",
      [
        "start + length > all.length",
        "length > 0n && start + length > all.length",
      ],
    ),
    againstFormat(
      "empty-at-end-fails",
      "Refuses a region of no bytes that starts exactly at the end.",
      [
        "start + length > all.length",
        "start >= all.length || start + length > all.length",
      ],
    ),
    againstFormat(
      "integer-as-word",
      "Accepts an integer as the `expression`, and makes it 32 bytes.",
      prepend(
        COMPUTE,
        'if (typeof evaluate(pointer.expression, { ...scope, self: { pointer, pending } }) === "bigint") return resize(32n, pointer.expression, scope);',
      ),
    ),
    againstFormat(
      "expression-sees-this",
      "Lets the `expression` look up a field of `~this`.",
      [
        'const pending: Field[] = ["slot", "offset", "length"];',
        'const pending = "length" in pointer ? scope.self.pending : [...scope.self.pending, "length"];',
      ],
    ),
    againstFormat(
      "cannot-be-named",
      "Does not let a later expression name a virtual region.",
      [
        "region.name === name",
        'region.name === name && region.location !== "virtual"',
      ],
    ),
    againstFormat(
      "read-gives-all",
      "Gives all the computed bytes from a `~read`, whatever the region's offset and length.",
      [
        "length, start, bytes });",
        'length, start, bytes, all: location === "virtual" ? computedBytes(scope) : bytes });',
      ],
      ["findRegion(operand, scope).bytes", "findRegion(operand, scope).all"],
    ),
  ].map(sinceDraft3),
);
