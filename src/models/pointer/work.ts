import { isVersion, type Version } from "../../reference/format/versions.ts";
import type { Limits } from "../../reference/pointers/index.ts";
import {
  refuseUnknown,
  UNRECORDED_VERSION,
  type Stored,
} from "../sharing/stored.ts";

/** What the reader has typed, as they typed it. Links and drafts hold exactly this. */
export interface PointerWork {
  /** The version of the format that it is read by. */
  version: Version;
  pointer: string;
  templates: string;
  state: string;
  /** The step being shown, or none for the result. */
  step?: number;
  /** Limits below the defaults. */
  limits?: Partial<Limits>;
}

export type TextName = "pointer" | "templates" | "state";

export const TEXTS: readonly TextName[] = ["pointer", "templates", "state"];

export const textsOf = (work: PointerWork): string[] =>
  TEXTS.map((name) => work[name]);

export function byText<Item>(
  itemOf: (name: TextName) => Item,
): Record<TextName, Item> {
  const entries = TEXTS.map((name) => [name, itemOf(name)]);
  return Object.fromEntries(entries);
}

export const POINTER_PLAYGROUND = "/playground/pointer";

export const storedPointerWork: Stored<PointerWork> = {
  name: "pointer",
  version: 2,
  read(data, storedAs) {
    const version =
      storedAs < 2 ? UNRECORDED_VERSION : (data as PointerWork).version;
    if (!isVersion(version))
      return refuseUnknown("version of the format", version);
    const { pointer, templates, state, step, limits } = data as PointerWork;
    const isCount = (value: unknown): boolean =>
      Number.isSafeInteger(value) && (value as number) >= 0;
    if (![pointer, templates, state].every((text) => typeof text === "string"))
      return undefined;
    if (step !== undefined && !isCount(step)) return undefined;
    if (limits !== undefined && !Object.values(limits).every(isCount))
      return undefined;
    return { version, pointer, templates, state, step, limits };
  },
};
