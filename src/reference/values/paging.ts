import type { Page } from "./node.ts";
import { PAGED, type Decoding } from "./options.ts";

/** Gas would run out long before this many items or bytes were written. */
const PLAUSIBLE = 1n << 32n;

export function lengthProblem(length: bigint): string | undefined {
  return length > PLAUSIBLE
    ? `a length of ${length} is more than could have been written`
    : undefined;
}

/** Where the caller wants a node's page to start, if the caller has said. */
export function requestedStart(
  id: string,
  { pages = {} }: Decoding,
): bigint | undefined {
  return Object.hasOwn(pages, id) ? BigInt(pages[id]) : undefined;
}

/** The page from `start`. If the collection has shrunk below that, its last page. */
export function pageAt(start: bigint, total: bigint, size: number): Page {
  if (start >= total) start = total - 1n - ((total - 1n) % BigInt(size));
  if (start < 0n || total === 0n) start = 0n;
  const shown = Math.min(size, Number(total - start));
  return { start: String(start), total: String(total), shown, size };
}

/** A page that holds everything need not be mentioned. */
export function ifPartial(page: Page): { page?: Page } {
  return String(page.shown) === page.total ? {} : { page };
}

/**
 * Picks the children to decode. A node that was asked for gets a fresh
 * allowance; any other stays closed once the allowance has run out.
 */
export function openPage(
  id: string,
  total: bigint,
  outer: Decoding,
): { page: Page; inner: Decoding } {
  const { allowance, left, depth, whole } = outer;
  const start = requestedStart(id, outer);
  if (start !== undefined) {
    const inner = { ...outer, left: { ...allowance.variable }, depth: 1 };
    return { page: pageAt(start, total, allowance.items), inner };
  }
  // What cannot be whole is not worth the whole budget, so it gets a short page.
  const size = whole && total > left.nodes ? PAGED.items : allowance.items;
  const page = pageAt(0n, total, size);
  // A page that was cut short would leave a gap before the next, unless there is no next.
  if (page.shown > left.nodes) page.shown = whole ? left.nodes : 0;
  if (depth >= allowance.depth) page.shown = 0;
  left.nodes -= page.shown;
  return { page, inner: { ...outer, depth: depth + 1 } };
}

/** The same for the bytes of a string or a byte array. A word is free. */
export function openBytes(id: string, total: bigint, decoding: Decoding): Page {
  const { allowance, left } = decoding;
  const start = requestedStart(id, decoding);
  if (start !== undefined) return pageAt(start, total, allowance.bytes);
  const room = Math.max(32, Math.min(allowance.bytes, left.bytes));
  const size = total <= room ? room : Math.min(room, PAGED.bytes);
  const page = pageAt(0n, total, size);
  if (page.shown > 32) left.bytes -= page.shown;
  return page;
}
