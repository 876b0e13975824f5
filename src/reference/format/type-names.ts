// Reads the name of a Solidity type, so that a message can show the type that
// says the same in the format.
import type { Type } from "./types/index.ts";

const MAX_LENGTH = 100;

/** Undefined for any other text. The sizes in a name are taken as they are. */
export function fromTypeName(name: unknown): Type | undefined {
  if (typeof name !== "string" || name.length > MAX_LENGTH) return undefined;
  return array(name) ?? mapping(name) ?? elementary(name);
}

function array(name: string): Type | undefined {
  const [, item, count] = /^(.+)\[(\d{0,15})\]$/.exec(name) ?? [];
  const type = fromTypeName(item);
  if (!type) return undefined;
  const size = count ? { count: Number(count) } : {};
  return { kind: "array", contains: { type }, ...size };
}

function mapping(name: string): Type | undefined {
  const [, ...parts] = /^mapping ?\((\w+) ?=> ?(.+)\)$/.exec(name) ?? [];
  const [key, value] = parts.map(fromTypeName);
  if (!key || !value) return undefined;
  return {
    kind: "mapping",
    contains: { key: { type: key }, value: { type: value } },
  };
}

function elementary(name: string): Type | undefined {
  if (name === "address payable") return { kind: "address", payable: true };
  const [, kind, size, places] =
    /^([a-z]+)(?:(\d{1,3})(?:x(\d\d?))?)?$/.exec(name) ?? [];
  if (places) {
    return kind === "fixed" || kind === "ufixed"
      ? { kind, bits: Number(size), places: Number(places) }
      : undefined;
  }
  if (kind === "uint" || kind === "int")
    return { kind, bits: Number(size ?? 256) };
  if (kind === "bytes") return size ? { kind, size: Number(size) } : { kind };
  const plain = kind === "bool" || kind === "address" || kind === "string";
  return plain && !size ? { kind } : undefined;
}
