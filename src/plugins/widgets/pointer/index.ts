import { colorsOf } from "../../../models/colors/prism.ts";
import { evaluateScenario } from "../../../models/pointer/check-scenario.ts";
import type { PointerReport } from "../../../models/pointer/report.ts";
import { toWork } from "../../../models/pointer/to-work.ts";
import { knownVersion } from "../../../reference/format/versions.ts";
import { slugOf } from "../../mdx/elements.ts";
import type { Attributes } from "../../mdx/fence-attributes.ts";
import { errorListing, type Widget } from "../widget.ts";
import { scenarioOf, type WrittenScenario } from "./scenarios.ts";

/** A pointer with its regions and their bytes. `error=CODE` says that it should fail. */
export const pointer: Widget = {
  fence: "scenario",
  element: "PointerWidget",
  attributes: ["preset", "file", "error", "version"],
  async build(attributes, fence) {
    const { preset, title } = attributes;
    const written = scenarioOf(attributes, fence);
    const id = `pointer-${slugOf(preset ?? title ?? "example")}`;
    return [
      { id, title: written.title, data: await runPointer(written, attributes) },
    ];
  },
  generate: async () => ({
    "presets.json": await (await import("./presets.ts")).pointerPresets(),
  }),
};

/** Evaluates a pointer, and throws unless it ends as the page says. */
export async function runPointer(
  written: WrittenScenario,
  { version, error: expectedError }: Attributes,
): Promise<{ work: object; colors: object; report: PointerReport }> {
  // The steps are left for the live widget to compute, which keeps the page light.
  const { report, problems } = await evaluateScenario(
    { ...written.scenario, version: knownVersion(version) },
    {
      maxSteps: 0,
    },
  );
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
  // The live widget is told its version by the page.
  const { version: _version, ...work } = toWork(written.scenario);
  const regions = report.regions.map((region) => ({ ...region, within: [] }));
  const text = written.pointerText ?? work.pointer;
  return {
    work: { ...work, pointer: text },
    colors: {
      pointer: colorsOf(text, "yaml"),
      templates: colorsOf(work.templates, "yaml"),
    },
    report: { ...report, regions },
  };
}
