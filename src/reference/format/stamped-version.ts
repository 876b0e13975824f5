// Which of the implemented versions a document is read by.
import { isObject } from "./objects.ts";
import { LATEST_VERSION, VERSIONS, type Version } from "./versions.ts";

export interface VersionOption {
  /** The version to follow, in full, such as `0.1.0-draft.3`. An unknown one throws. */
  version?: string;
}

const SEMVER = /^(\d+\.\d+\.\d+)(?:-([\w.-]+))?$/;

export const isSemver = (text: unknown): text is string =>
  typeof text === "string" && SEMVER.test(text);

/**
 * The version that a document's stamp names, if it has one. For a version that
 * is not implemented, it is the next one that is, or else the latest.
 */
export function stampedVersion(document: unknown): Version | undefined {
  const stamp = isObject(document) ? document.ethdebug : undefined;
  const named = isObject(stamp) ? stamp.version : undefined;
  if (!isSemver(named)) return undefined;
  const next = VERSIONS.find((known) => compareVersions(known, named) >= 0);
  return next ?? LATEST_VERSION;
}

/** The same for a value of some schema, which may be a stamp itself. */
export function versionOfValue(
  schema: string,
  value: unknown,
): Version | undefined {
  return stampedVersion(
    schema.endsWith("data/stamp") ? { ethdebug: value } : value,
  );
}

/** By the precedence of semantic versions: negative if `a` is the older. */
export function compareVersions(a: string, b: string): number {
  const [, release, preRelease] = SEMVER.exec(a)!;
  const [, otherRelease, otherPreRelease] = SEMVER.exec(b)!;
  return (
    compareLists(release, otherRelease) ||
    (preRelease && otherPreRelease
      ? compareLists(preRelease, otherPreRelease)
      : Number(!preRelease) - Number(!otherPreRelease))
  );
}

/** Compares parts between dots: numbers by value, and before all words. */
export function compareLists(a: string, b: string): number {
  const [left, right] = [a.split("."), b.split(".")];
  const index = left.findIndex((part, at) => part !== right[at]);
  if (index < 0 || index >= right.length) return left.length - right.length;
  const [x, y] = [left[index], right[index]];
  const [xIsNumber, yIsNumber] = [x, y].map((part) => /^\d+$/.test(part));
  if (xIsNumber && yIsNumber) return Number(x) - Number(y);
  if (xIsNumber !== yIsNumber) return xIsNumber ? -1 : 1;
  return x < y ? -1 : 1;
}
