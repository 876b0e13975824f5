import { useMemo, useState } from "react";
import type { Underline } from "../../../models/editor/read-text.ts";
import {
  locate,
  positionsOfRegion,
  regionsUnder,
  type TextPath,
} from "../../../models/pointer/linking.ts";
import { byText, type TextName } from "../../../models/pointer/work.ts";
import type { Position } from "../../../reference/pointers/index.ts";
import type { Highlight } from "../../ui/Editor/index.tsx";
import styles from "./styles.module.css";
import type { EvaluatedWork } from "./useEvaluation.ts";

/** What one editor shows on top of its text. */
export interface Decorations {
  underlines: Underline[];
  highlights: Highlight[];
  reveal?: number;
}

interface LitParts {
  lit: ReadonlySet<number>;
  decorations: Record<TextName, Decorations>;
  pointAtRegion(index: number | undefined): void;
  pointAtText(text: TextName, offset: number | undefined): void;
}

/** Lights up whatever belongs with what the reader points at, the step shown, or the error. */
export function useLinking(
  { readings, report, fresh, problems }: EvaluatedWork,
  step: number | undefined,
): LitParts {
  const [pointed, setPointed] = useState<number | TextPath>();

  const shown = useMemo(() => {
    const decorations = byText((name): Decorations => ({
      underlines: problems[name],
      highlights: [],
    }));
    const lit = new Set<number>();
    if (!report || !fresh) return { lit, decorations };

    const highlight = (
      position: Position,
      className: string,
      reveal: boolean,
    ): void => {
      const { text, from, to } = locate(readings, position);
      decorations[text].highlights.push({ from, to, className });
      if (reveal) decorations[text].reveal = from;
    };

    if (report.error) {
      const { text, from, to } = locate(readings, report.error.position);
      decorations[text].underlines = [
        { from, to, severity: "error", message: report.error.reason },
      ];
    }
    const told = step === undefined ? undefined : report.steps[step];
    if (told) highlight(told.position, styles.active, true);
    if (typeof pointed === "number") {
      lit.add(pointed);
      for (const position of positionsOfRegion(report, pointed))
        highlight(position, styles.linked, true);
    } else if (pointed) {
      const { position, regions } = regionsUnder(report, pointed);
      regions.forEach((index) => lit.add(index));
      if (position?.path) highlight(position, styles.linked, false);
    } else if (told?.region !== undefined) {
      lit.add(told.region);
    }
    return { lit, decorations };
  }, [readings, report, fresh, problems, step, pointed]);

  return {
    ...shown,
    // Leaving one part may be reported after entering the next, so each clears only its own.
    pointAtRegion: (index) =>
      setPointed((old) => index ?? (typeof old === "object" ? old : undefined)),
    pointAtText(text, offset) {
      const path =
        offset === undefined ? "" : readings[text].parsed?.pathAt(offset);
      setPointed((old) => {
        const own = typeof old === "object" && old.text === text;
        if (!path) return own ? undefined : old;
        return own && old.path === path ? old : { text, path };
      });
    },
  };
}
