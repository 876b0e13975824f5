import type { Part } from "./part.ts";
import { Templates } from "./pointers/templates.ts";
import { sourcesOf, type SourceTable } from "./sources.ts";

/** Something that a rule needed, and that was not among the documents. */
export type Want = "sources" | "contents" | "types" | "templates" | "bytecode";

/**
 * What the documents of one compilation can refer to. A table that is
 * undefined was not given, so references to it are neither right nor wrong.
 */
export interface Setting {
  compilationId: unknown;
  sources: SourceTable | undefined;
  types: Map<string, Part> | undefined;
  templates: Templates;
  /** The version that the first stamp names. */
  version: string | undefined;
  wanted: Set<Want>;
}

export function settingOf(
  resources?: Part,
  compilation = resources?.object("compilation"),
): Setting {
  return {
    compilationId: compilation?.get("id")?.value,
    sources: sourcesOf(compilation),
    types: resources?.object("types")?.table(),
    templates: new Templates(resources?.object("pointers")?.table()),
    version: resources?.get("ethdebug")?.get("version")?.text,
    wanted: new Set(),
  };
}
