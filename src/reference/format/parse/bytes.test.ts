import { describe, expect, it } from "vitest";
import { decodeText, encodeText } from "./bytes.ts";

const TEXT = '{"name": "naïve 茶 😀 \uFFFD"}\r\n';

const ENCODERS = {
  "utf-8": (text: string) => Buffer.from(text),
  "utf-16le": (text: string) => Buffer.from(text, "utf16le"),
  "utf-16be": (text: string) => Buffer.from(text, "utf16le").swap16(),
};

describe.each(Object.entries(ENCODERS))("%s", (encoding, encode) => {
  it.each([true, false])(
    "is read and written back, with a mark: %s",
    (byteOrderMark) => {
      const bytes = encode(byteOrderMark ? `\uFEFF${TEXT}` : TEXT);
      const decoded = decodeText(bytes);
      expect(decoded).toEqual({ text: TEXT, encoding, byteOrderMark });
      expect(Buffer.from(encodeText(decoded))).toEqual(bytes);
    },
  );
});

it("reads no bytes as no text", () => {
  expect(decodeText(new Uint8Array()).text).toBe("");
});

it.each([
  [
    "a code page",
    Buffer.from("one\ntwo\ncafé\n", "latin1"),
    "line 3 is not valid UTF-8",
  ],
  [
    "cut-off UTF-16",
    ENCODERS["utf-16le"]("a\nbc").subarray(0, -1),
    "line 2 is not valid UTF-16LE",
  ],
  ["UTF-32", Buffer.from("fffe000061000000", "hex"), "UTF-32"],
  [
    "an image",
    Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"),
    "binary",
  ],
  ["a late zero", Buffer.from(`${"a".repeat(9000)}\0`), "binary"],
])("refuses %s", (_, bytes, message) => {
  expect(() => decodeText(bytes)).toThrow(message);
});
