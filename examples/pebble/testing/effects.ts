import { check } from "ethdebug-handbook/format";
import { Replay } from "ethdebug-handbook/programs";
import type { ValueJson } from "ethdebug-handbook/values";
import type { Compiled } from "../compile.ts";
import { codeAt, run, viewAt } from "./debug.ts";
import { MISTAKES, withMistake, type MistakeName } from "./mistakes.ts";

/** What one mistake does to a debugger's view, and whether `check` finds it. */
export interface Effect {
  differences: { what: string; right: string; shown?: string }[];
  rules: string[];
}

/** Runs `Till` once, and pauses it with each mistake as it adds up its last sale. */
export async function effectsOf(
  { creation, info }: Compiled,
  words: bigint[],
): Promise<Record<string, Effect>> {
  const trace = (await run(creation, words)).call.trace!;
  const replay = new Replay(trace, info);
  const steps = [...Array(trace.length).keys()];
  const sum = steps.findLast(
    (step) => codeAt(replay, step) === "takings + amount",
  )!;
  const right = await panesAt(replay, sum);

  const effects: Record<string, Effect> = {};
  for (const name of Object.keys(MISTAKES) as MistakeName[]) {
    const wrong = withMistake(info, name);
    const shown = await panesAt(new Replay(trace, wrong), sum);
    const { files } = check([{ name, content: JSON.stringify(wrong) }]);
    effects[name] = {
      differences: Object.keys(right)
        .filter((what) => right[what] !== shown[what])
        .map((what) => ({ what, right: right[what]!, shown: shown[what] })),
      rules: [...new Set(files[0].problems.map(({ rule }) => rule))],
    };
  }
  return effects;
}

async function panesAt(
  replay: Replay,
  step: number,
): Promise<Record<string, string | undefined>> {
  const { calls, variables } = await viewAt(replay, step);
  const values = Object.entries(variables).map(([name, value]) => [
    name,
    textOf(value),
  ]);
  return {
    "the highlight": codeAt(replay, step),
    "the call stack": calls.toReversed().join(" → ") || undefined,
    ...Object.fromEntries(values),
  };
}

function textOf(value: ValueJson): string {
  if (Array.isArray(value)) return `[${value.map(textOf).join(", ")}]`;
  return typeof value === "object" ? "error" : `${value}`;
}
