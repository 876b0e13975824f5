import { isObject } from "../../reference/format/objects.ts";
import {
  BYTE_LOCATIONS,
  fromStructLog,
  isStructLog,
  WORD_LOCATIONS,
} from "./read-state.ts";

/** A state as the form holds it: text throughout, so that a half-typed value is kept. */
export type StateFields = Record<
  (typeof BYTE_LOCATIONS)[number] | "observedStackHeight",
  string
> &
  Record<(typeof WORD_LOCATIONS)[number], [slot: string, word: string][]> & {
    stack: string[];
  };

/** Gives nothing if the form could not hold all of the value. */
export function toFields(given: unknown): StateFields | undefined {
  const value = isStructLog(given) ? fromStructLog(given) : given;
  if (!isObject(value)) return undefined;
  const {
    stack = [],
    storage = {},
    transient = {},
    memory = "",
    calldata = "",
    returndata = "",
    code = "",
    observedStackHeight = "",
    ...rest
  } = value;
  if (
    Object.keys(rest).length > 0 ||
    !Array.isArray(stack) ||
    !isObject(storage) ||
    !isObject(transient)
  )
    return undefined;
  const texts = [
    memory,
    calldata,
    returndata,
    code,
    ...stack,
    ...Object.values(storage),
    ...Object.values(transient),
  ];
  if (
    !texts.every((text) => typeof text === "string") ||
    typeof observedStackHeight === "object"
  )
    return undefined;
  const words = {
    storage: Object.entries(storage),
    transient: Object.entries(transient),
  };
  return {
    stack,
    ...words,
    memory,
    calldata,
    returndata,
    code,
    observedStackHeight: String(observedStackHeight),
  } as StateFields;
}

export function fromFields(fields: StateFields): string {
  const state: Record<string, unknown> = {};
  if (fields.stack.length > 0) state.stack = fields.stack;
  for (const location of WORD_LOCATIONS) {
    if (fields[location].length > 0)
      state[location] = Object.fromEntries(withDistinctKeys(fields[location]));
  }
  for (const location of BYTE_LOCATIONS) {
    if (fields[location] !== "") state[location] = fields[location];
  }
  const height = fields.observedStackHeight;
  if (height !== "")
    state.observedStackHeight = /^\d+$/.test(height) ? Number(height) : height;
  return JSON.stringify(state, null, 2);
}

/** An object would drop a repeated slot's word. Spelled another way, it is kept and reported. */
function withDistinctKeys(rows: [string, string][]): [string, string][] {
  const seen = new Set<string>();
  return rows.map(([slot, word]) => {
    while (seen.has(slot)) slot = slot.replace(/^(0x)?/, "$&0");
    seen.add(slot);
    return [slot, word];
  });
}
