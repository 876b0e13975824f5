import fc from "fast-check";
import { expect, it } from "vitest";
import { stringify } from "yaml";
import { lineAndColumn, parseText } from "./index.ts";
import { LibraryReader, MAX_YAML_TOKENS } from "./yaml-library.ts";
import { readQuickly } from "./yaml-quick.ts";

const RUNS = { seed: 13, numRuns: 1000 };

/** For the library, a block ends after the comment on its last line. */
const shapeOf = (text, { children, to, ...node }) => ({
  ...node,
  to: children && !"[{".includes(text[node.from]) ? undefined : to,
  children: children?.map((child) => shapeOf(text, child)),
});

function outcome(text, read) {
  try {
    return shapeOf(text, read());
  } catch (error) {
    return error.name;
  }
}

function expectAgreement(text) {
  const whole = { from: 0, to: text.length };
  expect(outcome(text, () => readQuickly(text))).toEqual(
    outcome(text, () => new LibraryReader(text).read(whole)),
  );
}

// prettier-ignore
const PIECES = [
  "\n", "\n  ", "\n ", "\n- ", "\n\n", " ", "\t", "\t\n", "- ", "-", ": ", ":", "? ", ",", "[", "]", "{", "}",
  "&a ", "*a", "!!str ", " # c", "#", "|\n", ">-\n", '"', "'", "\\", "k: ", "<<: ", "\n---\n", "\n...\n", "\u00a0",
];
// prettier-ignore
const word = fc.constantFrom(
  "a", "b c", "~sum", "$this", "0x1f", "-1", "1e3", "it's", 'say "x"', "a: b", "x#y", "", "é",
  "two\nlines\n", "long ".repeat(9).trim(), 0, -1.5, 31, true, null,
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(word.map(String), tie("value"), { maxKeys: 3 }),
  ),
}));
const written = fc
  .tuple(
    value,
    value,
    fc.record({
      indentSeq: fc.boolean(),
      lineWidth: fc.constantFrom(0, 30),
      collectionStyle: fc.constantFrom("any", "any", "flow"),
      defaultStringType: fc.constantFrom(
        "PLAIN",
        "PLAIN",
        "QUOTE_DOUBLE",
        "QUOTE_SINGLE",
      ),
    }),
  )
  .map(([x, y, style]) => stringify({ x, list: [y, x] }, style));

it("reads what the library reads, and refuses what it refuses", () => {
  const slip = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...PIECES));
  const slips = fc.array(slip, { maxLength: 2 });
  fc.assert(
    fc.property(written, slips, fc.boolean(), (text, slips, isWindows) => {
      for (const [place, cut, piece] of slips) {
        const at = place % text.length;
        text = text.slice(0, at) + piece + text.slice(at + cut);
      }
      // The library lets a colon stand on the line after its key, which YAML forbids.
      fc.pre(!/^\s*:/m.test(text));
      expectAgreement(isWindows ? text.replaceAll("\n", "\r\n") : text);
    }),
    RUNS,
  );
});

const MANY = MAX_YAML_TOKENS / 4;

it("reads more than the library could, with rare forms among it", () => {
  const text = `%YAML 1.2\n---\na:\t\n${"- 1\t\n".repeat(MANY)}- !!str 2\n- |\n  x\n? b\n: [${"3,".repeat(2 * MANY)}]\n`;
  const { value, locate } = parseText(text.replace("? b\n:", "? c\n: 4\nb:"));
  expect(value.a.slice(MANY - 1)).toEqual([1, "2", "x\n"]);
  expect([value.b.length, value.c]).toEqual([2 * MANY, 4]);
  expect(lineAndColumn(text, locate(`/a/${MANY}`).from).line).toBe(MANY + 4);
});

it("names a mistake at the end of a long block", () => {
  const text = `a:\n${"- 1\n".repeat(MANY)}- b: c: d\n`;
  expect(() => parseText(text)).toThrow(
    expect.objectContaining({
      message: expect.stringContaining("two keys"),
      offset: text.indexOf("c:"),
    }),
  );
});

it("stops at the first of very many mistakes", () => {
  const text = `a: [${",".repeat(MANY)}]`;
  expect(() => parseText(text)).toThrow("Unexpected ,");
});

it("refuses a huge value that only the library could read", () => {
  const text = `a: [!!str 1${",1".repeat(2 * MANY)}]`;
  expect(() => parseText(text)).toThrow(
    expect.objectContaining({ fault: "too-large", offset: 4 }),
  );
});
