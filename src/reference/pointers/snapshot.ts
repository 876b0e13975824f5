import { Data, sized } from "./data.ts";
import type { Machine } from "./machine.ts";

/** A machine state as plain JSON, all in `0x` hex. Whatever is left out is empty. */
export interface Snapshot {
  /** Top first. */
  stack?: string[];
  memory?: string;
  calldata?: string;
  returndata?: string;
  code?: string;
  /** Words by slot. */
  storage?: Record<string, string>;
  transient?: Record<string, string>;
}

/** The simplest adapter: a `Machine.State` over a snapshot. */
export function snapshotState(snapshot: Snapshot = {}): Machine.State {
  return {
    traceIndex: Promise.resolve(0n),
    programCounter: Promise.resolve(0n),
    opcode: Promise.resolve("STOP"),
    stack: stackOf((snapshot.stack ?? []).map(BigInt)),
    memory: bytesOf(Data.fromHex(snapshot.memory ?? "0x")),
    calldata: bytesOf(Data.fromHex(snapshot.calldata ?? "0x")),
    returndata: bytesOf(Data.fromHex(snapshot.returndata ?? "0x")),
    code: bytesOf(Data.fromHex(snapshot.code ?? "0x")),
    storage: tableOf(snapshot.storage),
    transient: tableOf(snapshot.transient),
  };
}

/** Slots are compared as numbers: `0x1` and `0x01` are one slot. */
function tableOf(table: Record<string, string> = {}): Machine.State.Words {
  const words = new Map(
    Object.entries(table).map(([slot, word]) => [BigInt(slot), BigInt(word)]),
  );
  return wordsOf((slot) => words.get(slot) ?? 0n);
}

/** Serves a stack from its items, top first. */
export function stackOf(items: readonly bigint[]): Machine.State.Stack {
  return {
    length: Promise.resolve(BigInt(items.length)),
    peek: async ({ depth, slice }) => sliceWord(items[Number(depth)], slice),
  };
}

/** Serves storage or transient storage from a function that finds a slot's word. */
export function wordsOf(
  wordAt: (slot: bigint) => bigint | Promise<bigint>,
): Machine.State.Words {
  return {
    read: async ({ slot, slice }) =>
      sliceWord(await wordAt(slot.asUint()), slice),
  };
}

/** Serves memory, calldata, returndata or code, with zeros past the end. */
export function bytesOf(bytes: Uint8Array): Machine.State.Bytes {
  return {
    length: Promise.resolve(BigInt(bytes.length)),
    async read({ slice: { offset, length } }) {
      const data = new Data(Number(length));
      data.set(bytes.subarray(Number(offset), Number(offset + length)));
      return data;
    },
  };
}

function sliceWord(word: bigint, slice?: Machine.State.Slice): Data {
  const { offset, length } = slice ?? { offset: 0n, length: 32n };
  return sized(word >> ((32n - offset - length) * 8n), Number(length));
}
