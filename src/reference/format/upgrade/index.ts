import { check } from "../check/index.ts";
import type { CheckOptions, FileReport } from "../check/report.ts";
import { FORMAT_VERSION, knownVersion } from "../versions.ts";
import { rewrite, type Rewritten } from "./upgrade-text.ts";

export type { UpgradeNote } from "./upgrade-text.ts";

export interface Upgrade extends Rewritten {
  /** What `check` says of the new text. Its errors are what could not be fixed. */
  report: FileReport;
}

export interface UpgradeOptions extends Pick<CheckOptions, "schema"> {
  /** The version to go to. The default is draft.2. */
  to?: string;
}

/**
 * Brings JSON or YAML up to a version: writes `~` for the `$` of old terms, rewrites
 * a `define` whose meaning would change, renews older stamps and adds missing ones.
 * All other text stays, and so does all of a file that cannot be read or has a newer
 * stamp. Bad input never throws; an unknown `schema` or version does.
 */
export function upgrade(
  text: string,
  { schema, to = FORMAT_VERSION }: UpgradeOptions = {},
): Upgrade {
  const version = knownVersion(to);
  const rewritten = rewrite(text, version, schema);
  const { files } = check([{ name: "upgraded", content: rewritten.text }], {
    schema,
    version,
  });
  return { ...rewritten, report: files[0] };
}
