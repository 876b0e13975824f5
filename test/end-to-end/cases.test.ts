import { expect, test } from "vitest";
import { runCase, type Case } from "./case.ts";
import { memoryArray } from "./cases/memory-array.ts";
import { packedStruct } from "./cases/packed-struct.ts";
import { storageString } from "./cases/storage-string.ts";

const cases: Case<unknown>[] = [storageString, packedStruct, memoryArray];

for (const each of cases) {
  test(each.title, async () => {
    expect(await runCase(each)).toEqual(each.expected);
  });
}
