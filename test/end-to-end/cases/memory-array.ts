import type { Pointer } from "../../../src/reference/format/index.ts";
import type { Machine } from "../../../src/reference/pointers/index.ts";
import type { Case } from "../case.ts";

export const memoryArray: Case<bigint[]> = {
  title: "a memory array is followed while the stack moves",
  contract: "Squares",
  watch: () => ({
    pointerAt: async (state) =>
      (await atTstore(state)) ? arrayAt(await slotOfAddress(state)) : undefined,
    endsAt: atTstore,
    decode: ({ regions, read }) =>
      Promise.all(
        regions.named("item").map(async (item) => (await read(item)).asUint()),
      ),
  }),
  expected: [
    [0n, 0n, 0n],
    [1n, 0n, 0n],
    [1n, 4n, 0n],
    [1n, 4n, 9n],
  ],
};

/** A `uint256[] memory` whose address is in a stack slot. */
function arrayAt(slot: number): Pointer {
  const word = { location: "memory", length: "~wordsize" } as const;
  const start = { "~read": "address" };
  const offset = { "~sum": [start, 32, { "~product": ["i", 32] }] };
  return {
    group: [
      { name: "address", location: "stack", slot },
      { name: "length", ...word, offset: start },
      {
        list: {
          count: { "~read": "length" },
          each: "i",
          is: { name: "item", ...word, offset },
        },
      },
    ],
  };
}

async function atTstore(state: Machine.State): Promise<boolean> {
  return (await state.opcode) === "TSTORE";
}

/** `TSTORE` is about to pop a copy of the address. The variable is the deepest one. */
async function slotOfAddress({ stack }: Machine.State): Promise<number> {
  const items: bigint[] = [];
  for (let depth = 0n; depth < (await stack.length); depth++)
    items.push((await stack.peek({ depth })).asUint());
  return items.lastIndexOf(items[1]);
}
