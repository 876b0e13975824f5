import type { Place } from "../place.ts";
import type { Extent } from "../read.ts";
import type { Values } from "./draft.ts";

/** A region that the evaluation has produced. */
export interface Produced {
  /** Its position among the view's regions. */
  readonly index: number;
  /** Changes as the region comes out of each reference whose `yields` renames it. */
  name: string | undefined;
  /** What lookups give: the properties before any wrapping or stack movement. */
  readonly values: Values;
  readonly extent: Extent;
  readonly place: Place;
}

/**
 * The regions so far, and what each name means. Unlike a variable, a region's
 * name outlives the collection that produced it. Only `yields` takes one away,
 * so the names given inside such a reference go in a table of their own.
 */
export class Output {
  readonly regions: Produced[] = [];
  private readonly tables = [new Map<string, Produced>()];

  add(region: Produced): void {
    this.regions.push(region);
    this.announce(region);
  }

  /** Makes the region the one that its name means from here on. */
  announce(region: Produced): void {
    if (region.name === undefined) return;
    this.tables[this.tables.length - 1].set(region.name, region);
  }

  latest(name: string): Produced | undefined {
    return this.tables.findLast((table) => table.has(name))?.get(name);
  }

  openTable(): void {
    this.tables.push(new Map());
  }

  /** Forgets the names given since `openTable`, uncovering those that they hid. */
  closeTable(): void {
    this.tables.pop();
  }
}
