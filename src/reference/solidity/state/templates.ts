import type { Pointer, Type } from "../../format/index.ts";
import { literal } from "../../values/literals.ts";
import { resolve } from "../../values/types.ts";
import { templateName } from "../names.ts";
import { packedWidth, placeMembers, slotsOf, type Types } from "./layout.ts";

type Expression = Pointer.Expression;

const location = "storage";
const HASH_OF_SLOT: Expression = { "~keccak256": [{ "~wordsized": "slot" }] };

/** Gives the pointer to a value of a type that starts at a slot. */
type Locate = (
  type: Type.Specifier,
  slot: Expression,
  name: string,
  offset?: Expression,
) => Pointer;

/**
 * Adds the `storage-` template of a struct, array, mapping or string, and those
 * of the types inside it, where `templates` lacks them.
 */
export function addTemplate(
  specifier: Type.Specifier,
  types: Types,
  templates: Pointer.Templates,
  seen = new Set<string>(),
): string {
  const { type, id } = resolve(specifier, types);
  const template = templateName(location, id!);
  // A struct may hold itself.
  if (seen.has(template)) return template;
  seen.add(template);
  const expect = type.kind === "mapping" ? ["slot", "key"] : ["slot"];
  const locate: Locate = (inner, slot, name, offset = 0) => {
    const length = packedWidth(inner, types);
    if (length !== undefined) {
      const fromHighEnd: Expression = { "~difference": [32 - length, offset] };
      return { name, location, slot, offset: fromHighEnd, length };
    }
    const template = addTemplate(inner, types, templates, seen);
    return resolve(inner, types).type.kind === "mapping"
      ? { name, location, slot }
      : { define: { slot }, in: { template } };
  };
  const body = bodyOf(type, types, locate);
  templates[template] ??= { expect, for: body };
  return template;
}

function bodyOf(type: Type, types: Types, locate: Locate): Pointer {
  switch (type.kind) {
    case "struct":
      return {
        group: placeMembers(type, types).map(({ member, slot, offset }) =>
          locate(
            member.type,
            { "~sum": ["slot", literal(slot)] },
            member.name!,
            offset,
          ),
        ),
      };
    case "mapping": {
      const { key, value } = type.contains;
      const padded = packedWidth(key.type, types) !== undefined;
      const hashed: Expression = padded ? { "~wordsized": "key" } : "key";
      const slot: Expression = {
        "~keccak256": [hashed, { "~wordsized": "slot" }],
      };
      return locate(value.type, slot, "value");
    }
    case "array":
      return arrayBody(type, types, locate);
    default:
      return BYTES;
  }
}

function arrayBody(
  { contains: { type }, count }: Type.Of<"array">,
  types: Types,
  locate: Locate,
): Pointer {
  const width = packedWidth(type, types) ?? 32;
  const perSlot = Math.floor(32 / width);
  const row: Expression = { "~quotient": ["index", perSlot] };
  const start = count === undefined ? HASH_OF_SLOT : "slot";
  const is = locate(
    type,
    { "~sum": [start, { "~product": [row, literal(slotsOf(type, types))] }] },
    "item",
    { "~product": [{ "~remainder": ["index", perSlot] }, width] },
  );
  if (count !== undefined) return { list: { count, each: "index", is } };
  return {
    group: [
      { name: "length", location, slot: "slot" },
      { list: { count: { "~read": "length" }, each: "index", is } },
    ],
  };
}

const half = (name: string): Expression => ({
  "~quotient": [{ "~read": name }, 2],
});

/** An odd last byte means that the bytes are at the slot's hash, and not in the slot. */
const BYTES: Pointer = {
  group: [
    { name: "length-flag", location, slot: "slot", offset: 31, length: 1 },
    {
      if: { "~remainder": [{ "~read": "length-flag" }, 2] },
      then: {
        group: [
          { name: "long-length", location, slot: "slot" },
          {
            name: "data",
            location,
            slot: HASH_OF_SLOT,
            length: half("long-length"),
          },
        ],
      },
      else: {
        name: "data",
        location,
        slot: "slot",
        length: half("length-flag"),
      },
    },
  ],
};
