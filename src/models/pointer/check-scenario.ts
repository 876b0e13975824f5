import {
  LATEST_VERSION,
  validate,
  type Pointer,
  type Version,
} from "../../reference/format/index.ts";
import { toJsonPointer } from "../../reference/format/json-pointer.ts";
import { isObject } from "../../reference/format/objects.ts";
import type { ErrorCode } from "../../reference/pointers/errors.ts";
import {
  DEFAULT_LIMITS,
  type Limits,
} from "../../reference/pointers/limits.ts";
import { MAX_FAULTS, type Fault } from "../editor/read-text.ts";
import { asWarnings, checkParts } from "../editor/warnings.ts";
import { readState } from "./read-state.ts";
import { report, type PointerReport } from "./report.ts";
import type { PointerScenario } from "./scenario.ts";
import { toTextPath } from "./text-path.ts";

export interface ScenarioProblem extends Fault {
  part: "pointer" | "templates" | "state";
}

interface Unchecked {
  version?: Version;
  pointer: unknown;
  templates?: unknown;
  state?: unknown;
  limits?: Partial<Limits>;
}

/** A report with any warnings, or the problems that stand in the way of one. */
export async function evaluateScenario(
  given: Unchecked,
  options: Parameters<typeof report>[1],
): Promise<{ report?: PointerReport; problems: ScenarioProblem[] }> {
  const { scenario, problems } = checkScenario(given);
  if (!scenario) return { problems: problems.slice(0, MAX_FAULTS) };
  return withAdvice(await report(scenario, options), scenario);
}

/**
 * The checker knows what else is in scope, so its words for a failure give the
 * fix. It also sees the mistakes in parts that this state does not reach.
 */
function withAdvice(
  result: PointerReport,
  scenario: PointerScenario,
): { report: PointerReport; problems: ScenarioProblem[] } {
  const mistakes = checkParts(scenario).filter(
    ({ severity }) => severity === "error",
  );
  const { error } = result;
  if (!error)
    return { report: result, problems: asWarnings(mistakes).map(inPart) };
  const { text, path } = toTextPath(error.position);
  const same = mistakes.find(
    (mistake) =>
      mistake.path === `/${text}${path}` &&
      (CODES[mistake.rule] ?? [mistake.rule]).includes(error.code),
  );
  const reason = same?.message ?? error.reason;
  return { report: { ...result, error: { ...error, reason } }, problems: [] };
}

/** The evaluator's codes for the rules that are not named after one. */
const CODES: Partial<Record<string, ErrorCode[]>> = {
  "missing-variable": ["unknown-variable"],
  "old-spelling": ["unknown-variable", "unknown-region"],
};

function inPart(fault: Fault): ScenarioProblem {
  const part = fault.path.startsWith("/pointer") ? "pointer" : "templates";
  return { ...fault, part, path: fault.path.slice(part.length + 1) };
}

/** Gives the scenario if it is fit to evaluate, and otherwise what is wrong with it. */
export function checkScenario({
  version = LATEST_VERSION,
  pointer,
  templates = {},
  state: given = {},
  limits,
}: Unchecked): {
  scenario?: PointerScenario;
  problems: ScenarioProblem[];
} {
  const { state, problems: stateProblems } = readState(given);
  const problems: ScenarioProblem[] = [
    ...validate("ethdebug/format/pointer", pointer, { version }).problems.map(
      ({ path, message }) => ({ part: "pointer" as const, path, message }),
    ),
    ...checkTemplates(templates, version),
    ...stateProblems.map((problem) => ({ part: "state" as const, ...problem })),
  ];
  if (problems.length > 0) return { problems };
  return {
    problems,
    scenario: {
      version,
      pointer: pointer as Pointer,
      templates: templates as Pointer.Templates,
      state,
      limits: lowered(limits),
    },
  };
}

function checkTemplates(
  templates: unknown,
  version: Version,
): ScenarioProblem[] {
  if (!isObject(templates)) {
    return [
      {
        part: "templates",
        path: "",
        message: "templates are an object, with a template under each name",
      },
    ];
  }
  return Object.entries(templates).flatMap(([name, template]) =>
    validate("ethdebug/format/pointer/template", template, {
      version,
    }).problems.map(({ path, message }) => ({
      part: "templates" as const,
      path: toJsonPointer([name]) + path,
      message,
    })),
  );
}

/** A scenario may come from a stranger's link, so it cannot raise a limit. */
function lowered(limits: Partial<Limits> = {}): Limits {
  const names = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];
  const entries = names.map((name) => [
    name,
    Math.min(limits[name] ?? Infinity, DEFAULT_LIMITS[name]),
  ]);
  return Object.fromEntries(entries);
}
