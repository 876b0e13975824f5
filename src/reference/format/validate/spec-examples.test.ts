import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkValue, parseText } from "../index.ts";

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

test.each(invalid)("%s: %s gives one error", (_file, meta, schema, text) => {
  const { value } = parseText(text);
  const version = /\bversion=(\S+)/.exec(meta)?.[1];
  const { problems } = checkValue(`ethdebug/format/${schema}`, value, {
    version,
  });
  const errors = problems.filter(({ severity }) => severity === "error");
  expect(errors).toEqual([expect.anything()]);
});
