import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { KIND_NAMES, vectorsOf } from "../conformance/files.ts";

const RULINGS = join("docs", "reference", "rulings.mdx");
const read = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

const entries = read(RULINGS)
  .split(/^(?=##+ )/m)
  .filter((text) => text.startsWith("### "))
  .map((text) => ({ anchor: /\{\/\* #(\S+) \*\/\}/.exec(text)?.[1], text }));

const pages = ["spec", "docs", join("src", "pages")]
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  )
  .filter((file) => file.endsWith(".mdx") && file !== RULINGS)
  .map((file) => ({ file, text: read(file) }));

const linksTo = (text, { anchor }) =>
  new RegExp(`/rulings(\\.mdx)?#${anchor}\\)`).test(text);

/** The passages that match `pattern` but link to no entry, each with its file. */
function unlinked(pattern) {
  const passages = pages.flatMap(({ file, text }) =>
    (text.match(pattern) ?? []).map((passage) => `${file}: ${passage}`),
  );
  expect(passages).not.toEqual([]);
  return passages.filter(
    (text) => !entries.some((entry) => linksTo(text, entry)),
  );
}

describe("a page links to the ruling's entry", () => {
  test("in each note", () => {
    expect(unlinked(/^:::\w+\[Our rulings?\]$.*?^:::$/gims)).toEqual([]);
  });

  test("wherever its text says that something is our ruling", () => {
    expect(unlinked(/^.*\b(by|is) \[?our ruling\b.*$/gim)).toEqual([]);
  });
});

describe("each entry of the rulings page", () => {
  const failing = (holds) =>
    entries
      .filter((entry) => !holds(entry))
      .map(({ text }) => text.split("\n")[0]);

  test("gives its reason", () => {
    expect(failing(({ text }) => /^\*\*Why:\*\* \S/m.test(text))).toEqual([]);
  });

  test("is linked from a page that teaches it", () => {
    expect(
      failing((entry) => pages.some(({ text }) => linksTo(text, entry))),
    ).toEqual([]);
  });
});

test.each(KIND_NAMES)(
  "each vector of %s that rests on a ruling is named by one entry",
  (kind) => {
    const ruled = vectorsOf(kind)
      .filter(({ basis }) => basis === "ruling")
      .map(({ id }) => id);
    const named = entries
      .flatMap(({ text }) => [
        ...text.matchAll(/<Ruled (?:kind="(\w+)" )?ids="(.*?)"/g),
      ])
      .filter(([, own = "pointers"]) => own === kind)
      .flatMap(([, , patterns]) => patterns.split(" "))
      .map((pattern) => new RegExp(`^${pattern.replaceAll("*", ".*")}$`))
      .flatMap((matcher) => ruled.filter((id) => matcher.test(id)));
    expect(named.toSorted()).toEqual(ruled.toSorted());
  },
);
