import fc from "fast-check";
import { expect, test } from "vitest";
import { excerptOf, piecesOf } from "../../models/search/excerpt.ts";
import { searchIn } from "../../models/search/rank.ts";
import { keywordsOf, stemOf } from "../../models/search/terms.ts";
import { indexFileOf } from "./build-index.ts";
import { llmsText } from "./llms.ts";
import { parsePage, type BuiltPage } from "./pages.ts";

function pageOf(path: string, main: string): BuiltPage {
  const url = `/handbook/${path}`;
  const html = `<head><meta name=description content="About it."></head><body><nav>Menu</nav><main>${main}</main>`;
  return { url, path, ...parsePage(html, url) };
}

const guide = pageOf(
  "docs/guide",
  `<h1>Guide</h1><p>One<p>two <code>~su</code>m
  <figure><figcaption>Caption</figcaption><pre>innards</pre></figure>
  <details><summary>Source</summary><pre>dump</pre></details>
  <section data-search=off><h2 id=hidden>Hidden</h2></section>
  <h2 id=views>Views and <code>read</code></h2><button>Copy</button>Text
  <figure id=listing-Data data-file=a.ts data-declaration=Data><pre>class Data {\n  static fromHex() {}\n}</pre></figure>
  <table><tr role=row id=list.is><th><code>list.is</code> required<td><p>pointer<td>Each item</table>
  goes on`,
);

test("a page is cut into its top, sections, declarations and properties", () => {
  expect(guide.sections).toEqual([
    {
      kind: "page",
      id: "",
      title: "",
      names: [],
      text: "One two ~sum Caption",
    },
    {
      kind: "section",
      id: "views",
      title: "Views and read",
      names: ["Views and read", "read"],
      text: "Text goes on",
    },
    {
      kind: "declaration",
      id: "listing-Data",
      title: "Data",
      names: ["Data", "Data", "fromHex"],
      text: "class Data { static fromHex() {} }",
    },
    {
      kind: "property",
      id: "list.is",
      title: "list.is",
      names: ["list.is", "is"],
      text: "pointer · Each item",
    },
  ]);
});

test("a page without <main> is refused by name", () => {
  expect(() => parsePage("<body><p>Text", "/lost")).toThrow(
    "/lost has no <main>",
  );
});

test("of two equal sections, the one that is linked to comes first", () => {
  const section = "<h1>Page</h1><h2 id=slots>Slots</h2>Words";
  const pages = [
    pageOf("a", section),
    pageOf("b", section),
    pageOf("c", "<a href=/handbook/b/#slots>See</a>"),
  ];
  const hits = searchIn(indexFileOf(pages))("slot");
  expect(hits.map(({ entry }) => entry.url)).toEqual([
    "/handbook/b#slots",
    "/handbook/a#slots",
  ]);
});

test("the forms of a word have one stem, and other words do not", () => {
  const families = [
    "pack packs packed packing",
    "store stored storing",
    "step steps stepping stepped",
    "optimize optimised optimizer optimization",
    "validate validating validation",
    "endian endianness",
    "map maps",
    "mapping mappings",
  ].map((words) => [...new Set(words.split(" ").map(stemOf))]);
  expect(families.filter((stems) => stems.length > 1)).toEqual([]);
  expect(new Set(families.flat()).size).toBe(families.length);
});

test("a question is reduced to its telling words, unless it has none", () => {
  expect(keywordsOf("Why can't I read a region's bytes?")).toEqual([
    "read",
    "region",
    "bytes",
  ]);
  expect(keywordsOf("is")).toEqual(["is"]);
});

const urlsFor = (pages: BuiltPage[], query: string) =>
  searchIn(indexFileOf(pages))(query).map(({ entry }) => entry.url);

test("a synonym finds a page too, after the one with the reader's word", () => {
  const pages = [
    pageOf("a", "<h1>A</h1>Migrating data"),
    pageOf("b", "<h1>B</h1>Upgrading data"),
    pageOf("c", "<h1>C</h1>Nothing"),
  ];
  expect(urlsFor(pages, "upgrade")).toEqual(["/handbook/b", "/handbook/a"]);
  expect(urlsFor(pages, "migrate")).toEqual(["/handbook/a", "/handbook/b"]);
});

test("a page is found by the words of the links to it", () => {
  const pages = [
    pageOf("a", "<h1>A</h1>"),
    pageOf("b", "<h1>B</h1><a href=/handbook/a>padding</a>"),
  ];
  expect(urlsFor(pages, "padding")).toContain("/handbook/a");
});

test("any query is answered, and marking loses no text", () => {
  const search = searchIn(indexFileOf([guide]));
  const query = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string(),
    fc.constantFrom("~", "$ ~", "constructor", "__proto__", "read"),
  );
  fc.assert(
    fc.property(query, (text) => {
      const terms = search(text).flatMap((hit) => hit.terms);
      expect(
        piecesOf(text, terms)
          .map((piece) => piece.text)
          .join(""),
      ).toBe(text);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("an excerpt shows the first match of a long text", () => {
  const filler = "word ".repeat(100);
  expect(excerptOf(`${filler}slots ${filler}`, ["slot"])).toMatch(
    /^… (word ){8,9}slots (word )+…$/,
  );
  expect(excerptOf("Short.", ["slot"])).toBe("Short.");
});

test("llms.txt has full addresses under the base URL", () => {
  const site = {
    title: "T",
    tagline: "L",
    url: "https://example.org",
    baseUrl: "/handbook/",
    formatVersion: "1",
    vectors: ["conformance/a.json"],
  };
  const text = llmsText(site, [guide]);
  expect(text).toContain(
    "- [Guide](https://example.org/handbook/docs/guide): About it.",
  );
  expect(text).toContain("(https://example.org/handbook/conformance/a.json)");
});
