import type { Stamp } from "./data.ts";
import type { Materials } from "./materials.ts";
import type { Pointer } from "./pointer.ts";
import type { Program } from "./program.ts";
import type { Type } from "./type.ts";

/** The tables that the programs of one compilation share. */
export interface Resources {
  ethdebug: Stamp;
  types: Record<string, Type>;
  pointers: Pointer.Templates;
  compilation?: Materials.Compilation;
}

/** Everything about one compilation. */
export interface Info extends Resources {
  compilation: Materials.Compilation;
  programs: Program[];
}
