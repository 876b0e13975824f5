import { expect, it } from "vitest";
import { explainCharacter, findOddCharacter } from "./odd-characters.ts";

it.each([
  ["\u00a0", "a no-break space (U+00A0): replace it with a plain space"],
  ["\u2009", "a typographic space (U+2009): replace it with a plain space"],
  ["\u2028", "a Unicode line separator (U+2028): replace it with a line break"],
  ["\u200b", "a zero-width space (U+200B): delete it"],
  ["\ufeff", "a byte-order mark (U+FEFF): delete it"],
  ["\u202e", "a text direction mark (U+202E): delete it"],
  ["\u{e0041}", "an invisible character (U+E0041): delete it"],
  ["\x1b", "a control character (U+001B): delete it"],
  ["”", 'a typographic quote (”, U+201D): replace it with `"`'],
  ["‘", "a typographic single quote (‘, U+2018): replace it with `'`"],
  ["−", "a minus sign (−, U+2212): replace it with `-`"],
  ["：", "a full-width character (：, U+FF1A): replace it with `:`"],
])("names character %#", (character, words) => {
  const odd = findOddCharacter(`é😀${character}x`);
  expect(odd).toMatchObject({ offset: 3, character });
  expect(explainCharacter(odd)).toBe(words);
});

it("passes over letters, ASCII and what lies outside the stretch", () => {
  expect(findOddCharacter("naïve 茶\t😀\r\n")).toBeUndefined();
  expect(findOddCharacter("“ab”", 1, 3)).toBeUndefined();
  expect(findOddCharacter("“ab”", 1).offset).toBe(3);
});
