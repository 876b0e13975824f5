// The words for a report that the command line and the checker's page share.
import { counted } from "../wording.ts";
import type { Coverage, FileReport } from "./report.ts";

/** Such as "2 errors, 1 warning". A fault counts as often as it occurs. */
export function tally(reports: readonly FileReport[]): string {
  const counts = { error: 0, warning: 0 };
  for (const { problems } of reports)
    for (const { severity, count } of problems) counts[severity] += count;
  const parts = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([severity, count]) => counted(count, severity));
  return parts.join(", ") || "no problems";
}

/** What the stamps name, and what the file was checked by if that is another version. */
export function versionWords({ version, checkedAs }: FileReport): string {
  const named = version ?? "no version stamp";
  return checkedAs ? `${named}, checked as ${checkedAs}` : named;
}

export interface Share {
  label: string;
  count: number;
  /** Rounded, but to "0%" only for none and to "100%" only for all. */
  percent: string;
}

export function sharesOf(coverage: Coverage): Share[] {
  const share = (label: string, count: number): Share => {
    const exact = count && (100 * count) / coverage.instructions;
    const whole = exact === 100 ? 100 : Math.min(99, Math.round(exact));
    return { label, count, percent: count && !whole ? "<1%" : `${whole}%` };
  };
  return [
    share("source ranges", coverage.withSourceRange),
    share("variables", coverage.withVariables),
    share("calls", coverage.withCalls),
  ];
}
