import type { Place } from "../place.ts";
import type { Extent } from "../read.ts";
import type { Collected } from "../view.ts";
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
  private readonly tables = [new Map<string, Produced>()];
  /** The regions that a `yields` may still rename. */
  private readonly held: Produced[] = [];

  /** `finished` gets each region once its name is final, so that little is kept of it. */
  constructor(private readonly finished: Collected) {}

  /** How many regions there have been. */
  get count(): number {
    return this.finished.regions.length + this.held.length;
  }

  /** Makes the region the one that its name means from here on. */
  add(region: Produced): void {
    const { tables } = this;
    if (region.name !== undefined)
      tables[tables.length - 1].set(region.name, region);
    if (tables.length === 1) this.finished.add(region);
    else this.held.push(region);
  }

  latest(name: string): Produced | undefined {
    return this.tables.findLast((table) => table.has(name))?.get(name);
  }

  /** Starts on the body of a reference with `yields`, and gives a mark for `close`. */
  open(): number {
    this.tables.push(new Map());
    return this.held.length;
  }

  /**
   * Forgets the names given since `open`, uncovering those that they hid, and
   * takes back the body's regions, to be added again under their new names.
   */
  close(mark: number): Produced[] {
    this.tables.pop();
    return this.held.splice(mark);
  }
}
