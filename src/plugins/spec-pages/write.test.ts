import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { stringify } from "yaml";
import { summaryOf, toMdx } from "../mdx/markdown.ts";
import { originOf } from "../mdx/origin.ts";
import { readSchemas } from "../schemas/read-schemas.ts";
import { sidebarOf } from "./sidebar.ts";
import { writePages } from "./write.ts";

let from, to;
beforeEach(() => {
  from = mkdtempSync(join(tmpdir(), "spec-"));
  to = mkdtempSync(join(tmpdir(), "pages-"));
});
afterEach(() => [from, to].forEach((dir) => rmSync(dir, { recursive: true })));

function put(path, text) {
  mkdirSync(dirname(join(from, path)), { recursive: true });
  writeFileSync(join(from, path), text);
}
const id = (name) => `schema:ethdebug/format/${name}`;
const putSchema = (name, schema, more = "") =>
  put(`${name}.schema.yaml`, stringify({ $id: id(name), ...schema }) + more);
const page = (name) => readFileSync(join(to, `${name}.mdx`), "utf8");
const pageIds = () =>
  readdirSync(to, { recursive: true })
    .filter((path) => path.endsWith(".mdx"))
    .map((path) => path.slice(0, -4));

test.each([
  ".DS_Store",
  "data/._hex.schema.yaml",
  "data/._hex.mdx",
  "data/.#hex.mdx",
  "Thumbs.db",
  ".git/a.mdx",
])("%s is neither a schema nor a page", (name) => {
  putSchema("data/hex", { description: "Hex digits.", type: "string" });
  put(name, "\0\0\0\x01Bud1");
  writePages(from, to);
  expect(pageIds()).toEqual([join("data", "hex")]);
});

test("a new schema gets a page, a sidebar entry and a link back, and loses them when it goes", () => {
  putSchema("data/hex", { description: "Hex digits. More.", type: "string" });
  putSchema("data/pair", {
    description: "Two.",
    items: { $ref: id("data/hex") },
  });
  writePages(from, to);
  expect(page("data/hex")).toContain('description: "Hex digits."');
  expect(page("data/hex")).toContain("- [data/pair](/spec/data/pair): Two.");
  expect(page("data/pair")).toContain("list of [data/hex](/spec/data/hex)");
  expect(sidebarOf(pageIds())[0].items.map((item) => item.id)).toEqual([
    "data/hex",
    "data/pair",
  ]);

  rmSync(join(from, "data/pair.schema.yaml"));
  writePages(from, to);
  expect(existsSync(join(to, "data/pair.mdx"))).toBe(false);
  expect(page("data/hex")).not.toContain("data/pair");
});

test("a reference to a missing schema is refused by name", () => {
  putSchema("a", { $ref: id("b") });
  expect(() => writePages(from, to)).toThrow(
    `The schema a refers to ${id("b")}`,
  );
});

test("a heading of the prose gives way to a field of the same name", () => {
  putSchema("a", { properties: { source: {} } });
  put("a.mdx", "## Source\n\n## Other\n\n```sh\n## source\n```\n");
  writePages(from, to);
  expect(page("a")).toContain(
    "## Source {/* #about-source */}\n\n## Other\n\n```sh\n## source\n",
  );
  expect(page("a")).toContain('ids={["source"]}');
});

test("each line of prose and of an example can be traced to its file", () => {
  putSchema(
    "a",
    { type: "object" },
    'examples:\n  # The "first" one [state: packed]\n  - x: 1 # kept\n    y: 2\n',
  );
  put("a.mdx", "One.\n\nTwo.\n");
  put("overview.mdx", "---\ntitle: T\n---\n\n# Title\n\nThree.\n");
  writePages(from, to);
  const origin = (name, line) =>
    originOf("page", page(name), page(name).split("\n").indexOf(line) + 1);
  expect(page("a")).toContain(
    `schema="a" title='The "first" one' state="packed"\nx: 1 # kept\ny: 2\n`,
  );
  expect(origin("a", "y: 2")).toBe(`${from}/a.schema.yaml:6`);
  expect(origin("a", "Two.")).toBe(`${from}/a.mdx:3`);
  expect(origin("overview", "Three.")).toBe(`${from}/overview.mdx:7`);
});

test("a page goes from a working example to its fields, prose, more examples and mistakes", () => {
  putSchema("a", {
    description: "What for.",
    properties: { x: {} },
    examples: [{ x: 1 }, { x: 2 }],
  });
  put(
    "a.mdx",
    "## How it works\n\nSo.\n\n## Common mistakes {/* #mistakes */}\n\nNot so.\n",
  );
  writePages(from, to);
  const lines = page("a").split("#schema-source")[0].split("\n");
  expect(lines.filter((line) => /^(## |x: |\w[\w ]+\.$)/.test(line))).toEqual([
    "What for.",
    "## Example {/* #schema-examples */}",
    "x: 1",
    "## Fields {/* #schema-fields */}",
    "## How it works",
    "So.",
    "## More examples {/* #schema-more-examples */}",
    "x: 2",
    "## Common mistakes {/* #mistakes */}",
    "Not so.",
    "## Used by {/* #schema-used-by */}",
    "No other schema refers to this one.",
    "## Source {/* ",
  ]);
  expect(originOf("page", page("a"), lines.indexOf("Not so.") + 1)).toBe(
    `${from}/a.mdx:7`,
  );
});

test("every real page has an anchor for each own property, no id twice and no schema jargon", () => {
  writePages("spec", to);
  for (const { name, schema } of readSchemas()) {
    const text = page(name).split("#schema-source")[0];
    const ids = [
      ...[...text.matchAll(/ ids=\{(.*)\}>/g)].flatMap(([, list]) =>
        JSON.parse(list),
      ),
      ...[...text.matchAll(/\{\/\* #(\S+) \*\/\}/g)].map(([, each]) => each),
    ];
    expect(ids, name).toEqual(
      expect.arrayContaining(Object.keys(schema.properties ?? {})),
    );
    expect(new Set(ids).size, name).toBe(ids.length);
    expect(text, name).not.toMatch(/\b(allOf|oneOf|anyOf)\b|\[object |When ,/);
  }
});

test("the sidebar reads overview, concepts, the schema itself, then what it is made of", () => {
  const ids = [
    "data/hex",
    "zeta",
    "type",
    "type/base",
    "type/complex/array",
    "type/complex",
    "type/concepts",
    "type/overview",
    "overview",
  ];
  const outline = (items) =>
    items.map(
      (item) =>
        item.id ?? { [item.link?.id ?? item.label]: outline(item.items) },
    );
  expect(outline(sidebarOf(ids))).toEqual([
    "overview",
    {
      Types: [
        "type/overview",
        "type/concepts",
        "type",
        { "type/complex": ["type/complex/array"] },
        "type/base",
      ],
    },
    { Data: ["data/hex"] },
    "zeta",
  ]);
});

test("descriptions stay text in MDX", () => {
  expect(toMdx("a < b, {x} and `{y} <z>`\nimport it")).toBe(
    "a \\< b, \\{x\\} and `{y} <z>`\n&#105;mport it",
  );
  expect(summaryOf("Reads `a. b`\nin draft.2. Then more.")).toBe(
    "Reads `a. b` in draft.2.",
  );
});
