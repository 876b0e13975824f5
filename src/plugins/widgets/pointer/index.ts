import { evaluateScenario } from "../../../models/pointer/check-scenario.ts";
import { toWork } from "../../../models/pointer/to-work.ts";
import { slugOf } from "../../mdx/elements.ts";
import { errorListing, type Widget } from "../widget.ts";
import {
  fromFence,
  fromFile,
  fromPreset,
  type WrittenScenario,
} from "./scenarios.ts";

/** A pointer with its regions and their bytes. `error=CODE` says that it should fail. */
export const pointer: Widget = {
  fence: "scenario",
  element: "PointerWidget",
  attributes: ["preset", "file", "error"],
  async build({ preset, file, title, error }, fence) {
    const written = fence
      ? fromFence(fence.value)
      : file
        ? fromFile(file)
        : fromPreset(preset);
    const id = `pointer-${slugOf(preset ?? title ?? "example")}`;
    return [
      { id, title: written.title, data: await runPointer(written, error) },
    ];
  },
  generate: async () => ({
    "presets.json": await (await import("./presets.ts")).pointerPresets(),
  }),
};

/** Evaluates a pointer, and throws unless it ends as the page says. */
export async function runPointer(
  written: WrittenScenario,
  expectedError?: string,
): Promise<object> {
  // The steps are left for the live widget to compute, which keeps the page light.
  const { report, problems } = await evaluateScenario(written.scenario, {
    maxSteps: 0,
  });
  if (!report)
    throw errorListing(
      "This scenario is not valid:",
      problems.map(({ part, path, message }) => `${part}${path}: ${message}`),
    );
  const { error } = report;
  if (error?.code !== expectedError) {
    const wanted = expectedError ? `fail with ${expectedError}` : "succeed";
    const got = error
      ? `fails with ${error.code}: ${error.reason}`
      : "succeeds";
    throw new Error(`This pointer should ${wanted}, but it ${got}.`);
  }
  const work = toWork(written.scenario);
  const regions = report.regions.map((region) => ({ ...region, within: [] }));
  return {
    work: { ...work, pointer: written.pointerText ?? work.pointer },
    report: { ...report, regions },
  };
}
