import { validate, type Pointer } from "../../format/index.ts";
import { toJsonPointer } from "../../format/json-pointer.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { readState } from "./read-state.ts";
import type { Scenario } from "./scenario.ts";

export interface ScenarioProblem {
  part: "pointer" | "templates" | "state";
  path: string;
  message: string;
}

interface Unchecked {
  pointer: unknown;
  templates?: unknown;
  state?: unknown;
  limits?: Partial<Limits>;
}

/** Gives the scenario if it is fit to evaluate, and otherwise what is wrong with it. */
export function checkScenario({
  pointer,
  templates = {},
  state: given = {},
  limits,
}: Unchecked): {
  scenario?: Scenario;
  problems: ScenarioProblem[];
} {
  const { state, problems: stateProblems } = readState(given);
  const problems: ScenarioProblem[] = [
    ...validate("ethdebug/format/pointer", pointer).problems.map(
      ({ path, message }) => ({ part: "pointer" as const, path, message }),
    ),
    ...checkTemplates(templates),
    ...stateProblems.map((problem) => ({ part: "state" as const, ...problem })),
  ];
  if (problems.length > 0) return { problems };
  return {
    problems,
    scenario: {
      pointer: pointer as Pointer,
      templates: templates as Pointer.Templates,
      state,
      limits: lowered(limits),
    },
  };
}

function checkTemplates(templates: unknown): ScenarioProblem[] {
  if (
    typeof templates !== "object" ||
    templates === null ||
    Array.isArray(templates)
  ) {
    return [
      {
        part: "templates",
        path: "",
        message: "templates are an object, with a template under each name",
      },
    ];
  }
  return Object.entries(templates).flatMap(([name, template]) =>
    validate("ethdebug/format/pointer/template", template).problems.map(
      ({ path, message }) => ({
        part: "templates" as const,
        path: toJsonPointer([name]) + path,
        message,
      }),
    ),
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
