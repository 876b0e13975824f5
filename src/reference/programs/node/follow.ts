import type { NodeAnswers } from "./answers.ts";
import { innerFrame, outerFrame, type NodeFrame } from "./frames.ts";
import type { Logs } from "./logs.ts";
import { checkOpcode } from "./opcodes.ts";
import { findSpans, MESSAGES } from "./spans.ts";
import { World } from "./world.ts";

/** Goes through the logs in order, noting each write. It gives the frame of every step. */
export function followFrames(answers: NodeAnswers, logs: Logs): NodeFrame[] {
  const spans = findSpans(logs, answers.trace.failed);
  const world = new World(answers);
  const open: NodeFrame[] = [];
  return logs.all.map((log, step) => {
    if (log.depth > open.length) {
      const [span, caller] = [spans.get(step)!, open.at(-1)];
      const entered = caller
        ? innerFrame(span, caller, logs, world)
        : outerFrame(span, answers, world);
      enter(entered, world);
      open.push(entered);
    }
    const current = open.at(-1)!;
    checkOpcode(log, step, current);
    if (step < current.frame.last) noteEffect(step, current, logs);
    else leave(open.pop()!, logs, world);
    return current;
  });
}

function enter({ frame, account }: NodeFrame, world: World): void {
  world.checkpoint();
  if (frame.kind === "create")
    account.change(frame.first, { created: true, nonce: 1n, code: undefined });
}

function leave({ frame, account }: NodeFrame, logs: Logs, world: World): void {
  const { kind, last, failed } = frame;
  if (failed) return world.revert(last + 1);
  world.commit();
  if (kind !== "create" || logs.all[last].op !== "RETURN") return;
  // What a creation returns is the new contract's code.
  const code = logs.memoryOperand(last, 0);
  account.change(last + 1, { code: code && new Uint8Array(code) });
}

/** A write shows from the next step on, since a step is the moment before its instruction. */
function noteEffect(step: number, current: NodeFrame, logs: Logs): void {
  const { op } = logs.all[step];
  const { account } = current;
  if (op === "SSTORE" || op === "TSTORE") {
    const words = op === "SSTORE" ? account.storage : account.transient;
    words.write(step + 1, logs.operand(step, 0), logs.operand(step, 1));
  } else if (op === "SLOAD") {
    account.noteRead(step, logs.operand(step, 0), logs.operand(step + 1, 0));
  } else if (MESSAGES.has(op)) {
    current.firstMessage ??= step;
    if (op.startsWith("CREATE")) noteNonce(step, current, logs);
  }
}

/**
 * A creation uses up its creator's nonce, even if its code fails. If it fails
 * before any code runs, that depends on the reason, which the logs do not give.
 */
function noteNonce(step: number, { account }: NodeFrame, logs: Logs): void {
  const { nonce } = account.at(step);
  const refused = logs.completed(step) && logs.operand(step + 1, 0) === 0n;
  const known = nonce !== undefined && !refused;
  account.change(step + 1, { nonce: known ? nonce + 1n : undefined });
}
