// The evaluator runs a pointer against one state. These files follow the same
// rules of scope for all states at once, and know of a value only its sort.
import type { Setting } from "../setting.ts";
import {
  Regions,
  type Enclosing,
  type Need,
  type Reach,
  type Sort,
} from "./uses.ts";

/** Bound where the schema's complaint leaves it unknown which variables are meant. */
export const ANY_VARIABLE = "";

/** What one part of a pointer or of a template's body can see. */
export interface StaticScope extends Reach {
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

export function emptyScope(setting: Setting): StaticScope {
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
