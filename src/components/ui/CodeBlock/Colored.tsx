import { useMemo, type ReactNode } from "react";
import { coloredHtml, type ColorRun } from "../../../models/colors/runs.ts";

export interface ColoredText {
  text: string;
  colors: ColorRun[];
}

/** One piece of HTML, since React would otherwise hydrate every token of every block. */
export default function Colored({ text, colors }: ColoredText): ReactNode {
  const html = useMemo(
    () => ({ __html: coloredHtml(text, colors) }),
    [text, colors],
  );
  return <code dangerouslySetInnerHTML={html} />;
}
