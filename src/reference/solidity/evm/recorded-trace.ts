import { bytesToHex } from "@ethereumjs/util";
import { Data, type Machine } from "../../pointers/index.ts";
import {
  bytesOf,
  stackOf,
  wordsOf,
  type Snapshot,
} from "../../pointers/snapshot.ts";
import type { Frame, Trace, TraceStep } from "../../programs/index.ts";
import type { FrameRecord, StackItem } from "./frame.ts";
import type { WordHistory } from "./history.ts";
import type { Ledger } from "./ledger.ts";
import type { StepRecord, TraceRecorder } from "./recorder.ts";

/** The storage of all accounts, and the time on its clock at step 0. */
export interface Ledgers {
  storage: Ledger;
  transient: Ledger;
  start: number;
}

/** A trace that looks each word up in its history, so any step is as near as the next. */
export class RecordedTrace implements Trace {
  readonly length: number;
  readonly frames: readonly Frame[];

  constructor(
    private readonly recorder: TraceRecorder,
    private readonly ledgers: Ledgers,
  ) {
    this.length = recorder.steps.length;
    this.frames = recorder.frames;
  }

  async *trace(): AsyncIterable<Machine.State> {
    for (let index = 0; index < this.length; index++) yield this.stateAt(index);
  }

  step(index: number): TraceStep {
    const { pc, opcode, record } = this.recordAt(index);
    return { pc, opcode, frame: record.frame };
  }

  /** The time of a step on the chain's clock. */
  timeAt(index: number): number {
    return this.ledgers.start + index;
  }

  /** The gas that the step's frame has before the instruction. */
  gasLeftAt(index: number): number {
    return this.recordAt(index).gasLeft;
  }

  stateAt(index: number): Machine.State {
    const { pc, opcode, top, record } = this.recordAt(index);
    const { storage, transient, start } = this.ledgers;
    const words = (ledger: Ledger): Machine.State.Words =>
      wordsOf((slot) =>
        ledger.of(record.frame.address).at(start + index, slot),
      );
    return {
      traceIndex: Promise.resolve(BigInt(index)),
      programCounter: Promise.resolve(BigInt(pc)),
      opcode: Promise.resolve(opcode),
      stack: stackOf(wordsFrom(top)),
      memory: {
        length: Promise.resolve(BigInt(record.memorySize.at(index)!)),
        read: async ({ slice: { offset, length } }) =>
          Data.fromBytes(readMemory(record, index, offset, Number(length))),
      },
      calldata: bytesOf(record.calldata),
      returndata: bytesOf(record.returndata.at(index)!),
      code: bytesOf(record.frame.code),
      storage: words(storage),
      transient: words(transient),
    };
  }

  /** The whole state of a step as plain JSON, with every slot that has been written so far. */
  snapshotAt(index: number): Required<Snapshot> {
    const { top, record } = this.recordAt(index);
    const { storage, transient, start } = this.ledgers;
    const { address, code } = record.frame;
    const size = record.memorySize.at(index)!;
    return {
      stack: wordsFrom(top).map(wordHex),
      memory: bytesToHex(readMemory(record, index, 0n, size)),
      calldata: bytesToHex(record.calldata),
      returndata: bytesToHex(record.returndata.at(index)!),
      code: bytesToHex(code),
      storage: slotsAt(storage.of(address), start + index),
      transient: slotsAt(transient.of(address), start + index),
    };
  }

  private recordAt(index: number): StepRecord {
    const { steps, end } = this.recorder;
    const step = index === this.length ? end : steps[index];
    if (step) return step;
    throw new RangeError(
      `there is no step ${index}: the trace has ${this.length} steps`,
    );
  }
}

/** The slots that had been written by a time, in order. */
export function slotsAt(
  words: WordHistory<bigint>,
  time: number,
): Record<string, string> {
  return Object.fromEntries(
    [...words.entriesAt(time)]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([slot, word]) => [`0x${slot.toString(16)}`, wordHex(word)]),
  );
}

function wordHex(word: bigint): string {
  return `0x${word.toString(16).padStart(64, "0")}`;
}

function wordsFrom(top: StackItem | undefined): bigint[] {
  const words: bigint[] = [];
  for (let item = top; item; item = item.below) words.push(item.word);
  return words;
}

function readMemory(
  { memory, memorySize }: FrameRecord,
  time: number,
  offset: bigint,
  length: number,
): Uint8Array {
  const size = memorySize.at(time)!;
  if (offset >= size) return new Uint8Array(length);
  const skip = Number(offset % 32n);
  const start = Number(offset) - skip;
  const view = new DataView(new ArrayBuffer(skip + length + 32));
  for (let at = 0; at < skip + length && start + at < size; at += 32) {
    const word = memory.at(time, (start + at) / 32);
    for (let part = 0; part < 32; part += 8)
      view.setBigUint64(at + part, word >> BigInt(192 - 8 * part));
  }
  return new Uint8Array(view.buffer, skip, length);
}
