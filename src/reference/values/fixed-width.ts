import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { Type } from "../format/index.ts";
import { Data } from "../pointers/index.ts";
import type { Content } from "./node.ts";

/** How many bytes a value of a type takes, if it is always the same. */
export function widthOf(type: Type): number | undefined {
  switch (type.kind) {
    case "uint":
    case "int":
    case "ufixed":
    case "fixed":
      return type.bits / 8;
    case "bool":
      return 1;
    case "enum":
      return Data.fromNumber(Math.max(type.values.length - 1, 1)).length;
    case "address":
    case "contract":
      return 20;
    case "bytes":
      return type.size;
    case "function":
      return type.external ? 24 : undefined;
    default:
      return undefined;
  }
}

/**
 * A region may be wider than its value, as a stack word is. Removes the
 * padding, and says whether it is clean: what Solidity would have put there.
 */
export function unpad(type: Type, data: Data): { own: Data; clean: boolean } {
  const extra = data.length - (widthOf(type) ?? data.length);
  if (extra <= 0) return { own: data, clean: true };
  const atHighEnd = type.kind === "bytes" || type.kind === "function";
  const own = atHighEnd ? data.subarray(0, -extra) : data.subarray(extra);
  const padding = atHighEnd ? data.subarray(-extra) : data.subarray(0, extra);
  const signed = type.kind === "int" || type.kind === "fixed";
  const fill = signed && own[0] >= 0x80 ? 0xff : 0;
  return { own: own as Data, clean: padding.every((byte) => byte === fill) };
}

/** Reads a value of fixed width. The raw bytes are kept, whatever they hold. */
export function decodeWord(type: Type, data: Data): Content {
  const { own, clean } = unpad(type, data);
  return {
    bytes: data.toHex(),
    ...(!clean && { problem: "the padding around the value is not clean" }),
    ...interpret(type, own),
  };
}

function interpret(type: Type, data: Data): Content {
  const number = data.asUint();
  const signed = () => BigInt.asIntN(data.length * 8, number);
  switch (type.kind) {
    case "uint":
      return { value: String(number) };
    case "int":
      return { value: String(signed()) };
    case "ufixed":
      return { value: withPoint(number, type.places) };
    case "fixed":
      return { value: withPoint(signed(), type.places) };
    case "bool":
      return number > 1n
        ? { problem: `${number} is neither false (0) nor true (1)` }
        : { value: number === 1n };
    case "enum":
      return enumMember(type.values, number);
    case "address":
    case "contract":
      return { value: checksummed(data.resizeTo(20)) };
    case "bytes":
    case "function":
      return data.length < (widthOf(type) ?? 0)
        ? { problem: `only ${data.length} of ${widthOf(type)} bytes are here` }
        : { value: data.toHex() };
    default:
      return {
        problem: `the format does not say how to read a \`${type.kind}\``,
      };
  }
}

function enumMember(values: unknown[], index: bigint): Content {
  if (index >= values.length)
    return {
      problem: `${index} is out of range for an enum of ${values.length}`,
    };
  const member = values[Number(index)];
  return {
    value: typeof member === "string" ? member : JSON.stringify(member),
  };
}

/** Moves the point in the digits, since dividing would round. */
function withPoint(integer: bigint, places: number): string {
  const sign = integer < 0n ? "-" : "";
  const digits = String(sign ? -integer : integer).padStart(places + 1, "0");
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return sign + digits.slice(0, point) + (fraction && `.${fraction}`);
}

/** EIP-55: a letter is upper case where the hash of the digits has a high nibble. */
export function checksummed(address: Data): string {
  const digits = address.toHex().slice(2);
  const hash = bytesToHex(keccak_256(new TextEncoder().encode(digits)));
  const cased = digits.replace(/[a-f]/g, (letter, at: number) =>
    hash[at] >= "8" ? letter.toUpperCase() : letter,
  );
  return `0x${cased}`;
}
