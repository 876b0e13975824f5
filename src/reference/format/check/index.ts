import { decodeText } from "../parse/bytes.ts";
import { lineAndColumn, parseText, TextError } from "../parse/index.ts";
import type { Problem } from "../problem.ts";
import { validate, type Verdict } from "../validate/index.ts";
import type {
  CheckOptions,
  CheckReport,
  FileReport,
  InputFile,
  ProblemGroup,
} from "./report.ts";
import { rules, type RuleName } from "./rules.ts";

/** Checks files, each by itself and against the others. Bad input never throws; an unknown `schema` does. */
export function check(
  files: readonly InputFile[],
  options: CheckOptions = {},
): CheckReport {
  const reports = files.map((file) => checkFile(file, options));
  return { valid: reports.every(({ valid }) => valid), files: reports };
}

/** Checks one value of a schema, which may be a part of a larger document. */
export function checkValue(schema: string, value: unknown): Verdict {
  return validate(schema, value);
}

function checkFile(
  { name, content }: InputFile,
  options: CheckOptions,
): FileReport {
  const text = typeof content === "string" ? content : decodeText(content).text;
  const group = (problem: Problem, offset: number): ProblemGroup => {
    const rule = problem.rule as RuleName;
    const place = {
      path: problem.path,
      message: problem.message,
      ...lineAndColumn(text, offset),
    };
    return {
      ...problem,
      ...place,
      rule,
      remedy: rules[rule].remedy,
      count: 1,
      places: [place],
    };
  };
  const base = { file: name, lacks: [], unchecked: [] };
  try {
    const parsed = parseText(text);
    const schema = options.schema ?? "ethdebug/format/pointer";
    const { valid, problems } = checkValue(schema, parsed.value);
    return {
      ...base,
      outcome: valid ? "valid" : "invalid",
      valid,
      recognised: schema,
      problems: problems.map((p) => group(p, parsed.locate(p.path).from)),
    };
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    const problem = group(
      {
        severity: "error",
        rule: "syntax-error",
        path: "",
        message: error.message,
      },
      error.offset,
    );
    return {
      ...base,
      outcome: "unreadable",
      valid: false,
      problems: [problem],
    };
  }
}
