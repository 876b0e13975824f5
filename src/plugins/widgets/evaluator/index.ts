import { colorsOf } from "../../../models/colors/prism.ts";
import {
  runExample,
  type EvaluatorData,
  type Progress,
} from "../../../models/evaluator/attempt.ts";
import { loadEvaluator } from "../../../models/evaluator/load.ts";
import { parseText } from "../../../reference/format/parse/index.ts";
import { LATEST_VERSION } from "../../../reference/format/versions.ts";
import { readGenerated } from "../../generated-files.ts";
import { errorListing, pick, type Widget } from "../widget.ts";

/** The tutorial's evaluator as it is after a step, run on an example and on the vectors. */
export const evaluator: Widget = {
  fence: "step",
  attributes: [],
  async build({ step = "" }, fence) {
    const ofStep = <Item>(file: string): Item =>
      pick(JSON.parse(readGenerated(`evaluator/${file}`)), "step", step);
    const text = fence!.value;
    const { result: outcome, faults } = runExample(
      loadEvaluator(ofStep("sources.json")),
      parseText(text).value,
      LATEST_VERSION,
    );
    if (!outcome)
      throw errorListing(
        "This example is not valid:",
        faults.map(({ path, message }) => `${path}: ${message}`),
      );
    if (outcome.error)
      throw new Error(`This step fails on its example: ${outcome.message}.`);
    const progress = ofStep<Progress>("progress.json");
    const data: EvaluatorData = { step, text, outcome, progress };
    const colors = colorsOf(text, "yaml");
    return [{ id: `run-${step}`, data: { ...data, colors } }];
  },
  generate: async () => (await import("./tutorial.ts")).tutorialFiles(),
};
