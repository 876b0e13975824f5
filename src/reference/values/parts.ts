import type { Type } from "../format/index.ts";
import { Undecodable } from "./node.ts";
import { leavesOf, type Shape } from "./shape.ts";

/** The parts of a collection, each made only when it is asked for. */
export interface ValueParts {
  count: bigint;
  at(index: bigint): ValuePart;
}

/** Something to decode: a variable, a member, an item or an entry. */
export interface ValuePart {
  /** Tells it from its siblings, in a node's id. */
  key: string;
  label: string;
  type: Type.Specifier;
  shape: Shape;
}

/** An array's items are those of its pointer's last list, or else the parts of a group. */
export function itemsOf(array: Type.Of<"array">, shape: Shape): ValueParts {
  const { type } = array.contains;
  const item = (index: bigint, shape: Shape): ValuePart => {
    return { key: String(index), label: String(index), type, shape };
  };
  const count = array.count === undefined ? undefined : Number(array.count);
  const written = writtenOut(shape, count);
  if (written) {
    const at = (index: bigint) => item(index, written[Number(index)]);
    return { count: BigInt(written.length), at };
  }
  const list = leavesOf(shape).findLast((leaf) => leaf.kind === "list");
  if (!list)
    throw mismatch(shape, "a list, or a group with a part for each item");
  return { count: list.count, at: (index) => item(index, list.item(index)) };
}

/** The parts of a group that spells out the items. A list that stands alone is no such part. */
function writtenOut(shape: Shape, count?: number): Shape[] | undefined {
  if (shape.kind !== "group") return undefined;
  const parts = shape.parts.filter((part) => !steers(part));
  const hasList = leavesOf(shape).some(({ kind }) => kind === "list");
  if (hasList) return parts.length === count && count > 1 ? parts : undefined;
  if (count === undefined ? !firstFailure(shape) : parts.length === count)
    return parts;
  return parts.length === 1 ? writtenOut(parts[0], count) : undefined;
}

/** A struct's or tuple's members are the parts of a group. */
export function membersOf(members: Type.Member[], shape: Shape): ValueParts {
  const shapes = members.length === 0 ? [] : matchMembers(members, shape);
  if (!shapes) throw mismatch(shape, `a group of ${members.length}`);
  return {
    count: BigInt(members.length),
    at(index) {
      const { name, type } = members[Number(index)];
      const key = String(index);
      return { key, label: name ?? key, type, shape: shapes[Number(index)] };
    },
  };
}

/**
 * Pairs members with parts: by name where a region has a member's name, and
 * the rest in order. A region that only steers the pointer is no member.
 */
function matchMembers(
  members: Type.Member[],
  shape: Shape,
): Shape[] | undefined {
  const all = shape.kind === "group" ? shape.parts : [shape];
  const named = members.map(({ name }) =>
    all.find((part) => name !== undefined && nameOf(part) === name),
  );
  const rest = all.filter((part) => !named.includes(part) && !steers(part));
  const wanted = named.filter((part) => !part).length;

  // An address, and then the struct that it leads to.
  const wraps = rest.length === 1 && wanted === members.length;
  if (wraps && rest[0].kind === "group" && (all.length > 1 || wanted > 1)) {
    const inner = matchMembers(members, rest[0]);
    if (inner) return inner;
  }
  if (wanted > 0 && rest.length !== wanted) return undefined;
  return named.map((part) => part ?? rest.shift()!);
}

/** Whether a part is a length or an address: a region that the pointer itself reads. */
function steers(part: Shape): boolean {
  return part.kind === "region" && part.wasRead;
}

/** A name given inside a template is the template's own business. */
function nameOf({ closure: { pointer } }: Shape): string | undefined {
  while (pointer instanceof Object && "in" in pointer) pointer = pointer.in;
  return (pointer as { name?: string } | undefined)?.name;
}

function firstFailure(shape: Shape): string | undefined {
  return leavesOf(shape).find((leaf) => leaf.kind === "failed")?.reason;
}

export function mismatch(shape: Shape, wanted: string): Undecodable {
  return new Undecodable(
    firstFailure(shape) ?? `this type needs a pointer that gives ${wanted}`,
  );
}
