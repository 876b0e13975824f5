import { check } from "../check/index.ts";
import type { CheckOptions, FileReport } from "../check/report.ts";
import { rewrite, type Rewritten } from "./upgrade-text.ts";

export type { UpgradeNote } from "./upgrade-text.ts";

export interface Upgrade extends Rewritten {
  /** What `check` says of the new text. Its errors are what could not be mended. */
  report: FileReport;
}

/**
 * Brings JSON or YAML up to draft.2: writes `~` for the `$` of old terms, renews older
 * stamps and adds missing ones. All other text stays, and so does all of a file that
 * cannot be read or has a newer stamp. Bad input never throws; an unknown `schema` does.
 */
export function upgrade(
  text: string,
  { schema }: Pick<CheckOptions, "schema"> = {},
): Upgrade {
  const rewritten = rewrite(text, schema);
  const { files } = check([{ name: "upgraded", content: rewritten.text }], {
    schema,
  });
  return { ...rewritten, report: files[0] };
}
