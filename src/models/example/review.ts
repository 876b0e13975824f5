import { stringify } from "yaml";
import {
  checkValue,
  lineAndColumn,
  parseText,
  TextError,
  type ParsedText,
  type Problem,
  type Version,
} from "../../reference/format/index.ts";
import type { Syntax } from "../../reference/format/parse/index.ts";
import { versionOfValue } from "../../reference/format/stamped-version.ts";
import { parseExactly } from "../editor/parse-exactly.ts";
import { atOddCause, type Underline } from "../editor/read-text.ts";

export interface ShownProblem {
  severity: "error" | "warning";
  rule: string;
  message: string;
  /** A JSON Pointer, or a line. */
  path: string;
}

export interface Review {
  /** Missing when the text is neither JSON nor YAML. */
  parsed?: ParsedText;
  problems: (ShownProblem & Underline)[];
}

/**
 * The problems of a reader's text, each with the stretch to underline. A stamp
 * wins over `version`. A part of a pointer may use names from around it: given
 * the page's `original` text, any name that it did not use gets a warning.
 */
export function review(
  schema: string,
  text: string,
  version: Version,
  original?: string,
): Review {
  try {
    const parsed = parseExactly(text);
    const problemsOf = (value: unknown, standalone: boolean): Problem[] => {
      const name = `ethdebug/format/${schema}`;
      const options = versionOfValue(name, value) ? {} : { version };
      return checkValue(name, value, { ...options, standalone }).problems;
    };
    const problems = problemsOf(parsed.value, false);
    if (original !== undefined && schema.startsWith("pointer/")) {
      const before = problemsOf(parseText(original).value, true);
      const told = new Set([...problems, ...before].map((p) => p.message));
      const free = problemsOf(parsed.value, true);
      problems.push(...free.filter(({ message }) => !told.has(message)));
    }
    return { parsed, problems: problems.map((p) => place(p, parsed, text)) };
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    const { message, offset, fault: rule } = error;
    const path = `line ${lineAndColumn(text, offset).line}`;
    const from = Math.max(0, Math.min(offset, text.length - 1));
    const problem = { rule, message, path, from, to: from + 1 };
    return { problems: [{ severity: "error", ...problem }] };
  }
}

/** A value of many lines is underlined by its key or its first line, so that it stays readable. */
function place(
  problem: Problem,
  parsed: ParsedText,
  text: string,
): ShownProblem & Underline {
  const { from, to, key } = parsed.locate(problem.path);
  const lineEnd = text.slice(from, to).indexOf("\n");
  const span =
    lineEnd < 0
      ? { from: key?.from ?? from, to }
      : (key ?? { from, to: from + lineEnd });
  return {
    ...problem,
    from: span.from,
    to: span.to,
    ...atOddCause(parsed, problem),
  };
}

export function print(value: unknown, syntax: Syntax): string {
  return syntax === "json"
    ? JSON.stringify(value, null, 2)
    : stringify(value, { aliasDuplicateObjects: false }).trimEnd();
}
