import type { Program, Type } from "../format/index.ts";
import { readExtent } from "../pointers/read.ts";
import { UnknownStateError } from "../pointers/unknown.ts";
import { shareOut, SMALL, spend, type Budget } from "./budget.ts";
import { standAlone } from "./closure.ts";
import { decodeElementary } from "./elementary.ts";
import { entriesOf } from "./entries.ts";
import { evaluateShape } from "./evaluate-shape.ts";
import { plainRegion } from "./literals.ts";
import { Undecodable, type Content, type ValueNode } from "./node.ts";
import { startDecoding, type DecodeOptions, type Decoding } from "./options.ts";
import {
  ifPartial,
  lengthProblem,
  openPage,
  requestedStart,
} from "./paging.ts";
import {
  itemsOf,
  membersOf,
  type ValuePart,
  type ValueParts,
} from "./parts.ts";
import { regionsOf, type Shape } from "./shape.ts";
import { definitionOf, resolve, typeName, type Resolved } from "./types.ts";

/** Stands in for a missing type: the bytes can still be shown. */
const RAW: Type = { kind: "bytes" };

/**
 * Decodes a variable into a tree. Bad bytes and pointers that fail do not
 * throw: they become the `problem` of the smallest node that they spoil.
 */
export async function decode(
  variable: Program.Variable,
  options: DecodeOptions,
): Promise<ValueNode> {
  return decodeVariable(variable, startDecoding(options));
}

/** The same for several variables, which together have a limit too. */
export function decodeAll(
  variables: Program.Variable[],
  options: DecodeOptions,
): Promise<ValueNode[]> {
  const decoding = startDecoding(options);
  const { variable, together } = decoding.allowance;
  const nodes = options.maxNodes ?? together.nodes;
  return shareOut({ ...together, nodes }, variables.length, (index, share) =>
    spend(share, variable, (left) =>
      decodeVariable(variables[index], { ...decoding, left }),
    ),
  );
}

async function decodeVariable(
  { identifier: label = "", type, pointer }: Program.Variable,
  decoding: Decoding,
): Promise<ValueNode> {
  if (!pointer) {
    const name = type ? typeName(type, decoding.types) : "";
    const problem = "the debug data gives no location for this variable";
    return { id: label, label, typeName: name, regions: [], problem };
  }
  const shape: Shape = { kind: "pending", closure: { pointer } };
  return decodePart(
    { key: label, label, type: type ?? RAW, shape },
    label,
    decoding,
  );
}

/** Makes one node. Its pointer is evaluated now, unless its parent's took it in. */
async function decodePart(
  { label, type, shape }: ValuePart,
  id: string,
  decoding: Decoding,
): Promise<ValueNode> {
  const { types, templates } = decoding;
  const pointer = standAlone(shape.closure, templates);
  if (shape.kind === "pending")
    shape = await evaluateShape(shape.closure, decoding);
  const definition = definitionOf(type, types);
  const node: ValueNode = {
    id,
    label,
    typeName: typeName(type, types),
    ...(definition && { definition }),
    pointer,
    regions: regionsOf(shape).map(({ region }) => plainRegion(region)),
  };
  try {
    const resolved = resolve(type, types);
    node.type = resolved.type;
    return Object.assign(
      node,
      await decodeContent(resolved, shape, id, decoding),
    );
  } catch (error) {
    if (error instanceof UnknownStateError)
      return { ...node, problem: error.message };
    if (!(error instanceof Undecodable)) throw error;
    return {
      ...node,
      ...(await lastBytes(shape, decoding)),
      problem: error.message,
    };
  }
}

/** The type says what to look for in the shape. */
async function decodeContent(
  { type, id: typeId }: Resolved,
  shape: Shape,
  id: string,
  decoding: Decoding,
): Promise<Content> {
  switch (type.kind) {
    case "struct":
    case "tuple":
      return decodeParts(membersOf(type.contains, shape), id, decoding);
    case "array":
      return decodeArray(type, shape, id, decoding);
    case "mapping":
      return decodeParts(
        await entriesOf(type, typeId, shape, decoding),
        id,
        decoding,
      );
    default:
      return decodeElementary(type, shape, id, decoding);
  }
}

/** Decodes one page of a collection. */
async function decodeParts(
  parts: ValueParts,
  id: string,
  outer: Decoding,
): Promise<Content> {
  if (outer.whole && requestedStart(id, outer) === undefined)
    return decodeWhole(parts, id, outer);
  const { page, inner } = openPage(id, parts.count, outer);
  const children: ValueNode[] = [];
  for (let index = BigInt(page.start); children.length < page.shown; index++) {
    const part = parts.at(index);
    children.push(await decodePart(part, `${id}/${part.key}`, inner));
  }
  return { children, ...ifPartial(page) };
}

/** With no one to ask for more, the parts have to share what is left. */
async function decodeWhole(
  parts: ValueParts,
  id: string,
  outer: Decoding,
): Promise<Content> {
  const { page, inner } = openPage(id, parts.count, outer);
  const decodeChild = async (index: number, left: Budget) => {
    const part = parts.at(BigInt(index));
    const path = `${id}/${part.key}`;
    // Every node below a long key repeats it, and so counts as several.
    const extra = Math.floor(path.length / 256);
    if (extra > left.nodes) return undefined;
    left.nodes -= extra;
    return decodePart(part, path, { ...inner, left });
  };
  const most = page.shown < parts.count ? SMALL : inner.left;
  const children = await spend(inner.left, most, (left) =>
    shareOut(left, page.shown, decodeChild),
  );
  return { children, ...ifPartial({ ...page, shown: children.length }) };
}

/** Behind an absurd length there is only noise, so its items wait to be asked for. */
async function decodeArray(
  type: Type.Of<"array">,
  shape: Shape,
  id: string,
  decoding: Decoding,
): Promise<Content> {
  const items = itemsOf(type, shape);
  const problem = type.count === undefined && lengthProblem(items.count);
  if (problem) {
    const closed = { ...decoding, left: { nodes: 0, bytes: 0 } };
    const content = await decodeParts(items, id, closed);
    return { ...content, ...(await lastBytes(shape, decoding)), problem };
  }
  const content = await decodeParts(items, id, decoding);
  // An array of fixed size has no region of its own: it is where its items are.
  if (regionsOf(shape).length === 0) {
    const placed = content.children!.length
      ? content.children!
      : await firstItem(items, id, decoding);
    content.regions = placed.flatMap(({ regions }) => regions);
  }
  return content;
}

/** Tells where a closed array is, and opens nothing. */
async function firstItem(
  items: ValueParts,
  id: string,
  outer: Decoding,
): Promise<ValueNode[]> {
  const { whole, depth, allowance } = outer;
  if (whole || items.count === 0n || depth >= allowance.depth) return [];
  const closed = { ...outer, left: { nodes: 0, bytes: 0 }, depth: depth + 1 };
  return [await decodePart(items.at(0n), `${id}/0`, { ...closed, pages: {} })];
}

/** Up to a word of the last region, to show beside a problem. */
async function lastBytes(shape: Shape, { state }: Decoding): Promise<Content> {
  const extent = regionsOf(shape).at(-1)?.region.extent;
  if (!extent) return {};
  const length = extent.length < 32n ? extent.length : 32n;
  try {
    return { bytes: (await readExtent({ ...extent, length }, state)).toHex() };
  } catch (error) {
    if (error instanceof UnknownStateError) return {};
    throw error;
  }
}
