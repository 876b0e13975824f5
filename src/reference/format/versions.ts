// The drafts that the library implements, and what differs between them beyond
// their schemas. Other code asks for a rule here, and never compares versions.

export interface VersionRules {
  /** Whether a region may be `virtual`: computed, and stored nowhere. */
  virtualRegions: boolean;
  /** Whether a member of a `define` sees only the members before it. */
  orderedDefinitions: boolean;
}

const RULES = {
  "0.1.0-draft.2": { virtualRegions: false, orderedDefinitions: true },
  "0.1.0-draft.3": { virtualRegions: true, orderedDefinitions: false },
} satisfies Record<string, VersionRules>;

export type Version = keyof typeof RULES;

/** The versions of ethdebug/format that are implemented, oldest first. */
export const VERSIONS = Object.keys(RULES) as readonly Version[];

export const LATEST_VERSION: Version = VERSIONS.at(-1)!;

/** The version that solc 0.8.39 emits, and that `upgrade` goes to by default. */
export const FORMAT_VERSION = "0.1.0-draft.2";

export function isVersion(value: unknown): value is Version {
  return VERSIONS.includes(value as Version);
}

/** Throws for any other version: following the wrong draft gives wrong answers. */
export function knownVersion(version: unknown): Version {
  if (isVersion(version)) return version;
  throw new RangeError(
    `Unknown version ${JSON.stringify(version)}. The versions are ${VERSIONS.join(", ")}.`,
  );
}

export function rulesOf(version: Version): VersionRules {
  return RULES[version];
}

export function isBefore(a: Version, b: Version): boolean {
  return VERSIONS.indexOf(a) < VERSIONS.indexOf(b);
}

/** What a version is called for short, such as `draft.3`. */
export function draftName(version: Version): string {
  return version.slice(version.indexOf("-") + 1);
}
