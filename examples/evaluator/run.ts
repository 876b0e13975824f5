// Runs one conformance vector on an evaluator.
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import type { Pointer } from "ethdebug-handbook/format";
import type { dereference, Input, Region, State } from "./evaluator.ts";

export interface Vector {
  id: string;
  basis: "format" | "ruling";
  pointer: Pointer;
  templates?: Pointer.Templates;
  state: Snapshot;
  observedState?: Snapshot;
  expected: Outcome;
}

export interface Outcome {
  regions?: Record<string, string | undefined>[];
  error?: string;
  message?: string;
}

/** A state as the vectors write it: all in hex, and whatever is left out is empty. */
export type Snapshot = {
  [Location in "memory" | "calldata" | "returndata" | "code"]?: string;
} & {
  stack?: string[];
  storage?: Record<string, string>;
  transient?: Record<string, string>;
};

export interface Implementation {
  isValid(pointer: unknown): boolean;
  dereference: typeof dereference;
}

export function inputOf(
  vector: Omit<Vector, "id" | "basis" | "expected">,
  version: string,
): Input {
  const { templates = {}, state, observedState = state } = vector;
  const observedHeight = observedState.stack?.length ?? 0;
  return { state: parseState(state), version, templates, observedHeight };
}

function parseState(snapshot: Snapshot): State {
  const bytes = (hex = "0x") => hexToBytes(hex.slice(2));
  const words = (table: Record<string, string> = {}) =>
    new Map(
      Object.entries(table).map(([slot, word]) => [BigInt(slot), BigInt(word)]),
    );
  return {
    stack: (snapshot.stack ?? []).map(BigInt),
    storage: words(snapshot.storage),
    transient: words(snapshot.transient),
    memory: bytes(snapshot.memory),
    calldata: bytes(snapshot.calldata),
    returndata: bytes(snapshot.returndata),
    code: bytes(snapshot.code),
  };
}

export function run(
  pointer: Pointer,
  input: Input,
  { isValid, dereference }: Implementation,
): Outcome {
  if (!isValid(pointer)) return { error: "invalid-pointer" };
  try {
    return { regions: dereference(pointer, input).map(describe) };
  } catch (error) {
    const { code = "crash", message } = error as Error & { code?: string };
    return { error: code, message };
  }
}

/** The vectors say where a region's first byte is, so an offset in a slot is below 32. */
function describe({ name, location, slot, start, bytes }: Region) {
  const hex = (number: bigint | number) => `0x${number.toString(16)}`;
  const place =
    slot === undefined
      ? { offset: hex(start) }
      : { slot: hex(start / 32n), offset: hex(start % 32n) };
  const length = hex(bytes.length);
  return { name, location, ...place, length, bytes: `0x${bytesToHex(bytes)}` };
}

/** What is compared, in this order. The wording of an error is not. */
const COMPARED = [
  "error",
  "regions",
  "name",
  "location",
  "slot",
  "offset",
  "length",
  "bytes",
];

export function matches(actual: Outcome, expected: Outcome): boolean {
  return (
    JSON.stringify(actual, COMPARED) === JSON.stringify(expected, COMPARED)
  );
}
