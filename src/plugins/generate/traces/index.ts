// The worked examples of the guide to programs: tables read off real runs of
// `examples/programs/`. A page imports one as `.generated/traces/NAME.mdx`.
import { record } from "../../../models/program/prepared.ts";
import { Replay } from "../../../reference/programs/index.ts";
import type { GeneratedFiles } from "../../generated-files.ts";
import { aroundCall, timing, sourceRanges } from "./contexts.ts";
import { callSites, everyInlined, stackChanges } from "./calls.ts";
import { derivedCalls, firstVariable } from "./solc.ts";
import { moves, stops } from "./stepping.ts";

async function replayOf(name: string): Promise<Replay> {
  const { prepare } = await import(`../../../../examples/programs/${name}.ts`);
  const { trace, info, programOf } = await record(await prepare());
  return new Replay(trace, info, { programOf });
}

export async function traceTables(): Promise<GeneratedFiles> {
  const stairs = await replayOf("stairs");
  const shop = await replayOf("shop");
  const tables = {
    timing: await timing(await replayOf("variables")),
    "around-call": aroundCall(shop),
    "source-ranges": sourceRanges(stairs),
    recursion: stackChanges(stairs),
    "call-sites": callSites(stairs),
    revert: stackChanges(shop),
    inlining: everyInlined(await replayOf("inlining")),
    "tail-calls": stackChanges(await replayOf("tail-calls")),
    stops: stops(stairs),
    moves: moves(stairs),
    "derived-calls": derivedCalls(stairs),
    "derived-variable": firstVariable(stairs),
  };
  return Object.fromEntries(
    Object.entries(tables).map(([name, text]) => [`traces/${name}.mdx`, text]),
  );
}
