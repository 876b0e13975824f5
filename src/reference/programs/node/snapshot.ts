import { sized } from "../../pointers/data.ts";
import { Data, type Snapshot } from "../../pointers/index.ts";
import type { NodeFrame } from "./frames.ts";
import type { View } from "./view.ts";

/** A snapshot that always has its tables of slots. */
export type SlotSnapshot = Snapshot &
  Required<Pick<Snapshot, "storage" | "transient">>;

export function snapshotOf(
  step: number,
  view: View,
  { account, calldata, code }: NodeFrame,
): SlotSnapshot {
  const { transient } = account;
  const size = view.memorySize();
  const runs = Object.entries({
    memory: size === undefined ? undefined : view.memory(0n, size),
    calldata: calldata(),
    returndata: view.returndata(),
    code,
  }).flatMap(([location, bytes]) =>
    bytes ? [[location, Data.fromBytes(bytes).toHex()]] : [],
  );
  return {
    stack: view.stack().map((word) => sized(word, 32).toHex()),
    ...Object.fromEntries(runs),
    storage: table(account.slots(), (slot) => account.wordAt(step, slot)),
    transient: table(transient.keys(), (slot) => transient.at(step, slot)),
  };
}

function table(
  slots: Iterable<bigint>,
  wordAt: (slot: bigint) => bigint | undefined,
): Record<string, string> {
  const words: Record<string, string> = {};
  for (const slot of [...slots].sort((a, b) => (a < b ? -1 : 1))) {
    const word = wordAt(slot);
    if (word !== undefined)
      words[`0x${slot.toString(16)}`] = sized(word, 32).toHex();
  }
  return words;
}
