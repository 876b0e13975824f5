import type { Info } from "../../../reference/format/index.ts";
import type {
  Facts,
  Location,
  Replay,
  Row,
} from "../../../reference/programs/index.ts";
import type { Instruction, SourceSpan, ViewedSource } from "./views.ts";

export function spansOf(
  locations: Location[],
  { compilation }: Info,
): SourceSpan[] {
  return locations.map(({ source, start, end }) => ({
    source: compilation.sources.indexOf(source),
    start: start.index,
    end: end.index,
    line: start.line,
  }));
}

export function sourceFiles(replay: Replay): ViewedSource[] {
  const { compilation, programs } = replay.info;
  const listings = programs.map((program) => replay.listing(program));
  return compilation.sources.map(({ id, path, language, contents }) => {
    const lines = new Set(listings.flatMap((each) => [...each.lines(id)]));
    return {
      path,
      language,
      contents,
      lines: [...lines].sort((a, b) => a - b),
    };
  });
}

export function instructionOf(row: Row, info: Info): Instruction {
  const { mnemonic = "", arguments: given = [] } =
    row.instruction.operation ?? {};
  return {
    offset: row.offset,
    text: [mnemonic, ...given].join(" "),
    spans: spansOf(row.locations, info),
    marks: marksOf(row.facts),
  };
}

/** The facts that move the call stack, each in a word or two. */
function marksOf(facts: Facts): string[] {
  const named = (verb: string, marks: Facts["returns" | "invokes"]) =>
    marks.map(({ mark }) => `${verb} ${mark.identifier ?? ""}`.trim());
  return [
    ...named("return", facts.returns),
    ...named("revert", facts.reverts),
    ...named("invoke", facts.invokes),
    ...new Set(facts.transforms),
  ];
}
