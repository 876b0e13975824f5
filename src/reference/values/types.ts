import type { Resources, Type } from "../format/index.ts";
import { Undecodable } from "./node.ts";

type Types = Resources["types"];

/** A type with the key that it has in the resources, if it came from there. */
export interface Resolved {
  type: Type;
  id?: string;
}

/** Follows references and aliases to the type that says how to read the bytes. */
export function resolve(specifier: Type.Specifier, types: Types): Resolved {
  const seen = new Set<string>();
  let id: string | undefined;
  while (true) {
    if ("id" in specifier) {
      id = String(specifier.id);
      if (!Object.hasOwn(types, id))
        throw new Undecodable(`the resources have no type \`${id}\``);
      if (seen.has(id))
        throw new Undecodable(`type \`${id}\` is an alias of itself`);
      seen.add(id);
      specifier = types[id];
    } else if (specifier.kind === "alias") specifier = specifier.contains.type;
    else return { type: specifier, id };
  }
}

/** The name and source range of a type's declaration. An alias has its own. */
export function definitionOf(
  specifier: Type.Specifier,
  types: Types,
): Type.Definition | undefined {
  const type = "id" in specifier ? types[specifier.id] : specifier;
  return type && "definition" in type ? type.definition : undefined;
}

/** Spells a type much as Solidity does. `depth` ends one that holds itself without a name. */
export function typeName(
  specifier: Type.Specifier,
  types: Types = {},
  depth = 0,
): string {
  if (depth > 8) return "…";
  if ("id" in specifier) {
    return Object.hasOwn(types, specifier.id)
      ? spell(types[specifier.id], types, depth)
      : String(specifier.id);
  }
  return spell(specifier, types, depth);
}

function spell(type: Type, types: Types, depth: number): string {
  const of = ({ type }: Type.Wrapper) => typeName(type, types, depth + 1);
  if ("definition" in type && type.definition?.name)
    return type.definition.name;
  switch (type.kind) {
    case "uint":
    case "int":
      return `${type.kind}${type.bits}`;
    case "ufixed":
    case "fixed":
      return `${type.kind}${type.bits}x${type.places}`;
    case "bytes":
      return `bytes${type.size ?? ""}`;
    case "address":
      return type.payable ? "address payable" : "address";
    case "alias":
      return of(type.contains);
    case "array":
      return `${of(type.contains)}[${countOf(type)}]`;
    case "mapping":
      return `mapping(${of(type.contains.key)} => ${of(type.contains.value)})`;
    case "tuple":
      return `(${type.contains.map(of).join(", ")})`;
    case "function":
      return `function${of(type.contains.parameters)} ${type.external ? "external" : "internal"}`;
    default:
      return type.kind;
  }
}

/** A JSON number above 2^53 − 1 may have been rounded, so its digits are not shown. */
function countOf({ count }: Type.Of<"array">): string {
  if (count === undefined) return "";
  const isExact = typeof count === "string" || Number.isSafeInteger(count);
  return isExact ? String(BigInt(count)) : "?";
}
