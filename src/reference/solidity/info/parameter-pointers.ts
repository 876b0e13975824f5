import type { Pointer, Resources, Type } from "../../format/index.ts";
import { widthOf } from "../../values/fixed-width.ts";
import { resolve } from "../../values/types.ts";
import { templateName } from "../names.ts";

export type Tables = Pick<Resources, "types" | "pointers">;

/** A parameter or a return variable, as far as its layout depends on it. */
export interface Passed {
  /** What its regions are named after. */
  name: string;
  /** Its type's key in the resources. */
  id: string;
  location?: "memory" | "calldata" | "storage";
}

/** How many stack words a value takes. */
export function wordsOf({ id, location }: Passed, { types }: Tables): number {
  const { type } = resolve({ id }, types);
  if (type.kind === "function") return type.external ? 2 : 1;
  const dynamic =
    type.kind === "array" ? type.count === undefined : type.kind !== "struct";
  return location === "calldata" && dynamic ? 2 : 1;
}

/**
 * The pointer to a value whose words are in these stack slots. Undefined if
 * solc has no template for what a reference leads to.
 */
export function passedPointer(
  passed: Passed,
  slots: number[],
  tables: Tables,
): Pointer | undefined {
  const { type } = resolve({ id: passed.id }, tables.types);
  if (!passed.location) return onStack(passed.name, type, slots);
  return slots.length === 2
    ? calldataSlice(passed, type, slots, tables)
    : reference(passed, type, slots[0], tables);
}

/** A narrow value gets only its own bytes, as the rest of its word may be dirty. */
function onStack(name: string, type: Type, slots: number[]): Pointer {
  const word = { name, location: "stack", slot: slots[0] } as const;
  if (type.kind === "function" && type.external) {
    const selector = { ...word, slot: slots[1], offset: 28, length: 4 };
    return { group: [{ ...word, offset: 12, length: 20 }, selector] };
  }
  // Any bit of its word makes a `bool` true.
  const length = type.kind === "bool" ? 32 : (widthOf(type) ?? 32);
  if (length === 32) return word;
  return { ...word, offset: type.kind === "bytes" ? 0 : 32 - length, length };
}

/** One word holds an address or a slot, and solc's template goes on from there. */
function reference(
  { name, id, location }: Passed,
  type: Type,
  slot: number,
  { pointers }: Tables,
): Pointer | undefined {
  const start = location === "storage" ? "slot" : "offset";
  const word = { name: `${name}-${start}`, location: "stack", slot } as const;
  const read = { "~read": word.name };
  if (type.kind === "mapping")
    return { group: [word, { name, location: "storage", slot: read }] };
  const template = templateName(location!, id);
  if (!Object.hasOwn(pointers, template)) return undefined;
  return { group: [word, { define: { [start]: read }, in: { template } }] };
}

/**
 * solc's template reads a length from the calldata before the items, but a
 * slice such as `data[4:]` has none there. Only the one on the stack is right.
 */
function calldataSlice(
  { name, id }: Passed,
  type: Type,
  slots: number[],
  { pointers }: Tables,
): Pointer | undefined {
  const items: Pointer | undefined =
    type.kind === "array"
      ? itemsIn(pointers[templateName("calldata", id)])
      : {
          name,
          location: "calldata",
          offset: "data",
          length: { "~read": "length" },
        };
  if (!items) return undefined;
  return {
    group: [
      { name: `${name}-offset`, location: "stack", slot: slots[0] },
      { name: "length", location: "stack", slot: slots[1] },
      { define: { data: { "~read": `${name}-offset` } }, in: items },
    ],
  };
}

/** The list in an array's template. It needs a region `length` and a variable `data`. */
function itemsIn(template?: Pointer.Template): Pointer | undefined {
  if (!template || !("group" in template.for)) return undefined;
  const [, items] = template.for.group;
  const fits = items && "define" in items && "data" in items.define;
  return fits ? items.in : undefined;
}
