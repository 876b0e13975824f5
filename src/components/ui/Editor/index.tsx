import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { yaml } from "@codemirror/lang-yaml";
import { setDiagnostics } from "@codemirror/lint";
import {
  Annotation,
  Compartment,
  EditorState,
  type Extension,
} from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { useLayoutEffect, useRef, type ReactNode } from "react";
import type { Underline } from "../../../models/editor/read-text.ts";
import { visiblyInLines } from "../../../reference/format/visible.ts";
import { escapes } from "./escapes.ts";
import { highlightField, setHighlights, type Highlight } from "./highlights.ts";
import { theme } from "./theme.ts";

export type { Highlight };

interface Props {
  /** The editor's accessible name. */
  label: string;
  value: string;
  /** Without it, the text is read-only. */
  onChange?: (text: string) => void;
  language?: "json" | "yaml";
  underlines?: readonly Underline[];
  highlights?: readonly Highlight[];
  /** An offset to scroll to, inside the editor only. */
  reveal?: number;
  /** Each new object takes the focus and the caret to the start of its line and column, counted from 1. */
  jump?: { line: number; column?: number };
  /** Called with the offset under the mouse or the caret, and `undefined` when they leave. */
  onPoint?: (offset: number | undefined) => void;
  autoFocus?: boolean;
  /** More of CodeMirror, such as another language. Keep its identity between renders. */
  extension?: Extension;
}

const LANGUAGES = { json: json(), yaml: yaml() };
const settings = new Compartment();
const fromProps = Annotation.define<true>();

/** CodeMirror as a controlled component. It is heavy: import it only from code that loads on use. */
export default function Editor(props: Props): ReactNode {
  const { label, value, language, underlines, highlights, reveal, extension } =
    props;
  const readOnly = !props.onChange;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef(props);
  useLayoutEffect(() => void (latest.current = props));

  // Before the first paint, or the editor would push down what is below it.
  useLayoutEffect(() => {
    const editor = createView(parent.current!, () => latest.current);
    view.current = editor;
    // This has the lines measured now. Their numbers would first be placed by a guess.
    editor.lineBlockAtHeight(0);
    if (latest.current.autoFocus) editor.focus();
    return () => editor.destroy();
  }, []);

  useLayoutEffect(() => {
    const effects = settings.reconfigure([
      language ? LANGUAGES[language] : [],
      extension ?? [],
      EditorState.readOnly.of(readOnly),
      EditorView.contentAttributes.of({
        "aria-label": visiblyInLines(label),
        tabindex: "0",
      }),
    ]);
    view.current!.dispatch({ effects });
  }, [label, language, extension, readOnly]);

  useLayoutEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() === value) return;
    view.current!.dispatch({
      changes: { from: 0, to: doc.length, insert: value },
      annotations: fromProps.of(true),
    });
  }, [value]);

  useLayoutEffect(() => {
    const { state } = view.current!;
    const clamp = (offset: number): number =>
      Math.min(offset, state.doc.length);
    const diagnostics = (underlines ?? []).map((underline) => ({
      ...underline,
      message: visiblyInLines(underline.message),
      from: clamp(underline.from),
      to: clamp(underline.to),
    }));
    view.current!.dispatch(setDiagnostics(state, diagnostics));
  }, [underlines]);

  useLayoutEffect(
    () =>
      view.current!.dispatch({ effects: setHighlights.of(highlights ?? []) }),
    [highlights],
  );

  useLayoutEffect(() => {
    if (reveal !== undefined) scrollTo(view.current!, reveal);
  }, [reveal]);

  useLayoutEffect(() => {
    if (props.jump) jumpTo(view.current!, props.jump.line, props.jump.column);
  }, [props.jump]);

  return <div ref={parent} />;
}

// Tab is left unbound, so that it still moves the focus out of the editor.
function createView(parent: HTMLElement, props: () => Props): EditorView {
  const extensions = [
    history(),
    lineNumbers(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    theme,
    escapes,
    highlightField,
    settings.of([]),
    EditorView.updateListener.of((update) => {
      if (
        update.transactions.some((transaction) =>
          transaction.annotation(fromProps),
        )
      )
        return;
      if (update.docChanged) props().onChange?.(update.state.doc.toString());
      else if (update.selectionSet)
        props().onPoint?.(update.state.selection.main.head);
    }),
    EditorView.domEventHandlers({
      mousemove: (event, view) =>
        props().onPoint?.(view.posAtCoords(event) ?? undefined),
      mouseleave: () => props().onPoint?.(undefined),
      blur: () => props().onPoint?.(undefined),
    }),
  ];
  return new EditorView({ parent, doc: props().value, extensions });
}

function jumpTo(view: EditorView, line: number, column = 1): void {
  const { doc } = view.state;
  const { from, to } = doc.line(Math.min(line, doc.lines));
  const anchor = Math.min(from + column - 1, to);
  view.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { yMargin: 80 }),
  });
  view.focus();
}

/** CodeMirror's own scrolling would move the page too. */
function scrollTo(view: EditorView, offset: number): void {
  view.requestMeasure({
    read() {
      const at = Math.min(offset, view.state.doc.length);
      const { top, bottom, from } = view.lineBlockAt(at);
      return { top, bottom, left: (at - from) * view.defaultCharacterWidth };
    },
    write({ top, bottom, left }) {
      const box = view.scrollDOM;
      if (top < box.scrollTop || bottom + 16 > box.scrollTop + box.clientHeight)
        box.scrollTop = top - box.clientHeight / 3;
      box.scrollLeft =
        left < box.clientWidth / 2 ? 0 : left - box.clientWidth / 4;
    },
  });
}
