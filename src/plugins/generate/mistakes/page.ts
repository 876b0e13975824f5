import type {
  Mistake,
  Subject,
} from "../../../../examples/evaluator/mistakes/mistake.ts";
import { draftName } from "../../../reference/format/versions.ts";
import { blocks, toMdx } from "../../mdx/markdown.ts";
import { draftsOf, failuresOf } from "./trial.ts";

const VECTORS_SHOWN = 3;

/** The tables of mistakes, as MDX. Throws if no vector catches one of them. */
export function mistakesPage(subjects: Subject[]): string {
  const all = subjects.flatMap(({ mistakes }) => mistakes);
  const ruled = all.filter(({ ruling }) => ruling).length;
  const summary = `There are ${all.length} mistakes: ${all.length - ruled} break a rule of the format, and ${ruled} go against a ruling of ours.`;
  return `${blocks(summary, ...subjects.map(section))}\n`;
}

function section({ id, title, mistakes }: Subject): string {
  const rows = mistakes.map(
    (mistake) =>
      `| ${description(mistake)} | ${firstFailures(mistake).join(", ")} |`,
  );
  return blocks(
    `## ${title} {/* #${id} */}`,
    [
      "| The evaluator… | First vectors that fail |",
      "| --- | --- |",
      ...rows,
    ].join("\n"),
  );
}

function description({ sentence, ruling, since, before }: Mistake): string {
  return [
    toMdx(sentence),
    since && `_A mistake since ${draftName(since)}._`,
    before && `_A mistake before ${draftName(before)}._`,
    ruling && `_Against [our ruling](/docs/reference/rulings#${ruling})._`,
  ]
    .filter(Boolean)
    .join(" ");
}

function firstFailures(mistake: Mistake): string[] {
  const links: string[] = [];
  for (const { vector } of failuresOf(mistake, draftsOf(mistake).at(-1)!)) {
    links.push(`[${vector.id}](/conformance/pointers#${vector.id})`);
    if (links.length === VECTORS_SHOWN) break;
  }
  if (links.length === 0)
    throw new Error(
      `No vector catches the mistake ${mistake.id}. Add one to conformance/pointers/.`,
    );
  return links;
}
