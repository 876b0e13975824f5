import { describe, expect, it } from "vitest";
import { lineAndColumn, parseText } from "./index.ts";

const faultOf = (text) => {
  try {
    parseText(text);
  } catch (error) {
    return {
      name: error.name,
      message: error.message,
      ...lineAndColumn(text, error.offset),
    };
  }
};

describe.each([
  ["json", '{"slot": {"~sum": [1, "0x02"]}, "__proto__": 7}'],
  ["yaml", 'slot:\n  ~sum: [1, "0x02"]\n__proto__: 7\n'],
])("%s", (syntax, text) => {
  const parsed = parseText(text);
  const at = ({ from, to }) => text.slice(from, to);

  it("reads the value", () => {
    expect(parsed.syntax).toBe(syntax);
    expect(JSON.stringify(parsed.value)).toBe(
      '{"slot":{"~sum":[1,"0x02"]},"__proto__":7}',
    );
  });

  it("goes from a path to the text and back", () => {
    expect(at(parsed.locate("/slot/~0sum/1"))).toBe('"0x02"');
    expect(at(parsed.locate("/slot/~0sum").key)).toContain("~sum");
    expect(at(parsed.locate("/slot/~0sum/9"))).toBe('[1, "0x02"]');
    expect(parsed.pathAt(text.indexOf("0x02"))).toBe("/slot/~0sum/1");
  });
});

it("reads YAML's flow style", () => {
  expect(parseText("{ location: storage, slot: 0 }").value).toEqual({
    location: "storage",
    slot: 0,
  });
});

it.each([
  ['{"a": 1\n "b": 2}', "expected `,`", 2, 2],
  ['{"a": [1', "a list is not closed", 1, 9],
  ["a: 1\na: 2", "unique", 2, 1],
  ["  ", "nothing here", 1, 1],
  ["a: &a [*a]", "contains itself", 1, 8],
  ["[".repeat(100_000), "nested more than 400", 1, 401],
])("names the cause and place of fault %#", (text, message, line, column) => {
  expect(faultOf(text)).toEqual({
    name: "TextError",
    message: expect.stringContaining(message),
    line,
    column,
  });
});

it("refuses deep YAML", () => {
  expect(
    faultOf(`a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`).message,
  ).toContain("nested more than 400");
});
