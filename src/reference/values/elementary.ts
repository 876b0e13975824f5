import type { Type } from "../format/index.ts";
import { join } from "../pointers/data.ts";
import type { Data, Machine } from "../pointers/index.ts";
import { readExtent, type Extent } from "../pointers/read.ts";
import { evaluateShape } from "./evaluate-shape.ts";
import { decodeWord, widthOf } from "./fixed-width.ts";
import { plainRegion } from "./literals.ts";
import { Undecodable, type Content } from "./node.ts";
import type { Decoding } from "./options.ts";
import {
  ifPartial,
  lengthProblem,
  openBytes,
  pageAt,
  requestedStart,
} from "./paging.ts";
import { leavesOf, type Shape, type ShapeOf } from "./shape.ts";
import { decodeText } from "./text.ts";

/**
 * A value without parts is in its pointer's last region: those before it are
 * lengths and addresses. Regions that share the last one's name are joined.
 */
export async function decodeElementary(
  type: Type,
  shape: Shape,
  id: string,
  decoding: Decoding,
): Promise<Content> {
  const all = await everyRegion(shape, decoding);
  const last = all.at(-1);
  if (!last) throw new Undecodable("the pointer gives no region here");
  // A string kept as a list of words has no word when it is empty.
  const end = leavesOf(shape).at(-1)!;
  const own = (end.kind === "list" && end.count === 0n ? [] : all).filter(
    (one) => one === last || (one.name !== undefined && one.name === last.name),
  );
  const extents = own.map(({ region }) => region.extent);
  const spills = all.some(
    (one) =>
      one.wasRead &&
      !own.includes(one) &&
      extents.some((extent) => overlap(extent, one.region.extent)),
  );
  return {
    ...(spills && { problem: "the value runs over its own length or address" }),
    regions: all.map(({ region }) => plainRegion(region)),
    ...(await decodeBytes(type, extents, id, decoding)),
  };
}

/** A short string shares a slot with its length, and a bad length reaches across it. */
function overlap(a: Extent, b: Extent): boolean {
  const [startA, startB] = [a, b].map(
    ({ slot, offset }) => slot * 32n + offset,
  );
  const meet = startA < startB + b.length && startB < startA + a.length;
  // Each virtual region counts in bytes of its own.
  return a.location === b.location && !a.computed && a.length > 0n && meet;
}

/** One value may be spread over a list, but not over one that has no end. */
const MOST_PIECES = 4096;

async function everyRegion(
  shape: Shape,
  decoding: Decoding,
  found: ShapeOf<"region">[] = [],
  left = { pieces: MOST_PIECES },
): Promise<ShapeOf<"region">[]> {
  for (const leaf of leavesOf(shape)) {
    if (leaf.kind === "region") found.push(leaf);
    if (leaf.kind === "failed") throw new Undecodable(leaf.reason);
    if (leaf.kind === "pending")
      await everyRegion(
        await evaluateShape(leaf.closure, decoding),
        decoding,
        found,
        left,
      );
    if (leaf.kind !== "list") continue;
    if ((left.pieces -= Number(leaf.count)) < 0)
      throw new Undecodable(`this value is in more than ${MOST_PIECES} pieces`);
    for (let index = 0n; index < leaf.count; index++)
      await everyRegion(leaf.item(index), decoding, found, left);
  }
  return found;
}

/** Reads no more than a page, whatever the regions claim. */
async function decodeBytes(
  type: Type,
  extents: Extent[],
  id: string,
  decoding: Decoding,
): Promise<Content> {
  const { state } = decoding;
  const total = extents.reduce((sum, { length }) => sum + length, 0n);
  const problem = sizeProblem(type, total) ?? (await overrun(extents, state));
  if (!problem && !isRun(type))
    return decodeWord(type, await readPart(extents, 0n, total, state));

  const page = problem
    ? pageAt(requestedStart(id, decoding) ?? 0n, total, 32)
    : openBytes(id, total, decoding);
  const start = BigInt(page.start);
  const end = start + BigInt(page.shown);
  const data = await readPart(extents, start, end, state);
  const raw = { bytes: data.toHex(), ...ifPartial(page) };
  if (problem) return { ...raw, problem };
  if (type.kind !== "string") return { ...raw, value: raw.bytes };
  const after =
    end < total ? await readPart(extents, end, end + 3n, state) : undefined;
  return {
    ...raw,
    ...decodeText(data, type.encoding, { before: start > 0n, after }),
  };
}

/** Whether values of a type can be longer than a word. */
function isRun(type: Type): boolean {
  if (type.kind === "bytes") return type.size === undefined || type.size > 32;
  return type.kind === "string";
}

function sizeProblem(type: Type, total: bigint): string | undefined {
  if (isRun(type)) return lengthProblem(total);
  if (total === 0n && widthOf(type) !== 0) return "the region is empty";
  return total > 256n ? `${total} bytes are too many for this type` : undefined;
}

/** The evaluator reads zeros past the end, but here they would pass for content. */
async function overrun(
  extents: Extent[],
  state: Machine.State,
): Promise<string | undefined> {
  for (const { location, offset, length } of extents) {
    if (location !== "calldata" && location !== "returndata") continue;
    const size = await state[location].length;
    if (length > 0n && offset + length > size)
      return `${length} bytes from ${offset} run past the end of ${location}, at ${size}`;
  }
}

/** The bytes from `start` to `end` of some regions laid end to end. */
async function readPart(
  extents: Extent[],
  start: bigint,
  end: bigint,
  state: Machine.State,
): Promise<Data> {
  const parts: Data[] = [];
  for (const extent of extents) {
    const from = start > 0n ? start : 0n;
    const length = (end < extent.length ? end : extent.length) - from;
    const offset = extent.offset + from;
    if (length > 0n)
      parts.push(await readExtent({ ...extent, offset, length }, state));
    start -= extent.length;
    end -= extent.length;
  }
  return join(parts);
}
