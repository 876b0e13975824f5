// A whole value decoder in its simplest form, which the guide teaches. It needs
// only a pointer's regions in order, and trusts them to follow solc's convention.
import type { Pointer, Type } from "ethdebug-handbook/format";
import { Data } from "ethdebug-handbook/pointers";
import { resolve } from "../../src/reference/values/types.ts";
import { readValue } from "./elementary.ts";
import type { Inputs, Json, Region } from "./inputs.ts";
import { findKeys } from "./keys.ts";

export async function decodeVariable(
  type: Type.Specifier,
  pointer: Pointer,
  inputs: Inputs,
): Promise<Json> {
  const regions = await inputs.evaluate(pointer);
  // An address only leads the pointer to a value, and is no part of it.
  const queue = regions.filter((region) => !isCalled("address", region));
  return decodeNext(type, queue, inputs);
}

/** A nested region's name has prefixes: `item-note-length` is a `length`. */
function isCalled(word: string, { name = "" }: Region): boolean {
  return name === word || name.endsWith(`-${word}`);
}

/** Decodes one value, and removes its regions from the front of the queue. */
async function decodeNext(
  specifier: Type.Specifier,
  queue: Region[],
  inputs: Inputs,
): Promise<Json> {
  const { type, id } = resolve(specifier, inputs.types);
  switch (type.kind) {
    case "struct":
    case "tuple":
      return decodeMembers(type, queue, inputs);
    case "array":
      return decodeItems(type, queue, inputs);
    case "mapping":
      return decodeEntries(type, id, take(queue), inputs);
    default: {
      const { bytes } = isDynamic(type) ? takeContents(queue) : take(queue);
      return readValue(type, bytes) ?? { bytes: bytes.toHex() };
    }
  }
}

function take(queue: Region[]): Region {
  const region = queue.shift();
  if (!region) throw new Error("The type needs more regions than there are.");
  return region;
}

async function decodeMembers(
  type: Type.Of<"struct" | "tuple">,
  queue: Region[],
  inputs: Inputs,
): Promise<Json> {
  const members: [string, Json][] = [];
  for (const [index, member] of type.contains.entries()) {
    const value = await decodeNext(member.type, queue, inputs);
    members.push([member.name ?? String(index), value]);
  }
  return type.kind === "struct"
    ? Object.fromEntries(members)
    : members.map(([, value]) => value);
}

async function decodeItems(
  type: Type.Of<"array">,
  queue: Region[],
  inputs: Inputs,
): Promise<Json> {
  const count =
    type.count === undefined ? take(queue).bytes.asUint() : BigInt(type.count);
  const items: Json[] = [];
  while (items.length < count)
    items.push(await decodeNext(type.contains.type, queue, inputs));
  return items;
}

function isDynamic(type: Type): boolean {
  return (
    type.kind === "string" || (type.kind === "bytes" && type.size === undefined)
  );
}

/** The pointer has already used the length: the contents are just that long. */
function takeContents(queue: Region[]): Region {
  let region = take(queue);
  while (isCalled("length", region) || isCalled("length-flag", region))
    region = take(queue);
  return region;
}

async function decodeEntries(
  { contains }: Type.Of<"mapping">,
  id: string | undefined,
  { location, slot }: Region,
  inputs: Inputs,
): Promise<Json> {
  if (id === undefined || slot === undefined)
    throw new Error("A mapping needs a type id and a base slot.");
  const keyType = resolve(contains.key.type, inputs.types).type;
  const entries: [string, Json][] = [];
  for (const key of findKeys(slot, keyType, inputs.hashed)) {
    const pointer = entryPointer(`${location}-${id}`, slot, key);
    const value = await decodeVariable(contains.value.type, pointer, inputs);
    entries.push([String(readValue(keyType, key) ?? key.toHex()), value]);
  }
  return Object.fromEntries(entries);
}

function entryPointer(template: string, slot: bigint, key: Data): Pointer {
  return {
    define: {
      slot: Data.fromUint(slot).resizeTo(32).toHex(),
      // "0x" is not a valid literal, so no bytes are written as an empty join.
      key: key.length > 0 ? key.toHex() : { "~concat": [] },
    },
    in: { template },
  };
}
