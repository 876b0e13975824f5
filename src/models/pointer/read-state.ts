import { toJsonPointer } from "../../reference/format/json-pointer.ts";
import { isObject } from "../../reference/format/objects.ts";
import { code } from "../../reference/format/wording.ts";
import type { Fault } from "../editor/read-text.ts";
import { unknownField } from "../editor/unknown-field.ts";
import { bytesFault, wordFault } from "./hex-faults.ts";
import type { ScenarioState } from "./scenario.ts";

export const BYTE_LOCATIONS = [
  "memory",
  "calldata",
  "returndata",
  "code",
] as const;
export const WORD_LOCATIONS = ["storage", "transient"] as const;
const FIELDS: string[] = [
  "stack",
  ...WORD_LOCATIONS,
  ...BYTE_LOCATIONS,
  "observedStackHeight",
];

type StateKeys = (string | number)[];
type Complain = (keys: StateKeys, message: string) => void;

/** Whether a value is one step of geth's `debug_traceTransaction`. */
export function isStructLog(value: unknown): value is Record<string, unknown> {
  return isObject(value) && "pc" in value && "op" in value;
}

/**
 * geth lists the stack bottom first and memory word by word, and leaves `0x`
 * off in places that differ between its releases.
 */
export function fromStructLog({
  stack,
  memory,
  storage,
  returnData,
}: Record<string, unknown>): unknown {
  const digits = (hex: unknown): string => String(hex).replace(/^0x/, "");
  const prefixed = (hex: unknown): string => `0x${digits(hex)}`;
  const state: Record<string, unknown> = {};
  if (stack)
    state.stack = Array.isArray(stack) ? stack.map(prefixed).reverse() : stack;
  if (memory) state.memory = `0x${[memory].flat().map(digits).join("")}`;
  if (returnData) state.returndata = prefixed(returnData);
  if (isObject(storage)) {
    state.storage = Object.fromEntries(
      Object.entries(storage).map((entry) => entry.map(prefixed)),
    );
  }
  return state;
}

/** Reads a snapshot or a geth step. The state may be used only if there are no problems. */
export function readState(given: unknown): {
  state: ScenarioState;
  problems: Fault[];
} {
  const value = isStructLog(given) ? fromStructLog(given) : given;
  const problems: Fault[] = [];
  const complain: Complain = (keys, message) => {
    // The paths inside a converted step are not those of the text.
    problems.push({
      path: toJsonPointer(value === given ? keys : keys.slice(0, 1)),
      message,
    });
  };
  if (!isObject(value))
    complain(
      [],
      'a state is an object, such as `{ storage: { "0x0": "0x2a" } }`',
    );
  else if (Object.keys(value).length > 0 && Object.keys(value).every(isSlot))
    complain([], "these are slots with their words: put them inside `storage`");
  else
    for (const [field, content] of Object.entries(value))
      checkField(field, content, complain);
  return { state: value as ScenarioState, problems };
}

function checkField(field: string, content: unknown, complain: Complain): void {
  if (field === "structLogs" || field === "result") {
    complain(
      [field],
      "this is a whole trace: paste one step of its `structLogs`",
    );
  } else if (!FIELDS.includes(field)) {
    complain([field], unknownField(field, FIELDS));
  } else if (field === "observedStackHeight") {
    if (!Number.isSafeInteger(content) || (content as number) < 0)
      complain([field], "a height is a whole number");
  } else if (field === "stack") {
    if (Array.isArray(content))
      content.forEach((word, depth) =>
        checkWord(word, [field, depth], complain),
      );
    else
      complain(
        [field],
        '`stack` is a list of words, top first, such as `["0x2a", "0x01"]`',
      );
  } else if (field === "storage" || field === "transient") {
    checkWords(field, content, complain);
  } else {
    const fault = bytesFault(content);
    if (fault) complain([field], `\`${field}\` ${fault}`);
  }
}

const isSlot = (key: string): boolean =>
  /^(0x[0-9a-fA-F]{1,64}|\d{1,15})$/.test(key);

function checkWords(field: string, words: unknown, complain: Complain): void {
  if (!isObject(words))
    return complain(
      [field],
      `\`${field}\` maps slots to words, such as \`{ "0x0": "0x2a" }\``,
    );
  const seen = new Set<bigint>();
  for (const [slot, word] of Object.entries(words)) {
    if (!isSlot(slot)) {
      complain(
        [field, slot],
        `${code(slot)} is not a slot: write a small number, or \`0x\` and up to 64 hex digits in quotes`,
      );
      continue;
    }
    if (seen.has(BigInt(slot)))
      complain([field, slot], `slot ${slot} is given twice: keep one`);
    seen.add(BigInt(slot));
    checkWord(word, [field, slot], complain);
  }
}

function checkWord(word: unknown, keys: StateKeys, complain: Complain): void {
  const fault = wordFault(word);
  if (fault) complain(keys, fault);
}
