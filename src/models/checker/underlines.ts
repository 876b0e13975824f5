import type { ProblemPlace } from "../../reference/format/index.ts";
import type { Underline } from "../editor/read-text.ts";
import { excerptsOf } from "./excerpts.ts";
import type { ShownReport } from "./worker.ts";

/** The stretches to underline in the editor, which holds the text that was checked. */
export function underlinesOf(text: string, report: ShownReport): Underline[] {
  const excerptAt = excerptsOf(text);
  return report.problems.flatMap(({ severity, places }) =>
    places.map((place) => {
      const { offset, at } = excerptAt(place);
      const { message } = place;
      return { severity, message, from: offset, to: offset + at.length };
    }),
  );
}

export function spanOf(
  text: string,
  place: ProblemPlace,
): { from: number; to: number } {
  const { offset, at } = excerptsOf(text)(place);
  return { from: offset, to: offset + at.length };
}
