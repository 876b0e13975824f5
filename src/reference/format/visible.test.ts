import { expect, test } from "vitest";
import { visibly, visiblyInLines } from "./visible.ts";

test.each([
  [
    "direction controls",
    "\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069",
  ],
  ["controls and line breaks", "\0\t\n\r\x1b\x7f\x85\x9b\u2028\u2029"],
  [
    "what has no width",
    "\xad\u034f\u180e\u200b\u200c\u200d\u2060\u2064\ufe0f\ufeff\ufff9",
  ],
  ["fillers and tags", "\u115f\u3164\uffa0\u{e0001}\u{e0061}\u{e0100}"],
  ["half of a character", "\ud83d"],
])("%s become escapes that JSON reads back", (_, characters) => {
  for (const character of characters) {
    const shown = visibly(`a${character}b`);
    expect(shown).toMatch(/^a(\\u[\da-f]{4})+b$/);
    expect(JSON.parse(`"${shown}"`)).toBe(`a${character}b`);
  }
});

test.each([
  "שלום עולם",
  "مرحبًا بالعالم",
  "می\u200cخواهم",
  "क्\u200dष",
  "👩🏽\u200d💻 ❤\ufe0f\u200d🔥 1\ufe0f\u20e3 🇮🇸",
  "🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}",
  "葛\u{e0100} é\u00a0e\u0301",
])("%s stays as it is", (text) => {
  expect(visibly(text)).toBe(text);
});

test("nothing hides behind an emoji or among right-to-left letters", () => {
  expect(visibly("א\u202eב")).toBe("א\\u202eב");
  expect(visibly("🙂\ufe0f\ufe01\u{e0061}")).toBe(
    "🙂\ufe0f\\ufe01\\udb40\\udc61",
  );
});

test("text in lines keeps its tabs and line ends", () => {
  expect(visiblyInLines("a\tb\r\nc\nd\re\u202e")).toBe(
    "a\tb\r\nc\nd\\u000de\\u202e",
  );
});
