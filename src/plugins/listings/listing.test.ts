import { createProcessor } from "@mdx-js/mdx";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { buildListings } from "./listing.ts";
import { findElements, readRequests } from "./requests.ts";

const root = mkdtempSync(join(tmpdir(), "listings-"));
afterAll(() => rmSync(root, { recursive: true }));

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

async function listAll(mdx) {
  const page = "docs/page.mdx";
  const requests = readRequests(
    findElements(createProcessor().parse(mdx)),
    page,
  );
  return buildListings(
    { root, watchFile() {}, watchFolder() {} },
    page,
    requests,
  );
}
const list = async (props) =>
  (await listAll(`Text.\n\n<CodeListing ${props} />`))[0];
const print = ({ lines }) =>
  lines.map(
    ({ number, tokens }) =>
      `${number ?? ""}|${tokens.map(({ text }) => text).join("")}`,
  );

const shapes = `/** About the file. */

/** Doubles. */
export function twice(x: number): number;
export function twice(x: string): string;
export function twice(x) {
  return x + x;
}

export interface Shape {
  /** In metres. */
  width: number; // never negative
}

export namespace Shape {
  // A kind of shape.
  export type Kind =
    | "round"
    | "square";
}

export class Box {
  #secret = 1;
  /** Makes one. */
  static of(size: number): Box {
    return new Box();
  }
  get size(): number {
    return this.#secret;
  }
}

/** Halves. */
export const half = (x: number): number => {
  return x / 2;
};
export type Tools = { __proto__(): void };
const limit: number = 5;
export const Tools = {
  __proto__() {},
  open: (door: string) => door,
} as const;
`;
write({
  "src/shapes.ts": shapes,
  "src/a.sol": "contract A {\r\n  uint8 x;\r\n}\r\n",
  "src/a.yaml": "key: 1\n",
  "src/a.yml": "key: 1\n",
  "src/a.json": '{"key": 1}\n',
  "src/a.py": "def f(): pass\n",
  "src/a.txt": "<b>plain</b>\n",
});
const sourceLines = (...numbers) =>
  numbers.map((n) => `${n}|${shapes.split("\n")[n - 1]}`);

describe("extraction", () => {
  test.each([
    ['name="twice"', sourceLines(3, 4, 5, 6, 7, 8)],
    ['name="twice" signature', sourceLines(3, 4, 5)],
    ['name="Shape"', sourceLines(10, 11, 12, 13)],
    ['name="Shape" kind="namespace"', sourceLines(15, 16, 17, 18, 19, 20)],
    [
      'name="Shape.width"',
      ["11|/** In metres. */", "12|width: number; // never negative"],
    ],
    [
      'name="Shape.Kind"',
      [
        "16|// A kind of shape.",
        "17|export type Kind =",
        '18|  | "round"',
        '19|  | "square";',
      ],
    ],
    ['name="Box"', sourceLines(22, 23, 24, 25, 26, 27, 28, 29, 30, 31)],
    [
      'name="Box" signature',
      [
        "22|export class Box {",
        "24|  /** Makes one. */",
        "25|  static of(size: number): Box",
        "28|  get size(): number",
        "31|}",
      ],
    ],
    [
      'name="Box.of"',
      [
        "24|/** Makes one. */",
        "25|static of(size: number): Box {",
        "26|  return new Box();",
        "27|}",
      ],
    ],
    [
      'name="Box.of" signature',
      ["24|/** Makes one. */", "25|static of(size: number): Box"],
    ],
    ['name="half"', sourceLines(33, 34, 35, 36)],
    [
      'name="half" signature',
      ["33|/** Halves. */", "34|export const half = (x: number): number"],
    ],
    ['name="limit" signature', ["38|const limit: number"]],
    ['name="Tools"', [...sourceLines(37), "|", ...sourceLines(39, 40, 41, 42)]],
    ['name="Tools.open"', ["41|open: (door: string) => door,"]],
    [
      'name="Tools.__proto__"',
      ["37|__proto__(): void", "|", "40|  __proto__() {},"],
    ],
    ["", sourceLines(...Array.from({ length: 42 }, (_, n) => n + 1))],
    [
      'extract={(file) => file.getFunction("twice").getStatements()[0]}',
      ["7|return x + x;"],
    ],
    [
      "extract={(file) => file.getClasses()[0].getDescendantsOfKind(SyntaxKind.ReturnStatement)}",
      ["26|return new Box();", "|", "29|return this.#secret;"],
    ],
    [
      'extract={(file) => file.getVariableStatement("limit").getText()}',
      sourceLines(38),
    ],
    [
      'extract={(file) => file.getClasses().map((c) => `class ${c.getName()}`).join() + ";"}',
      ["|class Box;"],
    ],
  ])("%s", async (props, expected) => {
    expect(print(await list(`file="src/shapes.ts" ${props}`))).toEqual(
      expected,
    );
  });

  test.each([
    ["a.sol", "uint8", "type"],
    ["a.yaml", "key", "property"],
    ["a.yml", "key", "property"],
    ["a.json", '"key"', "property"],
    ["a.py", "def", "keyword"],
    ["shapes.ts", "interface", "keyword"],
  ])("%s is highlighted", async (file, text, color) => {
    const { lines } = await list(`file="src/${file}"`);
    expect(lines.flatMap(({ tokens }) => tokens)).toContainEqual({
      text,
      color: `var(--hb-code-${color})`,
    });
  });

  test("other text, and Windows line ends", async () => {
    expect(print(await list('file="src/a.txt"'))).toEqual(["1|<b>plain</b>"]);
    expect(print(await list('file="src/a.sol"'))).toEqual([
      "1|contract A {",
      "2|  uint8 x;",
      "3|}",
    ]);
  });

  test("anchors name what is listed, and never repeat", async () => {
    const props = [
      'name="Box.of"',
      'name="Box.of"',
      'name="Box.of" signature',
      "",
      'id="mine"',
    ];
    const listings = await listAll(
      props
        .map((p) => `<CodeListing file="src/shapes.ts" ${p} />`)
        .join("\n\n"),
    );
    expect(listings.map(({ id }) => id)).toEqual([
      "listing-Box.of",
      "listing-Box.of-2",
      "listing-Box.of-signature",
      "listing-shapes.ts",
      "mine",
    ]);
  });
});

