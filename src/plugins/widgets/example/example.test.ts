import { expect, test } from "vitest";
import { writeAttributes } from "../../mdx/fence-attributes.ts";
import { withOrigin } from "../../mdx/origin.ts";
import { fence, widgetsIn } from "../testing.ts";

const UINT = "yaml schema=type/elementary/uint";

test("only fences that name a schema become examples, with ids from their captions", async () => {
  const hex = fence('json schema=data/hex title="One byte"', '"0x01"');
  const [one, two, ...rest] = await widgetsIn(
    fence('yaml title="a schema=b"', "a: 1") + hex + hex,
  );
  expect(one).toEqual({
    kind: "example",
    id: "example-one-byte",
    colors: [[6, "var(--hb-code-string)"]],
    schema: "data/hex",
    title: "One byte",
    syntax: "json",
    text: '"0x01"',
    problems: [],
  });
  expect(two.id).toBe("example-one-byte-2");
  expect(rest).toEqual([]);
});

test("an example that is marked invalid carries its problems", async () => {
  const [example] = await widgetsIn(
    fence(`${UINT} invalid`, "kind: uint\nbits: 12"),
  );
  expect(example.problems).toMatchObject([{ path: "/bits" }]);
});

test.each(['A `code` and "quote"', "It's a &amp; b \\* c"])(
  "the caption %s survives a fence",
  async (title) => {
    const [example] = await widgetsIn(
      fence(`yaml ${writeAttributes({ schema: "data/unsigned", title })}`, "1"),
    );
    expect(example.title).toBe(title);
  },
);

test.each([
  [
    UINT,
    "kind: uint\nbits: 12",
    /^docs\/page.mdx:5: .*not a valid[^]*at \/bits/,
  ],
  [
    `${UINT} invalid`,
    "kind: uint\nbits: 8",
    /^docs\/page.mdx:3: .*marked invalid/,
  ],
  [
    "yaml schema=pointer",
    "location: stack\nslot: n",
    /:5: .*\n.*at \/slot: .*\[unknown-variable]/,
  ],
  ["yaml schema=data/hx", "1", /:3: .*Did you mean "data\/hex"/],
  [`${UINT} invald`, "1", /:3: Cannot read "invald"/],
  ["json schema=type invalid", '{\n"kind": }', /:5: Cannot read this example/],
  ["json schema=type", "kind: bool", /says json/],
  ["js schema=type", "{}", /json or yaml/],
])("```%s with %j fails the build", async (info, text, message) => {
  await expect(widgetsIn(`Text.\n\n${fence(info, text)}`)).rejects.toThrow(
    message,
  );
});

test("an error in a generated page names the file that the example came from", async () => {
  const page = withOrigin(
    "spec/a.schema.yaml",
    40,
    fence(UINT, "kind: uint\nbits: 12"),
  );
  await expect(widgetsIn(`Text.\n\n${page}`)).rejects.toThrow(
    /^spec\/a.schema.yaml:42: /,
  );
});
