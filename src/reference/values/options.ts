import type { Pointer, Resources } from "../format/index.ts";
import { stampedVersion } from "../format/stamped-version.ts";
import type { Machine } from "../pointers/index.ts";
import type { Budget } from "./budget.ts";
import type { Preimages } from "./mapping-keys.ts";

export interface DecodeOptions {
  state: Machine.State;
  /** The state in which the pointer was observed, if the stack has moved since. */
  observed?: Machine.State;
  /** The types and templates that references name. An `info` will do. */
  resources?: Partial<Pick<Resources, "ethdebug" | "types" | "pointers">>;
  /** The version of the format to follow. The default is the stamp of `resources`. */
  version?: string;
  /** What the run hashed. Without it, every mapping looks empty. */
  preimages?: Preimages;
  /** Names the template that takes a mapping's `slot` and a `key` to the entry. */
  templateName?: (location: "storage" | "transient", typeId: string) => string;
  /** Where the page of a node starts, by the node's id. */
  pages?: Readonly<Record<string, string>>;
  /** Decodes everything instead of pages, up to `WHOLE`. */
  whole?: boolean;
  /** Takes the place of the limit on the nodes of all the variables of a `decodeAll`. */
  maxNodes?: number;
}

/** How much to decode. */
export interface Allowance {
  /** In one page of a collection. */
  items: number;
  /** In one page of a string or a byte array. */
  bytes: number;
  depth: number;
  /** In one variable, or below one node that was asked for. */
  variable: Budget;
  /** In all the variables of one `decodeAll`. The lower of the two limits holds. */
  together: Budget;
}

/** Enough to fill a screen, and little enough to do at every step. */
export const PAGED: Allowance = {
  items: 32,
  bytes: 512,
  depth: 16,
  variable: { nodes: 300, bytes: 200_000 },
  together: { nodes: 10_000, bytes: 2_000_000 },
};

/** Bad lengths and cycles have no end, so even "everything" has one. */
export const WHOLE: Allowance = {
  items: 200_000,
  bytes: 1 << 22,
  depth: 500,
  variable: { nodes: 200_000, bytes: 1 << 23 },
  together: { nodes: 120_000, bytes: 1 << 23 },
};

/** What all the nodes of one variable share. */
export interface Decoding extends DecodeOptions {
  types: Resources["types"];
  templates: Pointer.Templates;
  allowance: Allowance;
  left: Budget;
  /** Levels below the variable, or below the last node that `pages` names. */
  depth: number;
}

const NO_TEMPLATES: Pointer.Templates = {};

export function startDecoding(options: DecodeOptions): Decoding {
  const allowance = options.whole ? WHOLE : PAGED;
  return {
    ...options,
    version: options.version ?? stampedVersion(options.resources),
    types: options.resources?.types ?? {},
    templates: options.resources?.pointers ?? NO_TEMPLATES,
    allowance,
    left: { ...allowance.variable },
    depth: 0,
  };
}
