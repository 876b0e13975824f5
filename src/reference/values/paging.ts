import type { Page } from "./node.ts";
import type { Decoding } from "./options.ts";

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
  const page = pageAt(start ?? 0n, total, allowance.items);
  if (start !== undefined) {
    const fresh = { nodes: allowance.nodes };
    return { page, inner: { ...outer, left: fresh, depth: 1 } };
  }
  const tooLong = whole && total > left.nodes;
  if (left.nodes <= 0 || depth >= allowance.depth || tooLong) page.shown = 0;
  left.nodes -= page.shown;
  return { page, inner: { ...outer, depth: depth + 1 } };
}
