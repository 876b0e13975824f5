import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colors = HighlightStyle.define([
  {
    tag: [tags.keyword, tags.bool, tags.null, tags.atom],
    color: "var(--hb-code-keyword)",
  },
  { tag: tags.string, color: "var(--hb-code-string)" },
  { tag: tags.number, color: "var(--hb-code-number)" },
  { tag: tags.propertyName, color: "var(--hb-code-property)" },
  { tag: tags.typeName, color: "var(--hb-code-type)" },
  { tag: tags.comment, color: "var(--hb-code-comment)" },
]);

const layout = EditorView.theme({
  "&": {
    color: "var(--hb-text)",
    backgroundColor: "var(--hb-sunken)",
    fontSize: "0.84rem",
    height: "var(--editor-height, auto)",
    maxHeight: "var(--editor-max-height, 32rem)",
  },
  "&.cm-focused": {
    outline: "2px solid var(--ifm-color-primary)",
    zIndex: "1",
  },
  ".cm-scroller": {
    fontFamily: "var(--ifm-font-family-monospace)",
    lineHeight: "1.5",
  },
  ".cm-content": {
    caretColor: "var(--hb-text) !important",
    padding: "0.5rem 0",
  },
  ".cm-gutters": {
    color: "var(--hb-muted)",
    backgroundColor: "var(--hb-sunken)",
    border: "none",
  },
  ".cm-tooltip": {
    color: "var(--hb-text)",
    backgroundColor: "var(--hb-surface)",
    maxWidth: "min(36rem, 90vw)",
  },
  ".cm-lintRange": {
    backgroundImage: "none !important",
    textDecoration: "underline wavy",
    textUnderlineOffset: "3px",
  },
  ".cm-lintRange-error": { textDecorationColor: "var(--hb-error)" },
  ".cm-lintRange-warning": { textDecorationColor: "var(--hb-warning)" },
});

export const theme: Extension = [syntaxHighlighting(colors), layout];
