import type { Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  WidgetType,
  type ViewUpdate,
} from "@codemirror/view";
import { escaped, HIDDEN_IN_LINES } from "../../../reference/format/visible.ts";

class Escape extends WidgetType {
  readonly character: string;

  constructor(character: string) {
    super();
    this.character = character;
  }

  override eq(other: Escape): boolean {
    return other.character === this.character;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), {
      className: "cm-escape",
      title: "One hidden character",
      textContent: escaped(this.character),
    });
  }
}

// CodeMirror's own `highlightSpecialChars` matches a typed character without its neighbours, which would break up emoji.
const matcher = new MatchDecorator({
  regexp: new RegExp(HIDDEN_IN_LINES),
  decoration: ([character]) =>
    Decoration.replace({ widget: new Escape(character) }),
});

/** Draws each hidden character as its escape. The text itself is not changed. */
export const escapes: Extension = [
  ViewPlugin.define(
    (view) => ({
      marks: matcher.createDeco(view),
      update(update: ViewUpdate) {
        this.marks = matcher.updateDeco(update, this.marks);
      },
    }),
    { decorations: ({ marks }) => marks },
  ),
  EditorView.theme({
    ".cm-escape": {
      borderRadius: "3px",
      color: "var(--hb-warning)",
      backgroundColor: "var(--hb-warning-fill)",
    },
  }),
];
