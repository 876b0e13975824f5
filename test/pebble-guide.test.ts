// Reads the built pages, since the build is what links a name to its listing.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "parse5";
import { expect, test } from "vitest";
import { attribute, findAll, textOf } from "../src/plugins/search/html.ts";

const textsUnder = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(folder, name), "utf8"));

const TOP_LEVEL = /(?<=^(?:export )?(?:async )?(?:function|class|const) )\w+/gm;
const METHOD_CALL = /(?<=\b(?:code|this|types)\.)\w+(?=\()/g;
const CALL = /(?<![.\w])\w+(?=\()/g;

test("each function of Pebble's that a listing calls is linked to a listing", () => {
  const declared = new Set(
    textsUnder("examples/pebble", ".ts").flatMap(
      (source) => source.match(TOP_LEVEL) ?? [],
    ),
  );
  const listings = textsUnder(
    "build/docs/implementation-guides/compilers",
    ".html",
  )
    .flatMap((html) => findAll(parse(html), "figure"))
    .filter((figure) => attribute(figure, "data-declaration"));
  expect(listings.length).toBeGreaterThan(20);

  const unexplained = listings.flatMap((figure) => {
    const name = attribute(figure, "data-declaration");
    const [code] = findAll(figure, "pre");
    const known = [...name.split("."), ...findAll(code, "a").map(textOf)];
    const found = (pattern) => textOf(code).match(pattern) ?? [];
    return found(CALL)
      .filter((called) => declared.has(called))
      .concat(found(METHOD_CALL))
      .filter((called) => !known.includes(called))
      .map((called) => `${name} calls ${called}`);
  });
  expect(unexplained).toEqual([]);
});
