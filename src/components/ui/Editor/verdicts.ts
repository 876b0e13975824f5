import { RangeSet, StateField, type Extension } from "@codemirror/state";
import { EditorView, gutter, GutterMarker } from "@codemirror/view";

export interface LineVerdict {
  /** Counted from 1. */
  line: number;
  status: keyof typeof SIGNS;
}

export const SIGNS = { passed: "✓", failed: "✗", skipped: "–" };

class Sign extends GutterMarker {
  constructor(private readonly status: LineVerdict["status"]) {
    super();
    this.elementClass = `cm-verdict-${status}`;
  }

  override toDOM(): Node {
    return document.createTextNode(SIGNS[this.status]);
  }
}

const colors = EditorView.theme({
  ".cm-verdicts": { width: "1.2em", textAlign: "center", fontWeight: "700" },
  ".cm-verdict-passed": { color: "var(--hb-ok)" },
  ".cm-verdict-failed": {
    color: "var(--hb-error)",
    backgroundColor: "var(--hb-error-fill)",
  },
});

/** A gutter of ticks and crosses, which follow their lines through edits. */
export function verdictGutter(verdicts: readonly LineVerdict[]): Extension {
  const signs = StateField.define<RangeSet<GutterMarker>>({
    create: ({ doc }) =>
      RangeSet.of(
        verdicts
          .filter(({ line }) => line <= doc.lines)
          .map(({ line, status }) =>
            new Sign(status).range(doc.line(line).from),
          ),
        true,
      ),
    update: (signs, { changes }) => signs.map(changes),
  });
  return [
    signs,
    colors,
    gutter({
      class: "cm-verdicts",
      markers: (view) => view.state.field(signs),
    }),
  ];
}
