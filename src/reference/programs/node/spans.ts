import type { Frame } from "../trace.ts";
import { badAnswer, NodeAnswerError } from "./answers.ts";
import type { Logs } from "./logs.ts";

/** The instructions that can start a frame, and the stack depth of their input's offset. */
export const MESSAGES = new Map<string, { kind: Frame["kind"]; input: number }>(
  [
    ["CALL", { kind: "call", input: 3 }],
    ["CALLCODE", { kind: "callcode", input: 3 }],
    ["DELEGATECALL", { kind: "delegatecall", input: 2 }],
    ["STATICCALL", { kind: "staticcall", input: 2 }],
    ["CREATE", { kind: "create", input: 1 }],
    ["CREATE2", { kind: "create", input: 1 }],
  ],
);

/** The steps of a frame, and how it ended. */
export type Span = Pick<Frame, "first" | "last" | "failed">;

/** Finds each frame from the changes of `depth`. The result is by first step. */
export function findSpans(logs: Logs, failed: boolean): Map<number, Span> {
  const spans = new Map([[0, { first: 0, last: logs.all.length - 1, failed }]]);
  const open = [0];
  for (const [step, { depth }] of logs.all.entries()) {
    if (depth === open.length) continue;
    if (depth === open.length + 1 && MESSAGES.has(logs.all[step - 1]?.op)) {
      open.push(step);
    } else if (depth === open.length - 1 && depth > 0) {
      const first = open.pop()!;
      // The caller finds 0 on its stack after a failure of any kind.
      const failed = logs.operand(step, 0) === 0n;
      spans.set(first, { first, last: step - 1, failed });
    } else {
      const fault = `has depth ${depth} at step ${step}, which no call or return explains`;
      throw badAnswer("trace", fault);
    }
  }
  if (open.length > 1 || !(failed || endsWell(logs)))
    throw new NodeAnswerError(
      `The trace stops after ${logs.all.length} steps, before the transaction ends. Ask for it again without a \`limit\`.`,
    );
  return spans;
}

function endsWell({ all }: Logs): boolean {
  return ["STOP", "RETURN", "SELFDESTRUCT", "SUICIDE"].includes(all.at(-1)!.op);
}
