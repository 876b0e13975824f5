import { LATEST_VERSION } from "../../reference/format/versions.ts";
import { dereference } from "../../reference/pointers/dereference.ts";
import {
  PointerError,
  type ErrorCode,
} from "../../reference/pointers/errors.ts";
import type { Machine } from "../../reference/pointers/machine.ts";
import type { Position } from "../../reference/pointers/place.ts";
import { readExtent } from "../../reference/pointers/read.ts";
import { snapshotState } from "../../reference/pointers/snapshot.ts";
import { byteRows, type ByteRow } from "./byte-rows.ts";
import { describeExtent, type ToldStep } from "./narrate.ts";
import { StepRecorder, type Noted } from "./recorder.ts";
import { observedState, type PointerScenario } from "./scenario.ts";
import { MOST_BYTES, MOST_STEPS, REGIONS_PER_PAGE } from "./sizes.ts";

/** An evaluation as plain JSON of a bounded size, ready for a page to show. */
export interface PointerReport {
  /** One page of the regions; after an error, of those that came before it. */
  regions: ReportedRegion[];
  regionCount: number;
  rows: ByteRow[];
  steps: ToldStep[];
  /** Whether the evaluation went on past the last of `steps`. */
  moreSteps: boolean;
  error?: { code: ErrorCode; reason: string; position: Position; docs: string };
}

export interface ReportedRegion extends Omit<Noted, "region"> {
  index: number;
  where: string;
  /** Hex, ending in `…` if the region is longer than is shown. */
  bytes: string;
}

export async function report(
  scenario: PointerScenario,
  { page = 0, maxSteps = MOST_STEPS } = {},
): Promise<PointerReport> {
  const state = snapshotState(scenario.state);
  const recorder = new StepRecorder(
    { first: page * REGIONS_PER_PAGE, size: REGIONS_PER_PAGE },
    maxSteps,
  );
  const error = await record(scenario, state, recorder);
  const noted = [...recorder.noted.values()];
  return {
    regions: await Promise.all(
      noted.map((entry) => reportRegion(entry, state)),
    ),
    regionCount: recorder.regionCount,
    rows: await byteRows(
      noted.map(({ region }) => region),
      state,
      recorder.derivations,
    ),
    steps: recorder.steps,
    moreSteps: recorder.moreSteps,
    error,
  };
}

async function record(
  scenario: PointerScenario,
  state: Machine.State,
  recorder: StepRecorder,
): Promise<PointerReport["error"]> {
  const { version = LATEST_VERSION, pointer, templates, limits } = scenario;
  try {
    const cursor = await dereference(pointer, {
      version,
      state: observedState(scenario.state),
      templates,
      limits,
      onStep: (step) => recorder.add(step),
    });
    const view = await cursor.view(state);
    // A region that is too long to read fails only when it is read.
    for (const index of recorder.noted.keys())
      await view.read(view.regions[index]);
  } catch (error) {
    if (!(error instanceof PointerError)) throw error;
    const { code, reason, path, template, docs } = error;
    return { code, reason, position: { path, template }, docs };
  }
}

async function reportRegion(
  { region: { index, extent }, ...noted }: Noted,
  state: Machine.State,
): Promise<ReportedRegion> {
  const cut = extent.length > MOST_BYTES;
  const data = await readExtent(
    cut ? { ...extent, length: MOST_BYTES } : extent,
    state,
  );
  return {
    ...noted,
    index,
    where: describeExtent(extent),
    bytes: data.toHex() + (cut ? "…" : ""),
  };
}
