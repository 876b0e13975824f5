// How `check` and `upgrade` tell of a file.
import { rules } from "../reference/format/check/rules.ts";
import {
  sharesOf,
  tally,
  versionWords,
} from "../reference/format/check/summary.ts";
import type {
  Coverage,
  FileReport,
  ProblemGroup,
  RuleName,
} from "../reference/format/index.ts";
import { counted, figure } from "../reference/format/wording.ts";

/** The rules that this run has explained. */
const explained = new Set<RuleName>();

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

/** Starts with `file:line:column:`, which editors know how to follow. A rule is explained the first time only. */
export function problemLines(file: string, group: ProblemGroup): string[] {
  const { line, column, severity, message, rule, path, count, places } = group;
  const others = places
    .slice(1)
    .map((place) => `${place.line}:${place.column}`);
  if (count > places.length) others.push("…");
  const isNew = !explained.has(rule);
  explained.add(rule);
  return [
    `${file}:${line}:${column}: ${severity}: ${message} [${rule}]`,
    ...(path ? [`  at: ${path}`] : []),
    ...(count > 1
      ? [`  ${figure(count)} times, also at ${others.join(", ")}`]
      : []),
    `  remedy: ${group.remedy}`,
    ...(isNew ? [`  rule: ${explanationOf(rule)}`] : []),
  ];
}

/** What the page of rules says of one. */
export function explanationOf(rule: RuleName): string {
  const { summary, ruling } = rules[rule];
  return ruling
    ? `${summary} This rests on the handbook's ruling "${ruling}", not on the format's word.`
    : summary;
}

function coverageWords(coverage: Coverage): string {
  const shares = sharesOf(coverage).map(
    ({ label, count, percent }) =>
      `${figure(count)} with ${label} (${percent})`,
  );
  const { instructions, programs } = coverage;
  return `${counted(instructions, "instruction")} in ${counted(programs, "program")}; ${shares.join(", ")}`;
}
