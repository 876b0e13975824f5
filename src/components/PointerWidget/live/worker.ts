import { expose } from "comlink";
import {
  checkScenario,
  type ScenarioProblem,
} from "../../../reference/pointers/report/check-scenario.ts";
import {
  report,
  type Report,
} from "../../../reference/pointers/report/report.ts";

/** A report, or the problems that stand in the way of one. */
export interface Outcome {
  report?: Report;
  problems?: ScenarioProblem[];
}

async function evaluate(
  given: Parameters<typeof checkScenario>[0],
  page: number,
): Promise<Outcome> {
  const { scenario, problems } = checkScenario(given);
  return scenario
    ? { report: await report(scenario, { page }) }
    : { problems: problems.slice(0, 20) };
}

export type Evaluate = typeof evaluate;

expose(evaluate);
