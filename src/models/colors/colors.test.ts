import fc from "fast-check";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { colorsOf, tokensOf } from "./prism.ts";
import { coloredHtml } from "./runs.ts";

const color = (name) => `var(--hb-code-${name})`;

test("a key, a string and a comment each get their colour", () => {
  expect(colorsOf('kind: "uint" # bits', "yaml")).toEqual([
    [4, color("property")],
    [2],
    [6, color("string")],
    [1],
    [6, color("comment")],
  ]);
});

test("Solidity is known, in any case of its name", () => {
  expect(colorsOf("uint256 x", "Solidity")).toEqual([[7, color("type")], [2]]);
});

test("plain tokens stay apart for the viewer, and are joined for a page", () => {
  expect(tokensOf("a + b;", "pebble")).toEqual([[2], [1], [2], [1]]);
  expect(colorsOf("a + b;", "pebble")).toEqual([[6]]);
});

test("the HTML has exactly the text, and no element but spans", () => {
  const pieces = ["<b>", "</span>", "&amp;", '"', "'", "a: ", "# ", "\n", "😀"];
  const textOf = (node) => node.value ?? node.childNodes.map(textOf).join("");
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces)),
      fc.constantFrom("yaml", "json", "solidity", "text"),
      (parts, language) => {
        const text = parts.join("");
        const html = parseFragment(coloredHtml(text, colorsOf(text, language)));
        expect(textOf(html)).toBe(text);
        for (const { nodeName } of html.childNodes)
          expect(["span", "#text"]).toContain(nodeName);
      },
    ),
    { seed: 1 },
  );
});
