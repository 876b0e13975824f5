import type { Case } from "../case.ts";
import { storagePointer } from "../compile.ts";

export const packedStruct: Case<Record<string, bigint>> = {
  title: "the members of a packed struct change one at a time",
  contract: "Auction",
  watch: (compiled) => ({
    templates: compiled.templates,
    pointerAt: async () => storagePointer(compiled, "best"),
    async decode({ regions, read }) {
      const members: Record<string, bigint> = {};
      for (const region of regions)
        members[region.name!] = (await read(region)).asUint();
      return members;
    },
  }),
  expected: [
    { amount: 0n, round: 0n, hidden: 0n, deposit: 0n },
    { amount: 500n, round: 0n, hidden: 0n, deposit: 0n },
    { amount: 500n, round: 0xffffn, hidden: 0n, deposit: 0n },
    { amount: 500n, round: 0xffffn, hidden: 1n, deposit: 0n },
    { amount: 500n, round: 0xffffn, hidden: 1n, deposit: 9n },
    { amount: 500n, round: 2n, hidden: 1n, deposit: 9n },
  ],
};
