import type { Cursor } from "./cursor.ts";
import type { Machine } from "./machine.ts";
import { ROOT, type Place } from "./place.ts";
import { extentOf, readExtent } from "./read.ts";
import { checkStackDepth, toCursorRegion } from "./regions/concrete.ts";
import type { Evaluation } from "./scope.ts";

/** Hands out the regions of a finished evaluation. Their bytes are read on request. */
export function createView(
  { output, budget, stack }: Evaluation,
  state: Machine.State,
): Cursor.View {
  const regions = withNames(output.regions.map(toCursorRegion));
  const placeOf = (region: Cursor.Region): Place =>
    output.regions[regions.indexOf(region)]?.place ?? ROOT;
  return {
    regions,
    async read(region) {
      const extent = extentOf(region);
      if (extent.length > budget.limits.bytes) {
        throw budget.exceeded(
          "bytes",
          placeOf(region),
          `a region of ${extent.length} bytes`,
        );
      }
      // The region may come from the view of another state.
      if (extent.location === "stack")
        checkStackDepth(extent, stack.current, ROOT);
      return readExtent(extent, state);
    },
  };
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
