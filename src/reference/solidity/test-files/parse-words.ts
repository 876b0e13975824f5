import { bytesToUnprefixedHex, utf8ToBytes } from "@ethereumjs/util";
import type { HexString } from "../abi/parameters.ts";
import type { Decimals } from "../abi/spell-bytes.ts";
import type { Scanner } from "./scanner.ts";

type Side = "left" | "right";

/** Hex digits, the side of a word that they keep to unless told otherwise, and the number if it is in decimal. */
type Literal = [digits: string, side: Side | undefined, decimal?: bigint];

export interface Words {
  data: HexString;
  decimals: Decimals;
}

export const NO_WORDS: Words = { data: "0x", decimals: new Map() };

const ESCAPES: Record<string, string> = {
  "0": "00",
  t: "09",
  n: "0a",
  r: "0d",
  '"': "22",
  "\\": "5c",
};

/** Reads values that are separated by commas, and stops right after the last. */
export function parseWords(scanner: Scanner): Words {
  let digits = "";
  const decimals = new Map<number, bigint>();
  do {
    scanner.skipLines();
    const [word, decimal] = parseWord(scanner);
    if (decimal !== undefined) decimals.set(digits.length / 2, decimal);
    digits += word;
  } while (scanner.takeComma());
  return { data: `0x${digits}`, decimals };
}

export function parseWord(
  scanner: Scanner,
): [digits: string, decimal?: bigint] {
  const forced = scanner.take(/(left|right) *\( */y)?.[1];
  const [digits, natural, decimal] = parseLiteral(scanner);
  if (forced) scanner.expect(/ *\)/y, '")"');
  const side = forced ?? natural;
  if (!side) return [digits];
  const width = 64 * Math.max(1, Math.ceil(digits.length / 64));
  return side === "left"
    ? [digits.padEnd(width, "0")]
    : [digits.padStart(width, "0"), decimal];
}

function parseLiteral(scanner: Scanner): Literal {
  const start = scanner.offset;
  if (scanner.take(/hex"/y)) {
    const digits = scanner.take(/[\da-f_]*/iy)![0].replaceAll("_", "");
    scanner.expect(/"/y, "a hex digit or a closing quote");
    if (digits.length % 2 !== 0)
      scanner.fail("a hex string takes an even number of digits", start);
    return [digits.toLowerCase(), undefined];
  }
  if (scanner.take(/"/y)) return [parseText(scanner), "left"];
  const [token] = scanner.expect(
    /(true|false|0x[\da-fA-F]+|-?\d+(\.\d+)?)(?![\w.])/y,
    'a value: a number, true, false, "text" or hex"00"',
  );
  const digits = digitsOf(token);
  if (digits === undefined || digits.length > 64)
    scanner.fail(
      'this number does not fit in 32 bytes, which hold -2^255 to 2^256 - 1: write longer data as hex"…"',
      start,
    );
  if (token.includes("."))
    scanner.fractions.push({ from: start, to: scanner.offset });
  const decimal = /^-?\d+$/.test(token) ? BigInt(token) : undefined;
  return [digits.length % 2 === 0 ? digits : `0${digits}`, "right", decimal];
}

function digitsOf(token: string): string | undefined {
  if (token === "true" || token === "false")
    return token === "true" ? "1" : "0";
  // Leading zeros count in `left(0x0001)`.
  if (token.startsWith("0x")) return token.slice(2).toLowerCase();
  // A fixed-point number is stored as its digits.
  const number = BigInt(token.replace(".", ""));
  if (number < -(1n << 255n)) return undefined;
  return (number < 0n ? BigInt.asUintN(256, number) : number).toString(16);
}

/** A word processor may have turned only the second quote. */
function refuseOpenString(scanner: Scanner, start: number): never {
  const at = scanner.text.slice(start, scanner.offset).search(/[“”]/);
  if (at >= 0) scanner.offset = start + at;
  return scanner.expect(/"/y, "a closing quote") as never;
}

function parseText(scanner: Scanner): string {
  const start = scanner.offset;
  let digits = "";
  for (;;) {
    digits += bytesToUnprefixedHex(
      utf8ToBytes(scanner.take(/[^"\\\r\n]*/y)![0]),
    );
    if (!scanner.peek(/["\\]/y)) refuseOpenString(scanner, start);
    if (scanner.take(/["\\]/y)![0] === '"') return digits;
    const [escape, byte] = scanner.expect(
      /x([\da-fA-F]{2})|[0tnr"\\]/y,
      'an escape: \\xNN, \\n, \\r, \\t, \\0, \\" or \\\\',
    );
    digits += byte?.toLowerCase() ?? ESCAPES[escape];
  }
}
