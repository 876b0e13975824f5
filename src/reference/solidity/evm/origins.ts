import type { ExecResult, Message } from "@ethereumjs/evm";
import { equalsBytes } from "@ethereumjs/util";
import { passingOn, writesMemory } from "../../programs/passing-on.ts";
import type { RunState } from "./hook.ts";

/** The instruction that emitted a log, or that first reverted with some data. */
export interface Origin {
  kind: "call" | "create";
  /** In a delegate call, this is not the code at the log's address. */
  code: Uint8Array;
  pc: number;
}

export interface Origins {
  /** One for each of the receipt's logs. */
  logs: Origin[];
  revert: Origin | undefined;
}

interface OpenFrame {
  kind: Origin["kind"];
  code?: Uint8Array;
  logs: Origin[];
  revert?: Origin;
  /** The latest call from it that reverted, and its own writes to memory since. */
  child?: { data: Uint8Array; origin: Origin; writes: string[] };
}

/** Notes which code raised what, at too little cost to need a trace. */
export class OriginTracker {
  private readonly frames: OpenFrame[] = [];
  private readonly ofLog = new WeakMap<object, Origin>();
  private revert: Origin | undefined;

  enter({ to }: Message): void {
    this.frames.push({ kind: to ? "call" : "create", logs: [] });
  }

  step({ code, programCounter: pc }: RunState, opcode: string): void {
    const frame = this.frames.at(-1)!;
    if (frame.child && writesMemory(opcode)) frame.child.writes.push(opcode);
    if (opcode !== "REVERT" && !opcode.startsWith("LOG")) return;
    // Creation code is a view of its creator's memory, which will be written again.
    frame.code ??= frame.kind === "create" ? code.slice() : code;
    const origin = { kind: frame.kind, code: frame.code, pc };
    if (opcode === "REVERT") frame.revert = origin;
    else frame.logs.push(origin);
  }

  leave({ logs = [], exceptionError, returnValue: data }: ExecResult): void {
    const frame = this.frames.pop()!;
    // The other logs came from calls that it made, which have left already.
    const own = logs.filter((log) => !this.ofLog.has(log));
    own.forEach((log, index) => this.ofLog.set(log, frame.logs[index]));
    const origin =
      exceptionError?.error === "revert" ? raiser(frame, data) : undefined;
    const parent = this.frames.at(-1);
    if (parent) parent.child = origin && { data, origin, writes: [] };
    else this.revert = origin;
  }

  /** Call it when the transaction has ended. */
  originsOf({ logs = [] }: ExecResult): Origins {
    return {
      logs: logs.map((log) => this.ofLog.get(log)!),
      revert: this.revert,
    };
  }
}

function raiser(
  { revert, child }: OpenFrame,
  data: Uint8Array,
): Origin | undefined {
  if (!child) return revert;
  const verdict = passingOn(child.writes, data.length, child.data.length);
  const isPassedOn =
    verdict === "yes" || (verdict !== "no" && equalsBytes(data, child.data));
  return isPassedOn ? child.origin : revert;
}
