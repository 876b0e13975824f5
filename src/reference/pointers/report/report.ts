import { dereference } from "../dereference.ts";
import { PointerError, type ErrorCode } from "../errors.ts";
import type { Machine } from "../machine.ts";
import type { Position } from "../place.ts";
import { readExtent } from "../read.ts";
import { snapshotState, stackOf } from "../snapshot.ts";
import { byteRows, type ByteRow } from "./byte-rows.ts";
import { describeExtent, type ToldStep } from "./narrate.ts";
import { Recorder, type Noted } from "./recorder.ts";
import type { Scenario } from "./scenario.ts";
import { MOST_BYTES, MOST_STEPS, REGIONS_PER_PAGE } from "./sizes.ts";

/** An evaluation as plain JSON of a bounded size, ready for a page to show. */
export interface Report {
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
  scenario: Scenario,
  { page = 0, maxSteps = MOST_STEPS } = {},
): Promise<Report> {
  const state = snapshotState(scenario.state);
  const recorder = new Recorder(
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
  scenario: Scenario,
  state: Machine.State,
  recorder: Recorder,
): Promise<Report["error"]> {
  const { pointer, templates, limits } = scenario;
  const height = scenario.state.observedStackHeight;
  // Of the observed state, only the stack's height is ever used.
  const observed =
    height === undefined
      ? state
      : {
          ...state,
          stack: { ...stackOf([]), length: Promise.resolve(BigInt(height)) },
        };
  try {
    const cursor = await dereference(pointer, {
      state: observed,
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
