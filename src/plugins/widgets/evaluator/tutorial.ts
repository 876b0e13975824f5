import { readFileSync } from "node:fs";
import { filesOf } from "../../../../conformance/files.ts";
import { pointerSections } from "../../../../conformance/pointers/index.ts";
import type { Progress } from "../../../models/evaluator/attempt.ts";
import { loadEvaluator } from "../../../models/evaluator/load.ts";
import {
  scoreOf,
  tallyOf,
  type PointerVectors,
  type Score,
} from "../../../models/evaluator/score.ts";
import { VERSIONS } from "../../../reference/format/versions.ts";
import type { GeneratedFiles } from "../../generated-files.ts";
import { steppedFile, stepsFileOf } from "../../listings/steps.ts";

export const EVALUATOR = "examples/evaluator/evaluator.ts";

/** The evaluator's source after each step, in order. */
export function sourcesByStep(): Record<string, string> {
  const steps = readFileSync(stepsFileOf(EVALUATOR), "utf8");
  const file = steppedFile(readFileSync(EVALUATOR, "utf8"), steps);
  const names = Object.keys(JSON.parse(steps));
  return Object.fromEntries(names.map((step) => [step, file.textAt(step)]));
}

/** Latest first, and through JSON as readers get them. */
export function pointerVectors(): PointerVectors[] {
  const files = VERSIONS.toReversed().map(
    (version) => filesOf(version).pointers,
  );
  return JSON.parse(JSON.stringify(files));
}

export function tutorialFiles(): GeneratedFiles {
  const sources = sourcesByStep();
  const files = pointerVectors();
  const progress: Record<string, Progress> = {};
  let before = scoreOf(() => [], files[0]);
  for (const [step, source] of Object.entries(sources)) {
    const dereference = loadEvaluator(source);
    const scores = files.map((file) => scoreOf(dereference, file));
    progress[step] = {
      scores: scores.map(({ failures: _failures, ...score }) => score),
      gains: gainsOf(files[0], before, scores[0]),
    };
    before = scores[0];
  }
  return {
    "sources.json": sources,
    "vectors.json": files,
    "progress.json": progress,
  };
}

function gainsOf(
  { vectors }: PointerVectors,
  before: Score,
  after: Score,
): Progress["gains"] {
  return pointerSections.flatMap(({ id, title }) => {
    const own = vectors.filter((vector) => vector.id.startsWith(`${id}/`));
    const tally = tallyOf(own, after.failures);
    const gained = tally.passed > tallyOf(own, before.failures).passed;
    return gained ? [{ id, title, ...tally }] : [];
  });
}
