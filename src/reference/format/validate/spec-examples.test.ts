import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseText, validate } from "../index.ts";

const FENCE = /^```(?:yaml|json) (.*\bschema=(\S+).*)\n([^]*?)^```/gm;

const invalid = readdirSync("spec", { recursive: true })
  .filter((file) => file.endsWith(".mdx"))
  .flatMap((file) =>
    [...readFileSync(`spec/${file}`, "utf8").matchAll(FENCE)]
      .filter(([, meta]) => /\sinvalid\b/.test(meta.replace(/"[^"]*"/g, "")))
      .map(([, meta, schema, text]) => [file, meta, schema, text]),
  );

test("the spec has invalid examples", () => {
  expect(invalid.length).toBeGreaterThan(20);
});

test.each(invalid)("%s: %s gives one problem", (_file, _meta, schema, text) => {
  const { value } = parseText(text);
  const { problems } = validate(`ethdebug/format/${schema}`, value);
  expect(problems).toEqual([expect.anything()]);
});
