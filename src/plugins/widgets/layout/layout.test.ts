import { expect, test } from "vitest";
import { fence, widgetsIn } from "../testing.ts";

const layout = (text, more = "") =>
  fence(`yaml layout title="A picture" ${more}`, text);
const rowsOf = async (page) => (await widgetsIn(page))[0].rows;
const namesIn = (rows) =>
  rows.map(({ title, runs }) => [title, ...runs.flatMap((r) => r.name ?? [])]);

test("a word is divided where its regions start and end", async () => {
  const text =
    "state: packed\npointer: { name: nonce, location: storage, slot: 0, offset: 4, length: 8 }";
  expect(await rowsOf(layout(text, "low-end"))).toEqual([
    {
      title: "storage slot 0",
      runs: [
        { hex: "00000001" },
        {
          hex: "0000000000000007",
          name: "nonce",
          notes: ["offset 4", "8 bytes", "o = 20"],
        },
        { hex: "a11ce00000000000000000000000000000000001" },
      ],
    },
  ]);
});

test("regions that overlap share a run, and one that runs on is continued", async () => {
  const text = `state: {}
pointer:
  group:
    - { name: long, location: memory, offset: 28, length: 8 }
    - { name: flag, location: memory, offset: 31, length: 1 }`;
  const rows = await rowsOf(layout(text));
  expect(namesIn(rows)).toEqual([
    ["memory offset 0", "long", "long, flag"],
    ["memory offset 32", "long (continued)"],
  ]);
  expect(rows[0].runs[2].notes).toEqual(["at +31", "1 byte"]);
});

test("a preset draws solc's layout, with hashed slots derived and items numbered", async () => {
  const rows = await rowsOf(
    '<LayoutWidget preset="dynamic-array" title="A" />',
  );
  expect(namesIn(rows)).toEqual([
    ["storage slot 2", "length"],
    ["storage slot keccak256(2)", "item[3]", "item[2]", "item[1]", "item[0]"],
    ["storage slot keccak256(2) + 1", "item[5]", "item[4]"],
  ]);
  expect(rows[1].runs[3].hex).toBe("000000000000000a");
});

test("raw draws each word whole before it is divided", async () => {
  const [whole, divided] = await rowsOf(
    '<LayoutWidget preset="packed-struct" title="A" raw />',
  );
  expect(whole.runs).toEqual([
    { hex: divided.runs.map(({ hex }) => hex).join("") },
  ]);
  expect(divided.runs).toHaveLength(4);
});

test.each([
  [fence("yaml layout", "pointer: { location: stack, slot: 0 }"), "a caption"],
  [layout("pointer: { location: storage, slot: x }"), "should succeed"],
  [layout("pointer: { location: code, offset: 0, length: 0 }"), "no bytes"],
  [layout("pointer: { location: code, offset: 0, length: 999 }"), "too much"],
])(
  "a picture that cannot be drawn fails the build: %#",
  async (page, words) => {
    await expect(widgetsIn(page)).rejects.toThrow(words);
  },
);
