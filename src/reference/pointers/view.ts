import type { Cursor } from "./cursor.ts";
import type { Data } from "./data.ts";
import type { Machine } from "./machine.ts";
import { ROOT, type Place } from "./place.ts";
import { extentOf, readRegion } from "./read.ts";
import { checkStackDepth, toCursorRegion } from "./regions/concrete.ts";
import type { Produced } from "./regions/output.ts";
import type { Evaluation } from "./scope.ts";

/** Keeps what a view needs of each finished region. */
export class Collected {
  readonly regions: Cursor.Region[] = [];
  /** Where each region that is too long to read was written, for the error. */
  readonly tooLong = new Map<Cursor.Region, Place>();
  private readonly small = new Array<Data>(33);

  constructor(private readonly longest: bigint) {}

  add(produced: Produced): void {
    const region = toCursorRegion(produced, this.small);
    this.regions.push(region);
    if (produced.extent.length > this.longest)
      this.tooLong.set(region, produced.place);
  }
}

/** Hands out the regions of a finished evaluation. Their bytes are read on request. */
export function createView(
  { regions, tooLong }: Collected,
  evaluation: Evaluation,
  state: Machine.State,
): Cursor.View {
  return {
    regions: withNames(regions),
    // Not `async`: a second promise for each region costs as much as the read.
    read(region) {
      try {
        checkReadable(region, tooLong, evaluation);
        return readRegion(region, state);
      } catch (error) {
        return Promise.reject(error);
      }
    },
  };
}

function checkReadable(
  region: Cursor.Region,
  tooLong: Map<Cursor.Region, Place>,
  { budget, stack }: Evaluation,
): void {
  const length = region.length.asUint();
  if (length > budget.longestRead) {
    const place = tooLong.get(region) ?? ROOT;
    throw budget.exceeded("bytes", place, `a region of ${length} bytes`);
  }
  // The region may come from the view of another state.
  if (region.location === "stack")
    checkStackDepth(extentOf(region), stack.current, ROOT);
}

function withNames(regions: Cursor.Region[]): Cursor.Regions {
  // With no prototype, `constructor` and `__proto__` are names like any other.
  const lookup: Record<string, Cursor.Region> = Object.create(null);
  for (const region of regions) {
    if (region.name !== undefined) lookup[region.name] = region;
  }
  const named = (name: string): Cursor.Region[] =>
    regions.filter((region) => region.name === name);
  return Object.defineProperties(regions as Cursor.Regions, {
    lookup: { value: lookup },
    named: { value: named },
  });
}
