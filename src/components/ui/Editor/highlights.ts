import { StateEffect, StateField, type Text } from "@codemirror/state";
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
      ? decorate(effect.value, transaction.newDoc)
      : marks.map(transaction.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Marks each line apart and leaves out its indentation, so that a block keeps its shape. */
function decorate(highlights: readonly Highlight[], doc: Text): DecorationSet {
  const ranges = highlights
    .filter(({ from, to }) => from < to && to <= doc.length)
    .flatMap(({ from, to, className }) => {
      const mark = Decoration.mark({ class: className });
      return [...doc.sliceString(from, to).matchAll(/\S.*/g)].map(
        ({ 0: line, index }) =>
          mark.range(from + index, from + index + line.length),
      );
    });
  return Decoration.set(ranges, true);
}
