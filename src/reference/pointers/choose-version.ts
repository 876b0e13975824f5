// For callers that name no version. An evaluator that requires one needs none of this.
import { laterUses } from "../format/definitions.ts";
import type { Pointer } from "../format/index.ts";
import { isObject } from "../format/objects.ts";
import { partsOf } from "../format/pointer-parts.ts";
import { VERSIONS, type Version } from "../format/versions.ts";
import { PointerError } from "./errors.ts";

/** Most pointers mean the same in every version, so that any one will do. */
export function versionsToTry(
  pointer: Pointer,
  templates: Pointer.Templates = {},
): readonly Version[] {
  for (const { location, define } of partsOf(pointer, (n) => templates[n])) {
    if (location === "virtual") return VERSIONS;
    if (isObject(define) && laterUses(define).length > 0) return VERSIONS;
  }
  return [VERSIONS[0]];
}

/**
 * The oldest version that gives an answer, so that no new draft changes one. If
 * all fail, it is the oldest that understood the pointer, for its error.
 */
export async function firstThatWorks(
  versions: readonly Version[],
  attempt: (version: Version) => Promise<unknown>,
): Promise<Version> {
  if (versions.length === 1) return versions[0];
  let understood: Version | undefined;
  for (const version of versions) {
    try {
      await attempt(version);
      return version;
    } catch (error) {
      if (!(error instanceof PointerError)) throw error;
      if (!["unknown-variable", "invalid-pointer"].includes(error.code))
        understood ??= version;
    }
  }
  return understood ?? versions.at(-1)!;
}
