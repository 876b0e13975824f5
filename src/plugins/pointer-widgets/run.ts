import { toWork } from "../../components/PointerWidget/to-work.ts";
import { checkScenario } from "../../reference/pointers/report/check-scenario.ts";
import { report } from "../../reference/pointers/report/report.ts";
import type { Described } from "./scenarios.ts";

/** Evaluates a widget's pointer, and throws unless it ends as the page says. Gives the widget's `data`. */
export async function runWidget(
  described: Described,
  expectedError?: string,
): Promise<string> {
  const { scenario, problems } = checkScenario(described.scenario);
  if (!scenario) {
    const list = problems.map(
      ({ part, path, message }) => `  ${part}${path}: ${message}`,
    );
    throw new Error(`This scenario is not valid:\n${list.join("\n")}`);
  }
  // The steps are left for the live widget to compute, which keeps the page light.
  const result = await report(scenario, { maxSteps: 0 });
  if (result.error?.code !== expectedError) {
    const got = result.error
      ? `fails with ${result.error.code}: ${result.error.reason}`
      : "succeeds";
    throw new Error(
      `This pointer should ${expectedError ? `fail with ${expectedError}` : "succeed"}, but it ${got}.`,
    );
  }
  const work = toWork(described.scenario);
  const regions = result.regions.map((region) => ({ ...region, within: [] }));
  return JSON.stringify({
    work: { ...work, pointer: described.pointerText ?? work.pointer },
    report: { ...result, regions },
  });
}
