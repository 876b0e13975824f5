import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";

export interface Highlight {
  from: number;
  to: number;
  className: string;
}

export const setHighlights = StateEffect.define<readonly Highlight[]>();

/** Marks that follow their text through edits until new ones are set. */
export const highlightField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const effect = transaction.effects.find((candidate) =>
      candidate.is(setHighlights),
    );
    return effect
      ? decorate(effect.value, transaction.newDoc.length)
      : marks.map(transaction.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function decorate(
  highlights: readonly Highlight[],
  length: number,
): DecorationSet {
  const ranges = highlights
    .filter(({ from, to }) => from < to && to <= length)
    .map(({ from, to, className }) =>
      Decoration.mark({ class: className }).range(from, to),
    );
  return Decoration.set(ranges, true);
}