test.each([
  [
    'file="src/shape.ts"',
    "there is no file src/shape.ts. Nearest: src/shapes.ts,",
  ],
  ['file="src"', "there is no file src."],
  ['file="../a.ts"', "../a.ts must be a path from the project's root"],
  ['name="Box"', "it needs file="],
  [
    'file="src/shapes.ts" name="twise"',
    'src/shapes.ts declares no "twise". Nearest: twice,',
  ],
  [
    'file="src/shapes.ts" name="Kind"',
    'src/shapes.ts declares no "Kind". Nearest: Shape.Kind,',
  ],
  [
    'file="src/shapes.ts" name="constructor"',
    'src/shapes.ts declares no "constructor"',
  ],
  [
    'file="src/shapes.ts" name="Shape" kind="class"',
    '"Shape" in src/shapes.ts has no kind "class". It has: interface, namespace.',
  ],
  ['file="src/a.sol" name="A"', "src/a.sol can only be listed whole"],
  ['file="src/shapes.ts" nmae="Box"', 'no attribute "nmae". Nearest: name'],
  ['file="src/shapes.ts" name={x}', "name takes text in quotes"],
  ['file="src/shapes.ts" usage="no"', "usage takes no value"],
  ['file="src/shapes.ts" signature', "signature and kind need a name"],
  ["{...props}", "{...spread} cannot be read"],
  ['file="src/shapes.ts" extract="f"', "write extract={"],
  [
    'file="src/shapes.ts" name="Box" extract={(f) => f}',
    "give name or extract, not both",
  ],
  [
    'file="src/shapes.ts" extract={(f) => f.getClass("Bag")}',
    "extract found nothing",
  ],
  [
    'file="src/shapes.ts" extract={(f) => f.getEnums()}',
    "extract found nothing",
  ],
  [
    'file="src/shapes.ts" extract={(f) => f.getClassOrThrow("Bag")}',
    "extract failed: Error: Expected to find class named 'Bag'",
  ],
  [
    'file="src/shapes.ts" extract={(f) => f.getClass("Box").setIsExported(false)}',
    "extract changed the file",
  ],
])("%s is refused with its place", async (props, message) => {
  await expect(list(props)).rejects.toThrow(
    `docs/page.mdx:3: <CodeListing>: ${message}`,
  );
});

describe("links", () => {
  write({
    "src/reference/geo/index.ts":
      'export * from "../../shapes.ts";\nexport { half as halve } from "../../shapes.ts";',
    "docs/01-guide/02-shapes.mdx": ["Shape", "Shape.Kind", "Box", "half"]
      .map((name) => `<CodeListing file="src/shapes.ts" name="${name}" />`)
      .join("\n\n"),
    "docs/a/index.mdx":
      '<CodeListing file="src/shapes.ts" name="half" signature />\n\n<CodeListing file="src/shapes.ts" name="twice" signature />',
    "spec/x.mdx":
      '---\nslug: /tools\n---\n\n<CodeListing file="src/shapes.ts" name="Tools.open" />',
    "docs/fenced.mdx":
      '```mdx\n<CodeListing file="src/shapes.ts" name="Box.of" />\n```',
    "docs/_partial.mdx": '<CodeListing file="src/shapes.ts" name="Box.of" />',
  });
  const guide = "/docs/guide/shapes#listing-";
  const linksOf = ({ lines }) =>
    lines
      .flatMap(({ tokens }) => tokens)
      .filter(({ href }) => href)
      .map(({ text, href }) => `${text} ${href}`);

  test.each([
    ["let a: Shape.Kind;", [`Shape ${guide}Shape`, `Kind ${guide}Shape.Kind`]],
    ["cut(1);", [`cut ${guide}half`]],
    ["geo.twice(1);", ["twice /docs/a/#listing-twice-signature"]],
    ["Box.of(1).size;", [`Box ${guide}Box`, `of ${guide}Box`]],
    ['geo.Tools.open("");', ["open /spec/tools#listing-Tools.open"]],
    ["`Box ${cut(1)}`;", [`cut ${guide}half`]],
    ["({ cut });", [`cut ${guide}half`]],
    ['/** {@link Box} */ "Box"; // Box', []],
    ["(Box: number, half: number) => Box + half;", []],
  ])("%s", async (code, expected) => {
    write({
      "src/use.ts": `import { Box, Shape, halve as cut } from "ethdebug-handbook/geo";
        import * as geo from "./reference/geo/index.ts";
        function use() {
          ${code}
        }`,
    });
    expect(linksOf(await list('file="src/use.ts" name="use"'))).toEqual(
      expected,
    );
  });

  test("a listing does not link to what it shows", async () => {
    expect(linksOf(await list('file="src/shapes.ts" name="Box"'))).toEqual([]);
  });
});
