import fc from "fast-check";
import { expect, test } from "vitest";

import { SourceText, Sources } from "./index.ts";

test("UTF-8 and UTF-16 offsets agree with Node's encoders, both ways", () => {
  const encodings = fc.constantFrom("utf-8" as const, "utf-16le" as const);
  const text = fc.string({ unit: "binary" });
  fc.assert(
    fc.property(text, text, encodings, (before, after, encoding) => {
      const source = new SourceText({ contents: before + after, encoding });
      const offset = Buffer.byteLength(before, encoding);
      expect(source.offsetAt(before.length)).toBe(offset);
      expect(source.positionAt(offset).index).toBe(before.length);
    }),
    { seed: 4 },
  );
});

// Each group of bytes is one character, which the platform's decoder supplies.
test.each([
  ["latin1", "e9 80 41"],
  ["KOI8-R", "f0 d2 41"],
  ["utf-16be", "00e9 d83dde00 0041"],
  ["sjis", "93fa b1 41 967b"],
  ["euc-jp", "c6fc 8eb1 8fb0a1 41"],
  ["euc-kr", "c7d1 41 b1db"],
  ["big5", "a4a4 41 a4e5"],
  ["gbk", "d6d0 80 41"],
  ["gb18030", "d6d0 a2e3 81308130 9439fc36 41"],
  ["iso-2022-jp", "41 1b2442467c 4b5c 1b284241 1b284a5c 41"],
])("characters in %s are as wide as their bytes", (encoding, hex) => {
  const groups = hex.split(" ");
  const contents = new TextDecoder(encoding).decode(
    Buffer.from(groups.join(""), "hex"),
  );
  const text = new SourceText({ contents, encoding });
  let index = 0;
  const widths = Array.from(
    contents,
    (char) => -text.offsetAt(index) + text.offsetAt((index += char.length)),
  );
  expect(widths).toEqual(groups.map((group) => group.length / 2));
});

test("lines end at LF, CR and CRLF, and a byte-order mark takes bytes but no column", () => {
  const text = new SourceText({ contents: "\uFEFFa\r\né😀b\rc\n" });
  const places = [0, 3, 4, 6, 7, 8, 10, 12, 14, 16].map((offset) => {
    const { line, column } = text.positionAt(offset);
    return `${line}:${column}`;
  });
  expect(places.join(" ")).toBe("1:1 1:1 1:2 2:1 2:1 2:2 2:2 2:4 3:1 4:1");
});

test("an unknown encoding is named in the error", () => {
  expect(() => new SourceText({ contents: "", encoding: "utf-9" })).toThrow(
    '"utf-9" is not',
  );
});

test("a range is located only within a source of the compilation", () => {
  const sources = new Sources({
    id: "c",
    compiler: { name: "test", version: "1" },
    sources: [{ id: 1, path: "a", language: "text", contents: "ab\ncd" }],
  });
  const source = { id: 1 };
  expect(sources.locate({ source })).toMatchObject({
    start: { index: 0 },
    end: { index: 5 },
  });
  expect(
    sources.locate({ source, range: { offset: "0x3", length: 2 } }),
  ).toMatchObject({
    start: { line: 2, column: 1 },
    end: { line: 2, column: 3 },
  });
  expect(
    sources.locate({ source, range: { offset: 3, length: 3 } }),
  ).toBeUndefined();
  expect(sources.locate({ source: { id: "1" } })).toBeUndefined();
  expect(
    sources.locate({ source, compilation: { id: "other" } }),
  ).toBeUndefined();
});
