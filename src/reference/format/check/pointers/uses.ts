// What the checker knows of the names that a pointer uses and provides.
import { MAX_CANDIDATES } from "../../nearest.ts";
import type { Part } from "../part.ts";

/** `outer` is whatever sort a variable of that name has where the template is used. */
export type Sort = "integer" | "bytes" | "unknown" | { outer: string };

/** A place that uses a name. */
export interface Use {
  /**
   * `slot` wants a region that has one, and `bytes` a variable that is no integer.
   * `shadowed` wants nothing: it asks whether a `define` shadows a variable.
   */
  wants: "variable" | "bytes" | "region" | "slot" | "shadowed";
  name: string;
  at: Part;
  /** The template that expects the variable, if the use is a reference to it. */
  expectedBy?: string;
  /** What was probably meant, from what was in scope. Empty if nothing came close. */
  hint?: string;
  /** Whether it is in a template's body. */
  inTemplate?: boolean;
  /** Whether a region of this name was found, but with no slot. */
  foundSlice?: boolean;
  /** Whether some reference to its template has provided the name. */
  met?: boolean;
}

/** A use that nothing has provided for so far. */
export interface Need extends Reach {
  use: Use;
}

/** How surely a place is reached. */
export interface Reach {
  /** The number of conditions and lists around it, each of which may skip it. */
  guards: number;
  /** Whether it may well never run. A fault there is only a warning. */
  doubtful: boolean;
}

/** The `templates` collections around a place, innermost first. */
export interface Enclosing {
  table: Map<string, Part>;
  outer: Enclosing | undefined;
}

/** The regions that may have been produced so far, on any path. */
export class Regions {
  /** For each name, whether a region of that name may have a slot. */
  readonly named = new Map<string, boolean>();
  /** Whether something that could not be followed may have produced any name. */
  open = false;

  constructor(private readonly outer?: Regions) {}

  add(name: string, hasSlot: boolean): void {
    if (!this.named.get(name)) this.named.set(name, hasSlot);
  }

  addAll({ named, open }: Regions, yields?: Part): void {
    this.open ||= open;
    for (const [name, hasSlot] of named)
      this.add(yields?.get(name)?.text ?? name, hasSlot);
  }

  has(name: string): boolean {
    return this.named.has(name) || (this.outer?.has(name) ?? false);
  }

  /** The names in scope, as far out as they are few enough to guess among. */
  some(found = new Map<string, boolean>()): Map<string, boolean> {
    if (found.size + this.named.size > MAX_CANDIDATES) return found;
    for (const [name, hasSlot] of this.named) found.set(name, hasSlot);
    return this.outer?.some(found) ?? found;
  }

  provides(use: Use): boolean {
    const hasSlot = this.named.get(use.name);
    if (this.open || hasSlot || (hasSlot === false && use.wants === "region"))
      return true;
    if (hasSlot === false) use.foundSlice = true;
    return this.outer?.provides(use) ?? false;
  }
}
