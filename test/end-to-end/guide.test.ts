// Holds what the testing guide shows and claims to what the contracts really do.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Data, dereference } from "../../src/reference/pointers/index.ts";
import { runCase, type Case } from "./case.ts";
import { memoryArray } from "./cases/memory-array.ts";
import { packedStruct } from "./cases/packed-struct.ts";
import { storageString } from "./cases/storage-string.ts";

function scenarioOf(page: string) {
  const path = `docs/implementation-guides/pointers/testing/${page}.mdx`;
  return parse(
    /```yaml scenario.*\n([^`]*)/.exec(readFileSync(path, "utf8"))[1],
  );
}

/** Runs a case, and shows each state of its trace to `look`. */
function eachState(given: Case<unknown>, look) {
  const pointerAt = async (state) => void (await look(state));
  return runCase({
    ...given,
    watch: (compiled) => ({ ...given.watch(compiled), pointerAt }),
  });
}

test.each([
  ["index", packedStruct],
  ["compiling", packedStruct],
  ["deploying", packedStruct],
  ["test-cases", storageString],
  ["runner", packedStruct],
])("the storage on the page %s occurs in a real run", async (page, given) => {
  const shown = Object.entries<string>(scenarioOf(page).state.storage);
  const seen = [];
  await eachState(given, async ({ storage }) => {
    const words = shown.map(([slot]) =>
      storage.read({ slot: Data.fromHex(slot) }),
    );
    seen.push((await Promise.all(words)).map((word) => word.asUint()));
  });
  expect(seen).toContainEqual(shown.map(([, word]) => BigInt(word)));
});

test("the array's address is found at many depths, and is always the same", async () => {
  const seen = await runCase({
    ...memoryArray,
    expected: [],
    watch: (compiled) => ({
      ...memoryArray.watch(compiled),
      decode: async ({ regions: [address], read }) => ({
        slot: "slot" in address && address.slot.asUint(),
        value: (await read(address)).asUint(),
      }),
    }),
  });
  expect(new Set(seen.map(({ slot }) => slot)).size).toBeGreaterThan(5);
  expect(new Set(seen.map(({ value }) => value))).toEqual(new Set([0x80n]));
});

test("a cursor that is not given its state loses the array's address", async () => {
  const { pointerAt } = memoryArray.watch(undefined);
  const addresses = [];
  let cursor;
  await eachState(memoryArray, async (state) => {
    const pointer = cursor ? undefined : await pointerAt(state);
    if (pointer) cursor = await dereference(pointer.group[0]);
    if (!cursor || addresses.length === 2) return;
    const { regions, read } = await cursor.view(state);
    addresses.push((await read(regions[0])).asUint());
  });
  expect(addresses[0]).toBe(0x80n);
  expect(addresses[1]).not.toBe(0x80n);
});
