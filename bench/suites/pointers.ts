// The evaluator beside a loop written by hand for the same layout, a storage
// array of `struct { uint256 amount; address owner; }`. Both read every member.
import type { Pointer } from "../../src/reference/format/index.ts";
import { LATEST_VERSION } from "../../src/reference/format/versions.ts";
import type * as Pointers from "../../src/reference/pointers/index.ts";
import { built } from "../built.ts";
import {
  bytesHeld,
  median,
  milliseconds,
  ratio,
  type Figure,
} from "../measure.ts";

const FIRST_SLOT = 1n << 255n;

const templates: Pointer.Templates = {
  deposit: {
    expect: ["slot"],
    for: {
      group: [
        { name: "amount", location: "storage", slot: "slot" },
        {
          name: "owner",
          location: "storage",
          slot: { "~sum": ["slot", 1] },
          offset: 12,
          length: 20,
        },
      ],
    },
  },
};

const hex = (word: bigint): string =>
  `0x${word.toString(16).padStart(64, "0")}`;

function pointerTo(count: number): Pointer {
  const slot = { "~sum": [hex(FIRST_SLOT), { "~product": ["index", 2] }] };
  const yields = { amount: "item-amount", owner: "item-owner" };
  const is = { define: { slot }, in: { template: "deposit", yields } };
  return { list: { count, each: "index", is } };
}

export async function* measure(): AsyncGenerator<Figure> {
  const { Data, dereference, snapshotState } = await built<typeof Pointers>(
    "reference/pointers/index.js",
  );

  for (const count of [2_000, 20_000, 100_000]) {
    const storage: Record<string, string> = {};
    for (let word = 0n; word < count * 2; word++)
      storage[hex(FIRST_SLOT + word)] = hex(word);
    const state = snapshotState({ storage });
    const pointer = pointerTo(count);

    const view = async (): Promise<Pointers.Cursor.View> =>
      (await dereference(pointer, { version: LATEST_VERSION, templates })).view(
        state,
      );
    async function evaluator(): Promise<void> {
      const { regions, read } = await view();
      for (const region of regions) await read(region);
    }
    async function byHand(): Promise<void> {
      const slice = { offset: 12n, length: 20n };
      for (let index = 0n; index < count; index++) {
        const slot = FIRST_SLOT + index * 2n;
        await state.storage.read({ slot: Data.fromUint(slot) });
        await state.storage.read({ slot: Data.fromUint(slot + 1n), slice });
      }
    }

    const items = `${count.toLocaleString("en-US")} items`;
    const rounds = count < 10_000 ? 31 : 7;
    yield {
      what: `${items}: view and read, over a loop by hand`,
      value: await ratio(evaluator, byHand, rounds),
      unit: "×",
    };
    const times = [];
    while (times.length < 3) times.push(await milliseconds(evaluator));
    yield {
      what: `${items}: time per region`,
      value: (median(times) * 1000) / (count * 2),
      unit: "µs",
    };
    yield {
      what: `${items}: memory per region`,
      value: (await bytesHeld(view)) / (count * 2),
      unit: "B",
    };
  }
}
