import type { Version } from "../../../src/reference/format/index.ts";

/** Text that occurs once in `evaluator.ts`, and what takes its place. */
export type Edit = [text: string, replacement: string];

/** A change that turns the small evaluator into one that someone might have written. */
export interface Mistake {
  id: string;
  /** What the implementer did, in Markdown. */
  sentence: string;
  /** The anchor of the ruling that it goes against. Without one, it breaks the format. */
  ruling?: string;
  /** It is a mistake in every draft, unless one of these says otherwise. */
  since?: Version;
  before?: Version;
  /** It leaves out a guard, so it may crash, and only a runaway pointer may show it. */
  unguarded?: boolean;
  edits: Edit[];
}

export interface Subject {
  id: string;
  title: string;
  mistakes: Mistake[];
}

export function againstFormat(
  id: string,
  sentence: string,
  ...edits: Edit[]
): Mistake {
  return { id, sentence, edits };
}

export function againstRuling(
  ruling: string,
  id: string,
  sentence: string,
  ...edits: Edit[]
): Mistake {
  return { id, sentence, ruling, edits };
}

export const sinceDraft3 = (mistake: Mistake): Mistake => ({
  ...mistake,
  since: "0.1.0-draft.3",
});

export const beforeDraft3 = (mistake: Mistake): Mistake => ({
  ...mistake,
  before: "0.1.0-draft.3",
});

export const unguarded = (mistake: Mistake): Mistake => ({
  ...mistake,
  unguarded: true,
});

export function subject(
  id: string,
  title: string,
  mistakes: Mistake[],
): Subject {
  return {
    id,
    title,
    mistakes: mistakes.map((each) => ({ ...each, id: `${id}/${each.id}` })),
  };
}

export const prepend = (text: string, code: string): Edit => [
  text,
  `${code}\n${text}`,
];

export const append = (text: string, code: string): Edit => [
  text,
  `${text}\n${code}`,
];

/** Gives the outermost scope one more field, for a mistake that keeps state. */
export const addToScope = (field: string): Edit =>
  append("depth: 0,", `${field},`);

/** The source with the mistake in it. Throws if the source has changed under an edit. */
export function plant({ id, edits }: Mistake, source: string): string {
  return edits.reduce((planted, [text, replacement]) => {
    const parts = planted.split(text);
    if (parts.length === 2) return parts.join(replacement);
    throw new Error(
      `The mistake ${id} replaces ${JSON.stringify(text)}, which must occur once in evaluator.ts but occurs ${parts.length - 1} times. Update its edit in examples/evaluator/mistakes/.`,
    );
  }, source);
}
