import type { Pointer } from "../../../reference/format/index.ts";
import type { Snapshot } from "../../../reference/pointers/index.ts";
import type { Frame, Trace } from "../../../reference/programs/index.ts";
import { templatesFor } from "../../../reference/values/index.ts";
import type { PointerScenario } from "../../pointer/scenario.ts";
import { orIfUnknown, type ViewedTrace } from "./unknown.ts";
import type { WordPage } from "./views.ts";

/**
 * Another frame has another stack, memory and maybe storage. So changes are
 * marked against the last step of this frame up to `since`, or else its first.
 */
export function comparableStep(
  trace: Trace,
  step: number,
  since = step,
): number {
  const { frame } = trace.step(step);
  let other: Frame | undefined = trace.step(since).frame;
  if (other === frame) return since;
  while (other && other.parent !== frame) other = other.parent;
  if (other) return other.first - 1;
  return since < frame.first ? frame.first : frame.last;
}

const ROWS = 64;

/** A row's `id` is the same at every step. On the stack, its `key` is not. */
type Word = { id: string; key: string; digits: string };

export async function wordPage(
  trace: ViewedTrace,
  location: Pointer.MachineLocation,
  from: number,
  step: number,
  before: number,
): Promise<WordPage> {
  const now = await wordsIn(trace, step, location);
  const lastPage = Math.max(Math.ceil(now.total / ROWS) - 1, 0) * ROWS;
  const start = Math.min(from, lastPage);
  const then =
    before === step
      ? now
      : await wordsIn(trace, before, location).catch(orIfUnknown(now));
  const old = new Map(
    (await then.around(start)).map(({ id, digits }) => [id, digits]),
  );
  const rows = (await now.page(start)).map(({ id, key, digits }) => {
    // A word that was not there read as zero, except on the stack.
    const fresh = location === "stack" || /[^0]/.test(digits);
    return {
      key,
      digits,
      changed: old.has(id) ? old.get(id) !== digits : fresh,
    };
  });
  return { location, start, size: ROWS, total: now.total, rows };
}

interface Words {
  total: number;
  page(start: number): Promise<Word[]>;
  /** At least the words that another step's page from `start` can hold. */
  around(start: number): Promise<Word[]>;
}

async function wordsIn(
  trace: ViewedTrace,
  step: number,
  location: Pointer.MachineLocation,
): Promise<Words> {
  const state = trace.stateAt(step);
  if (location === "storage" || location === "transient") {
    const slots = Object.entries(trace.snapshotAt(step)[location]);
    return listed(
      slots.map(([key, word]) => ({ id: key, key, digits: word.slice(2) })),
    );
  }
  if (location === "stack") {
    const words: Word[] = [];
    const height = await state.stack.length;
    for (let depth = 0n; depth < height; depth++) {
      const digits = (await state.stack.peek({ depth })).toHex().slice(2);
      words.push({ id: `${height - depth}`, key: `${depth}`, digits });
    }
    return listed(words);
  }
  // Memory can be megabytes, so only the page is read.
  const size = Number(await state[location].length);
  const page = async (start: number) => {
    const length = Math.max(Math.min(ROWS * 32, size - start * 32), 0);
    const slice = { offset: BigInt(start * 32), length: BigInt(length) };
    const hex = (await state[location].read({ slice })).toHex().slice(2);
    return (hex.match(/.{1,64}/g) ?? []).map((digits, row) => {
      const key = `0x${((start + row) * 32).toString(16).padStart(2, "0")}`;
      return { id: key, key, digits };
    });
  };
  return { total: Math.ceil(size / 32), page, around: page };
}

function listed(words: Word[]): Words {
  return {
    total: words.length,
    page: async (start) => words.slice(start, start + ROWS),
    around: async () => words,
  };
}

/** In characters of JSON. Code alone would make every link tens of kilobytes long. */
const SMALL = 4096;

/** A location is left out if it is empty, or large and of no use to the pointer. */
export function scenarioOf(
  pointer: Pointer,
  all: Pointer.Templates,
  snapshot: Snapshot,
): PointerScenario {
  const templates = templatesFor(pointer, all);
  const text = JSON.stringify([pointer, templates]);
  const kept = Object.entries(snapshot).filter(([location, contents]) => {
    const json = JSON.stringify(contents);
    if (['"0x"', "[]", "{}"].includes(json)) return false;
    return json.length <= SMALL || text.includes(`"location":"${location}"`);
  });
  return { pointer, templates, state: Object.fromEntries(kept) };
}
