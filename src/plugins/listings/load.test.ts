import { compile } from "@mdx-js/mdx";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { remarkListings } from "./index.ts";

const root = mkdtempSync(join(tmpdir(), "listings-"));
afterAll(() => rmSync(root, { recursive: true }));

function write(name, text) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), text);
}

// The site's own bundler, in a new process each time, so only its disk cache carries over.
const BUILD = `
  const { rspack } = require("@docusaurus/faster");
  const root = process.argv[1];
  const compiler = rspack({
    context: root,
    mode: "none",
    entry: "./docs/page.js",
    output: { path: root + "/build", library: { type: "commonjs2" } },
    externals: [/^(@site|react)/],
    cache: true,
    experiments: {
      cache: { type: "persistent", storage: { type: "filesystem", directory: root + "/.cache" } },
    },
  });
  compiler.run((error, stats) => compiler.close(() => {
    if (error) throw error;
    console.log(JSON.stringify({
      errors: stats.toJson().errors.map(({ message }) => message).join(),
      extracted: Object.keys(require.cache).some((file) => file.includes("ts-morph")),
      code: require("fs").readFileSync(root + "/build/main.js", "utf8"),
    }));
  }));
`;
const build = () =>
  JSON.parse(
    execFileSync(process.execPath, ["-e", BUILD, root], { encoding: "utf8" }),
  );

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
    extracted: false,
    code: expect.stringContaining("1111"),
  });

  write("src/a.ts", 'import { b } from "./index.ts";\nconst a = b + 2222;');
  expect(build()).toMatchObject({
    extracted: true,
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
