// Reads a node's answers for a long transaction, against parsing the same text.
import { recording } from "../../examples/programs/node/recordings.ts";
import type * as Programs from "../../src/reference/programs/index.ts";
import { built } from "../built.ts";
import { median, type Figure } from "../measure.ts";

const ROUNDS = 7;

/** The recorded order as a loop: all its steps but the last, repeated, with its inner call. */
function answersText(name: string, steps: number): string {
  const { trace, ...others } = recording(name);
  const round = trace.structLogs.slice(0, -1);
  const rounds = Array(Math.ceil(steps / round.length)).fill(round);
  const structLogs = [...rounds.flat(), trace.structLogs.at(-1)];
  return JSON.stringify({ ...others, trace: { ...trace, structLogs } });
}

/** CPU time, which other programs on the machine do not lengthen as they do the clock's. */
function microseconds(job: () => void): number {
  gc!();
  const start = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

export async function* measure(): AsyncGenerator<Figure> {
  const { traceFromNode } = await built<typeof Programs>(
    "reference/programs/index.js",
  );
  for (const [name, steps, kind] of [
    ["order", 100_000, "with memory"],
    ["order-without-options", 100_000, "no memory"],
    ["order-without-options", 400_000, "no memory"],
  ] as const) {
    const text = answersText(name, steps);
    const rounds = Array.from({ length: ROUNDS }, () => {
      let answers: Programs.NodeAnswers;
      const parsing = microseconds(() => (answers = JSON.parse(text)));
      return { parsing, reading: microseconds(() => traceFromNode(answers)) };
    });
    const what = `${steps.toLocaleString("en-US")} steps, ${kind}: traceFromNode`;
    yield {
      what: `${what}, against JSON.parse`,
      value: median(rounds.map(({ parsing, reading }) => reading / parsing)),
      unit: "×",
      target: 3,
    };
    yield {
      what: `${what}, for each step`,
      value: median(rounds.map(({ reading }) => reading)) / steps,
      unit: "µs",
    };
  }
}
