import { dereference, snapshotState } from "ethdebug-handbook/pointers";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";

const page = readFileSync(
  join(
    import.meta.dirname,
    "../../../docs/implementation-guides/pointers/limits-and-errors.mdx",
  ),
  "utf8",
);
const source = readFileSync("src/reference/pointers/errors.ts", "utf8");

const union = /type ErrorCode =([^;]+);/.exec(source)[1];
const codes = [...union.matchAll(/"(.+?)"/g)].map(([, code]) => code);

// An error's `docs` leads to the heading whose anchor is its code.
const sections = new Map(
  page.split(/^(?=##)/m).flatMap((section) => {
    const code = /^### `(.+)` \{\/\* #\1 \*\/\}/.exec(section)?.[1];
    return code ? [[code, section]] : [];
  }),
);

test("the page has a section for each error code, and for no other", () => {
  expect([...sections.keys()]).toEqual(codes);
});

test.each(codes)("%s has a remedy", (code) => {
  expect(sections.get(code)).toContain("**Remedy.**");
});

// The build runs each scenario, and fails unless it ends in the stated error.
test.each(codes.filter((code) => code !== "invalid-pointer"))(
  "%s has a scenario that fails with it",
  (code) => {
    expect(sections.get(code)).toMatch(
      new RegExp(`^\`\`\`yaml scenario .* error=${code}$`, "m"),
    );
  },
);

// A scenario has to be valid, so the build only validates this example.
test("the example of invalid-pointer fails with it", async () => {
  const [, text] = / invalid\n([^`]*)/.exec(sections.get("invalid-pointer"));
  const cursor = await dereference(parse(text));
  await expect(cursor.view(snapshotState())).rejects.toMatchObject({
    code: "invalid-pointer",
  });
});
