import { sized } from "../../pointers/data.ts";
import type { ValueNode } from "../../values/index.ts";
import { hashOf } from "./namespaces.ts";
import type { InUse } from "./slot-search.ts";

/** No variable declares these, but a reader will want to know what they are. */
const STANDARD_SLOTS = new Map(
  ["implementation", "admin", "beacon"].map((role) => [
    hashOf(new TextEncoder().encode(`eip1967.proxy.${role}`)) - 1n,
    `ERC-1967 ${role} slot`,
  ]),
);

/**
 * The written slots that are part of no variable, each as a raw word. A slot
 * that `pop` or a shorter string has cleared is explained by its variable.
 */
export function unexplainedSlots(
  written: Iterable<bigint>,
  explained: ReadonlyMap<bigint, InUse>,
  wordAt: (slot: bigint) => bigint,
): ValueNode[] {
  return [...written]
    .filter((slot) => {
      const inUse = explained.get(slot);
      return !inUse || (wordAt(slot) !== 0n && !inUse(wordAt));
    })
    .sort((a, b) => (a < b ? -1 : 1))
    .map((number) => {
      const label = `0x${number.toString(16)}`;
      const word = sized(wordAt(number), 32).toHex();
      const place = {
        location: "storage",
        slot: sized(number, 32).toHex(),
      } as const;
      return {
        id: `slot ${label}`,
        label,
        typeName: STANDARD_SLOTS.get(number) ?? "",
        pointer: place,
        regions: [{ ...place, slot: label, offset: 0, length: 32 }],
        value: word,
        bytes: word,
      };
    });
}
