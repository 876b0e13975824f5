import {
  LATEST_VERSION,
  validate,
  type Pointer,
  type Version,
} from "../../reference/format/index.ts";
import { toJsonPointer } from "../../reference/format/json-pointer.ts";
import { isObject } from "../../reference/format/objects.ts";
import {
  DEFAULT_LIMITS,
  type Limits,
} from "../../reference/pointers/limits.ts";
import { MAX_FAULTS, type Fault } from "../editor/read-text.ts";
import { readState } from "./read-state.ts";
import { report, type PointerReport } from "./report.ts";
import type { PointerScenario } from "./scenario.ts";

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

/** A report, or the problems that stand in the way of one. */
export async function evaluateScenario(
  given: Unchecked,
  options: Parameters<typeof report>[1],
): Promise<{ report?: PointerReport; problems: ScenarioProblem[] }> {
  const { scenario, problems } = checkScenario(given);
  if (!scenario) return { problems: problems.slice(0, MAX_FAULTS) };
  return { problems, report: await report(scenario, options) };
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
