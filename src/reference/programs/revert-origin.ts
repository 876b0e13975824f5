import { passingOn, writesMemory } from "./passing-on.ts";
import type { Frame, Trace } from "./trace.ts";

/**
 * The frame in which a failed transaction's revert began. A frame has passed a
 * revert on if its last call failed and it reverts with that call's data.
 */
export async function raisingFrame(trace: Trace): Promise<Frame | undefined> {
  let [frame] = trace.frames;
  if (!frame?.failed || trace.length === 0) return undefined;
  const lastCalls = new Map(trace.frames.map((each) => [each.parent, each]));
  for (let call; (call = lastCalls.get(frame)); frame = call) {
    // A trace that lacks the stack or the memory cannot show a revert being passed on.
    if (!(await passesOn(trace, frame, call).catch(() => false))) break;
  }
  return frame;
}

async function passesOn(
  trace: Trace,
  frame: Frame,
  call: Frame,
): Promise<boolean> {
  if (!call.failed || call.last < call.first) return false;
  if (trace.step(frame.last).opcode !== "REVERT") return false;
  const writes: string[] = [];
  for (let step = call.last + 1; step < frame.last; step++) {
    const { opcode } = trace.step(step);
    if (writesMemory(opcode)) writes.push(opcode);
  }
  const [ours, theirs] = [
    await sizeOf(trace, frame),
    await sizeOf(trace, call),
  ];
  const verdict = passingOn(writes, ours, theirs);
  if (verdict !== "if the data is equal") return verdict === "yes";
  return (await dataOf(trace, frame)) === (await dataOf(trace, call));
}

async function sizeOf(trace: Trace, { last }: Frame): Promise<bigint> {
  if (trace.step(last).opcode !== "REVERT") return 0n;
  return (await trace.stateAt(last).stack.peek({ depth: 1n })).asUint();
}

async function dataOf(trace: Trace, frame: Frame): Promise<string> {
  const { stack, memory } = trace.stateAt(frame.last);
  const offset = (await stack.peek({ depth: 0n })).asUint();
  const length = await sizeOf(trace, frame);
  return (await memory.read({ slice: { offset, length } })).toHex();
}
