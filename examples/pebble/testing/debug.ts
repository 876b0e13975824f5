import { Data } from "ethdebug-handbook/pointers";
import type { Replay } from "ethdebug-handbook/programs";
import { Chain, type Receipt } from "ethdebug-handbook/solidity";
import { decode, toJson, type ValueJson } from "ethdebug-handbook/values";

/** Deploys code on a real EVM, calls it with some words, and records both. */
export async function run(
  creation: Uint8Array,
  words: bigint[],
): Promise<{ chain: Chain; deployment: Receipt; call: Receipt }> {
  const chain = await Chain.create();
  const deployment = await chain.send({ data: creation, trace: true });
  const data = Data.zero().concat(
    ...words.map((word) => Data.fromUint(word).resizeTo(32)),
  );
  const call = await chain.send({ to: deployment.address, data, trace: true });
  return { chain, deployment, call };
}

/** What a debugger shows when it is paused. */
export interface View {
  /** The innermost first. */
  calls: string[];
  variables: Record<string, ValueJson>;
}

/** Uses only the trace and the ethdebug data: nothing here knows Pebble. */
export async function viewAt(replay: Replay, step: number): Promise<View> {
  const { stack, facts } = replay.at(step);
  const state = replay.trace.stateAt(step);
  const variables: View["variables"] = {};
  for (const variable of facts.variables) {
    const node = await decode(variable, {
      state,
      resources: replay.info,
      whole: true,
    });
    variables[node.label] = toJson(node);
  }
  // The last entry is the EVM's own frame.
  return { calls: stack.slice(0, -1).map(({ name }) => name!), variables };
}

/** The source text that is highlighted at a step. */
export function codeAt(replay: Replay, step: number): string | undefined {
  const [location] = replay.at(step).locations;
  return location?.source.contents.slice(
    location.start.index,
    location.end.index,
  );
}
