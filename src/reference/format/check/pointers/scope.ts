// The evaluator runs a pointer against one state. These files follow the same
// rules of scope for all states at once, and know of a value only its sort.
import type { Part } from "../part.ts";
import type { Setting } from "../setting.ts";

/** `outer` is whatever sort a variable of that name has where the template is used. */
export type Sort = "integer" | "bytes" | "unknown" | { outer: string };

/** A place that uses a name. */
export interface Use {
  /** `slot` wants a region that has one, and `bytes` a variable that is no integer. */
  wants: "variable" | "bytes" | "region" | "slot";
  name: string;
  at: Part;
  /** The template that expects the variable, if the use is a reference to it. */
  expectedBy?: string;
  /** Ends the message, if a similar name was in scope. */
  hint?: string;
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

/** What one part of a pointer or of a template's body can see. */
export interface Scope extends Reach {
  /** Changed on the way into a `define` or a list, and restored on the way out. */
  variables: Map<string, Sort>;
  regions: Regions;
  enclosing: Enclosing | undefined;
  /** Shared by the whole pointer or body. */
  needs: Need[];
  /** How far the walk has recursed, through all templates. */
  depth: number;
  setting: Setting;
}

export function emptyScope(setting: Setting): Scope {
  return {
    variables: new Map(),
    regions: new Regions(),
    enclosing: undefined,
    needs: [],
    guards: 0,
    doubtful: false,
    depth: 0,
    setting,
  };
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

  provides(use: Use): boolean {
    const hasSlot = this.named.get(use.name);
    if (this.open || hasSlot || (hasSlot === false && use.wants === "region"))
      return true;
    if (hasSlot === false) use.foundSlice = true;
    return this.outer?.provides(use) ?? false;
  }
}
