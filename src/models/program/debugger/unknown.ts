// A trace from a node does not know all of the machine.
import {
  dereference,
  PointerError,
  type Machine,
} from "../../../reference/pointers/index.ts";
import type { SlotSnapshot } from "../../../reference/programs/node/snapshot.ts";
import {
  UnknownStateError,
  type Trace,
} from "../../../reference/programs/index.ts";
import type { Pointer } from "../../../reference/format/index.ts";
import type { PointerScenario } from "../../pointer/scenario.ts";
import type { WordPage } from "./views.ts";

/** What the viewer needs of a trace. Our EVM's has it, and so has a node's. */
export interface ViewedTrace extends Trace {
  gasLeftAt(step: number): number;
  snapshotAt(step: number): SlotSnapshot;
  /** Set if what a snapshot leaves out is unknown, and not zero. */
  readonly partial?: boolean;
}

/** A page of words, with a note on those that the trace does not know. */
export async function withUnknownNoted(
  trace: ViewedTrace,
  location: Pointer.MachineLocation,
  page: Promise<WordPage>,
): Promise<WordPage> {
  try {
    if (!trace.partial || location !== "storage") return await page;
    const note =
      "A slot that is not listed is unknown, unless this transaction created the contract.";
    return { ...(await page), note };
  } catch (error) {
    if (!(error instanceof UnknownStateError)) throw error;
    const note = `${error.message[0].toUpperCase()}${error.message.slice(1)}.`;
    return { location, start: 0, size: 0, total: 0, rows: [], note };
  }
}

/** Rejects if a pointer needs unknown bytes, which a scenario would show as zeros. */
export async function requireKnown(
  { pointer, templates, version }: PointerScenario,
  state: Machine.State,
): Promise<void> {
  try {
    const cursor = await dereference(pointer, { templates, version });
    const view = await cursor.view(state);
    for (const region of view.regions) await view.read(region);
  } catch (error) {
    // A pointer's own fault is what the explainer is there to show.
    if (!(error instanceof PointerError)) throw error;
  }
}

/** For a `catch`: gives `instead` if the state was unknown, and passes any other error on. */
export function orIfUnknown<Value>(instead: Value): (error: unknown) => Value {
  return (error) => {
    if (error instanceof UnknownStateError) return instead;
    throw error;
  };
}
