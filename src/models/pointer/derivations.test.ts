import { expect, test } from "vitest";
import { report } from "./report.ts";

const hash = (...parts) => ({
  "~keccak256": parts.map((part) => ({ "~wordsized": part })),
});

test.each([
  [5, undefined],
  [hash(2), "keccak256(2)"],
  [{ "~sum": [hash(2), 3] }, "keccak256(2) + 3"],
  [{ "~difference": [hash(2), 1] }, undefined],
  [hash(7, { "~sum": [hash(1, 4), 1] }), "keccak256(7 ‖ keccak256(1 ‖ 4) + 1)"],
  [{ "~keccak256": ["0x6162", { "~wordsized": 3 }] }, "keccak256(0x6162 ‖ 3)"],
  [hash(1, 2, 3, 4), "keccak256(1 ‖ 2 ‖ 3 ‖ …)"],
])("slot %j is described as %s", async (slot, derivation) => {
  const { rows } = await report({
    pointer: { location: "storage", slot },
    state: {},
  });
  expect(rows[0].derivation).toBe(derivation);
});
