import { expect, test } from "vitest";
import { report } from "./report.ts";

const rowsOf = async (group, state = {}) =>
  (await report({ pointer: { group }, state })).rows;
const outline = (rows) =>
  rows.map(
    ({ location, label, spans }) =>
      `${location} ${label}: ${spans.map(({ region, from, to }) => `#${region} ${from}-${to}`).join(", ")}`,
  );

test("rows are shared between regions, and sorted within each location", async () => {
  const rows = await rowsOf(
    [
      { location: "storage", slot: 1, offset: 8, length: 4 },
      { location: "memory", offset: 60, length: 8 },
      { location: "storage", slot: 0, offset: 30, length: 4 },
      { location: "code", offset: 0, length: 0 },
    ],
    { storage: { "0x1": "0xff" } },
  );
  expect(outline(rows)).toEqual([
    "storage slot 0: #2 30-32",
    "storage slot 1: #0 8-12, #2 0-2",
    "memory offset 32: #1 28-32",
    "memory offset 64: #1 0-4",
  ]);
  expect(rows[1].digits).toBe("ff".padStart(64, "0"));
});

test("a region in the last slot runs on into slot 0", async () => {
  const slot = `0x${"f".repeat(64)}`;
  expect(
    outline(await rowsOf([{ location: "storage", slot, length: 33 }])),
  ).toEqual(["storage slot 0: #0 0-1", "storage slot 0xffff…ffff: #0 0-32"]);
});

test("a long region shows eight rows and counts the rest", async () => {
  const rows = await rowsOf([{ location: "memory", offset: 0, length: 3200 }]);
  expect(rows).toHaveLength(8);
  expect(rows.at(-1).omitted).toBe("92");
});

test("each virtual region has rows of its own, which end with its bytes", async () => {
  const rows = await rowsOf([
    { location: "virtual", expression: "0x0a0b0c", offset: 1 },
    { location: "virtual", expression: { "~sized33": 1 } },
  ]);
  expect(outline(rows)).toEqual([
    "virtual offset 0 of 3 computed bytes: #0 1-3",
    "virtual offset 0 of 33 computed bytes: #1 0-32",
    "virtual offset 32 of 33 computed bytes: #1 0-1",
  ]);
  expect([rows[0].digits, rows[2].digits]).toEqual(["0a0b0c", "01"]);
});
