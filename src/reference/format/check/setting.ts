import { stampedVersion, versionOfValue } from "../stamped-version.ts";
import { LATEST_VERSION, type Version } from "../versions.ts";
import type { Part } from "./part.ts";
import { Templates } from "./pointers/templates.ts";
import { sourcesOf, type SourceTable } from "./sources.ts";

/** Something that a rule needed, and that was not among the documents. */
export type Want =
  "sources" | "contents" | "types" | "templates" | "names" | "bytecode";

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
  firstStamp: string | undefined;
  /** The version of the resources, which holds for documents with no stamp. */
  sharedVersion: Version | undefined;
  /** The version that is being checked by. */
  version: Version;
  /** Whether that is only the default, as no stamp and no caller names one. */
  versionAssumed: boolean;
  wanted: Set<Want>;
  /** The objects that break their schema, by a field or by what they lack. */
  broken: Set<unknown>;
  /** Whether a part of a pointer should have the names that it uses, as a whole one must. */
  standalone?: boolean;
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
    firstStamp: resources?.get("ethdebug")?.get("version")?.text,
    sharedVersion: stampedVersion(resources?.value),
    version: LATEST_VERSION,
    versionAssumed: true,
    wanted: new Set(),
    broken: new Set(),
  };
}

/** Sets the version to check a document by, or with none, the shared templates. */
export function followVersion(
  setting: Setting,
  asked: Version | undefined,
  document?: { schema: string; root: Part },
): void {
  const own = document && versionOfValue(document.schema, document.root.value);
  const named = asked ?? own ?? setting.sharedVersion;
  setting.version = named ?? LATEST_VERSION;
  setting.versionAssumed = named === undefined;
}
