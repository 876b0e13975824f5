import { compile } from "@mdx-js/mdx";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { bundle, writeUnder } from "../testing-cache.ts";
import { remarkListings } from "./index.ts";

const root = mkdtempSync(join(tmpdir(), "listings-"));
afterAll(() => rmSync(root, { recursive: true }));

const write = (name, text) => writeUnder(root, name, text);
const build = () => bundle(root, "./docs/page.js");

test("a cached build follows the source, its imports and the other pages", async () => {
  const page = '<CodeListing file="src/a.ts" name="a" />';
  const compiled = await compile(
    { path: join(root, "docs/page.mdx"), value: page },
    { remarkPlugins: [remarkListings] },
  );
  write("docs/page.mdx", page);
  write("docs/page.js", String(compiled));
  write("docs/deep/other.mdx", "No listing.");
  write("src/index.ts", 'export { b } from "./b.ts";');
  write("src/b.ts", "export const b = 1, c = 2;");
  write("src/a.ts", 'import { b } from "./index.ts";\nconst a = b + 1111;');
  expect(build()).toMatchObject({
    errors: "",
    code: expect.stringContaining("1111"),
  });
  // The cache is really in use: with no change, the loader does not run.
  expect(build()).toMatchObject({
    loaded: expect.not.stringContaining("ts-morph"),
    code: expect.stringContaining("1111"),
  });

  write("src/a.ts", 'import { b } from "./index.ts";\nconst a = b + 2222;');
  expect(build()).toMatchObject({
    loaded: expect.stringContaining("ts-morph"),
    code: expect.stringContaining("2222"),
  });

  write("docs/deep/new.mdx", '<CodeListing file="src/b.ts" name="b" />');
  expect(build().code).toContain("/docs/deep/new#listing-b");

  rmSync(join(root, "docs/deep/new.mdx"));
  expect(build().code).not.toContain("#listing-b");

  write("docs/deep/other.mdx", '<CodeListing file="src/b.ts" name="b" />');
  expect(build().code).toContain("/docs/deep/other#listing-b");

  write("src/index.ts", 'export { c as b } from "./b.ts";');
  expect(build().code).not.toContain("#listing-b");

  rmSync(join(root, "src/a.ts"));
  expect(build().errors).toContain(
    "docs/page.mdx:1: <CodeListing>: there is no file src/a.ts",
  );

  write("src/a.ts", "const a = 3333;");
  expect(build()).toMatchObject({
    errors: "",
    code: expect.stringContaining("3333"),
  });
});
