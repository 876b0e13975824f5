import type { Replay } from "ethdebug-handbook/programs";
import { parse } from "../language/parse.ts";
import type { Span, Statement } from "../language/syntax.ts";
import { viewAt } from "./debug.ts";
import type { Pause } from "./interpret.ts";
import { partsOf } from "./parts.ts";

/**
 * What a debugger shows each time that the first instruction of a statement
 * has run.
 */
export async function pausesOf(replay: Replay): Promise<Pause[]> {
  const starts = statementStarts(replay);
  const pauses: Pause[] = [];
  for (let step = 1; step <= replay.trace.length; step++) {
    const span = starts.get(replay.trace.step(step - 1).pc);
    if (span) pauses.push({ span, ...(await viewAt(replay, step)) });
  }
  return pauses;
}

/** Finds each statement's first instruction by the source ranges, which tests those too. */
function statementStarts(replay: Replay): Map<number | undefined, Span> {
  const { contents } = replay.info.compilation.sources[0];
  const { rows } = replay.at(0).listing!;
  const statements = parse(contents).functions.flatMap(({ body }) =>
    flatten(body),
  );
  return new Map(
    statements.map((node) => {
      const spans = partsOf(node).filter((part) => "start" in part);
      const first = rows.find(({ locations: [at] }) =>
        spans.some(
          ({ start, end }) =>
            start === at?.start.index && end === at?.end.index,
        ),
      );
      return [first?.offset, node.span];
    }),
  );
}

const flatten = (body: Statement[]): Statement[] =>
  body.flatMap((node) => [node, ...("body" in node ? flatten(node.body) : [])]);
