/** What may still be decoded. It counts down. */
export interface Budget {
  nodes: number;
  /** Of strings and byte arrays. */
  bytes: number;
}

/** Enough for a small value, or for the start of a large one. */
export const SMALL: Budget = { nodes: 300, bytes: 4096 };

/**
 * Decodes parts in order, on one budget. A little is kept back for each part
 * that is still to come, so a huge one cannot crowd out a small one after it.
 * The list ends early at a part that gives `undefined`.
 */
export async function shareOut<Part>(
  left: Budget,
  count: number,
  decodePart: (index: number, share: Budget) => Promise<Part | undefined>,
): Promise<Part[]> {
  const nodesKept = keptForEach(left.nodes, count, SMALL.nodes);
  const bytesKept = keptForEach(left.bytes, count, SMALL.bytes);
  const parts: Part[] = [];
  for (let index = 0; index < count; index++) {
    const later = count - 1 - index;
    const share = {
      nodes: left.nodes - later * nodesKept,
      bytes: left.bytes - later * bytesKept,
    };
    const part = await spend(left, share, (lent) => decodePart(index, lent));
    if (part === undefined) break;
    parts.push(part);
  }
  return parts;
}

/** In all, a quarter of the budget at most. */
function keptForEach(left: number, count: number, most: number): number {
  return Math.min(most, Math.floor(Math.max(left, 0) / (4 * count)));
}

/** Lends some work a budget of at most `most`, and takes what it used from `left`. */
export async function spend<Result>(
  left: Budget,
  most: Budget,
  work: (lent: Budget) => Promise<Result>,
): Promise<Result> {
  const nodes = Math.min(left.nodes, most.nodes);
  const bytes = Math.min(left.bytes, most.bytes);
  const lent = { nodes, bytes };
  const result = await work(lent);
  left.nodes -= nodes - lent.nodes;
  left.bytes -= bytes - lent.bytes;
  return result;
}
