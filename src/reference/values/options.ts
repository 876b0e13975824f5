import type { Pointer, Resources } from "../format/index.ts";
import { stampedVersion } from "../format/stamped-version.ts";
import type { Machine } from "../pointers/index.ts";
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
}

/** How much to decode: in one page, and below one node that was asked for. */
export interface Allowance {
  items: number;
  bytes: number;
  nodes: number;
  depth: number;
}

/** Enough to fill a screen, and little enough to do at every step. */
export const PAGED: Allowance = {
  items: 32,
  bytes: 512,
  nodes: 300,
  depth: 16,
};

/** Bad lengths and cycles have no end, so even "everything" has one. */
export const WHOLE: Allowance = {
  items: 200_000,
  bytes: 1 << 22,
  nodes: 200_000,
  depth: 500,
};

/** What all the nodes of one variable share. */
export interface Decoding extends DecodeOptions {
  types: Resources["types"];
  templates: Pointer.Templates;
  allowance: Allowance;
  /** Counts down as nodes are made. */
  left: { nodes: number };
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
    left: { nodes: allowance.nodes },
    depth: 0,
  };
}
