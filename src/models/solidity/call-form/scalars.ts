import { Address, Hex as Hexes } from "ox";
import type { HexString } from "../../../reference/solidity/abi/parameters.ts";
import {
  isWithin,
  rangeOf,
  widthOf,
} from "../../../reference/solidity/abi/ranges.ts";

/** Text in a form that does not fit its type. */
export class ArgumentError extends Error {
  override name = "ArgumentError";

  constructor(
    /** Such as `amount` or `orders[2].price`. */
    readonly argument: string,
    readonly reason: string,
    /** Which field of the form, if it is one of the arguments. */
    readonly index?: number,
  ) {
    super(`${argument}: ${reason}`);
  }
}

export type RejectArgument = (reason: string) => never;

const DECIMALS: Record<string, number> = { wei: 0, gwei: 9, ether: 18 };

/** Reads a value of any type but an array or a tuple, into the form that ox encodes. */
export function readScalar(
  type: string,
  text: string,
  fail: RejectArgument,
): unknown {
  if (type === "string") return Hexes.fromString(text);
  if (type === "bytes") return readBytes(text || "0x", undefined, fail);
  if (text === "") fail(`enter a value of type ${type}`);
  if (type === "bool") return readBool(text, fail);
  if (type === "address") return readAddress(text, fail);
  const width = widthOf(type);
  if (width) return readBytes(text, width, fail);
  const range =
    rangeOf(type) ?? fail(`the type ${type} cannot be entered here`);
  const number = readInteger(text, fail);
  if (!isWithin(range, number))
    fail(
      `${text} does not fit ${type}, which holds ${range.least} to ${range.most}: enter a number in that range`,
    );
  return number;
}

/** Takes Solidity's spellings: `-7`, `0xff`, `1_000`, `2e18`, `1.5 ether`. */
function readInteger(text: string, fail: RejectArgument): bigint {
  const plain = text.replace(/(?<=[\da-f])_(?=[\da-f])/gi, "");
  const hex = /^(-?)(0x[\da-f]+)$/i.exec(plain);
  if (hex) return hex[1] ? -BigInt(hex[2]) : BigInt(hex[2]);
  const match = /^(-?\d+)(?:\.(\d+))?(?:e(\d\d?))?\s*(wei|gwei|ether)?$/.exec(
    plain,
  );
  if (!match) fail(`"${text}" is not a number such as 42, 0x2a or 1.5 ether`);
  const [, whole, fraction = "", exponent = "0", unit = "wei"] = match;
  const scaled =
    BigInt(whole + fraction) * 10n ** BigInt(Number(exponent) + DECIMALS[unit]);
  const divisor = 10n ** BigInt(fraction.length);
  // `1.000` is one to some readers and a thousand to others.
  if (scaled % divisor !== 0n || /^-?\d+\.\d+\s*(wei)?$/.test(plain))
    fail(`${text} is not written as a whole number`);
  return scaled / divisor;
}

function readBool(text: string, fail: RejectArgument): boolean {
  if (!/^(true|false)$/i.test(text)) fail(`"${text}" is not true or false`);
  return text.toLowerCase() === "true";
}

function readAddress(text: string, fail: RejectArgument): HexString {
  if (!/^0x[\da-f]{40}$/i.test(text))
    fail(`"${text}" is not an address, which is 0x and 40 hex digits`);
  const address = text.toLowerCase() as HexString;
  const mixedCase = /[a-f]/.test(text) && /[A-F]/.test(text);
  if (mixedCase && Address.checksum(address) !== text)
    fail(`${text} has a wrong checksum: check it, or write it in lower case`);
  return address;
}

function readBytes(
  text: string,
  size: number | undefined,
  fail: RejectArgument,
): HexString {
  if (!/^0x[\da-f]*$/i.test(text) || text.length % 2 !== 0)
    fail(`"${text}" is not bytes, which are 0x and pairs of hex digits`);
  const given = text.length / 2 - 1;
  if (size !== undefined && given !== size)
    fail(`it takes exactly ${size} bytes, and ${text} has ${given}`);
  return text.toLowerCase() as HexString;
}
