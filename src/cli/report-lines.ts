// How `check` and `upgrade` tell of a file.
import {
  sharesOf,
  tally,
  versionWords,
} from "../reference/format/check/summary.ts";
import type {
  Coverage,
  FileReport,
  ProblemGroup,
} from "../reference/format/index.ts";
import { ruleRoute } from "../reference/format/rule-page.ts";
import { counted, figure } from "../reference/format/wording.ts";

/** Where `serve` puts the site by default. */
export const SITE = "http://localhost:3000";

export function reportLines(report: FileReport): string[] {
  const { file, outcome, recognised, coverage } = report;
  const verdict =
    outcome === "unreadable" ? "not checked" : `${outcome}, ${tally([report])}`;
  const details = [
    recognised && `found: ${recognised}`,
    recognised && `format: ${versionWords(report)}`,
    coverage && `coverage: ${coverageWords(coverage)}`,
    ...report.lacks.map((sentence) => `lacks: ${sentence}`),
    ...report.unchecked.map((sentence) => `not checked: ${sentence}`),
  ];
  return [
    `${file}: ${verdict}`,
    ...details.flatMap((detail) => (detail ? `  ${detail}` : [])),
    ...report.problems.flatMap((group) => problemLines(file, group)),
  ];
}

/** Starts with `file:line:column:`, which editors know how to follow. */
export function problemLines(file: string, group: ProblemGroup): string[] {
  const { line, column, severity, message, rule, path, count, places } = group;
  const others = places
    .slice(1)
    .map((place) => `${place.line}:${place.column}`);
  if (count > places.length) others.push("…");
  return [
    `${file}:${line}:${column}: ${severity}: ${message} [${rule}]`,
    ...(path ? [`  at: ${path}`] : []),
    ...(count > 1
      ? [`  ${figure(count)} times, also at ${others.join(", ")}`]
      : []),
    `  remedy: ${group.remedy}`,
    `  rule: ${SITE}${ruleRoute(rule)}`,
  ];
}

function coverageWords(coverage: Coverage): string {
  const shares = sharesOf(coverage).map(
    ({ label, count, percent }) =>
      `${figure(count)} with ${label} (${percent})`,
  );
  const { instructions, programs } = coverage;
  return `${counted(instructions, "instruction")} in ${counted(programs, "program")}; ${shares.join(", ")}`;
}
