import {
  Data,
  dereference,
  PointerError,
  UnknownStateError,
} from "../../../reference/pointers/index.ts";
import type {
  Operand,
  Replay,
  StackEntry,
} from "../../../reference/programs/index.ts";
import { argumentList } from "./argument-list.ts";
import { spansOf } from "./code.ts";
import type { Call, OperandValue } from "./views.ts";

/** Runaway recursion is a thousand calls deep, and only its ends tell anything. */
const INNERMOST = 48;
const OUTERMOST = 16;

/** What is shown of an operand. */
const REGIONS = 16;
const BYTES = 256n;

export function callsIn(stack: StackEntry[], replay: Replay): Promise<Call[]> {
  const kept = stack.flatMap((entry, level) => {
    const depth = stack.length - 1 - level;
    return level < INNERMOST || depth < OUTERMOST
      ? callOf(entry, depth, replay)
      : [];
  });
  return Promise.all(kept);
}

async function callOf(
  entry: StackEntry,
  depth: number,
  replay: Replay,
): Promise<Call> {
  const { activation, name, step, locations, operands } = entry;
  const { kind, address, codeAddress, failed } = activation.frame;
  const { replaced } = activation;
  const given = operands.find((operand) => operand.name === "arguments");
  const values = given && (await argumentList(entry, given, replay));
  return {
    kind: activation.kind,
    depth,
    name,
    replaced: replaced && { name: replaced.invoke?.identifier },
    frame: { kind, address, codeAddress, failed },
    step,
    spans: spansOf(locations, replay.info),
    arguments: values ?? (given && (await readOperand(given, replay))),
  };
}

/** Reads an operand in the state that it describes. A pointer that fails is its `problem`. */
export async function readOperand(
  operand: Operand,
  { trace, info, version }: Replay,
): Promise<OperandValue> {
  const state = trace.stateAt(operand.observedAt);
  try {
    const cursor = await dereference(operand.pointer, {
      version,
      templates: info.pointers,
      limits: { steps: 10_000 },
    });
    const view = await cursor.view(state);
    const regions = view.regions.slice(0, REGIONS).map(async (region) => {
      const cut = region.length.asUint() > BYTES;
      const start = cut ? { ...region, length: Data.fromUint(BYTES) } : region;
      return {
        name: region.name,
        bytes: (await view.read(start)).toHex(),
        cut,
      };
    });
    return { ...operand, regions: await Promise.all(regions) };
  } catch (error) {
    if (!(error instanceof PointerError || error instanceof UnknownStateError))
      throw error;
    return { ...operand, regions: [], problem: error.message };
  }
}
