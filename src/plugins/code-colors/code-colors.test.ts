import { compile } from "@mdx-js/mdx";
import { expect, test } from "vitest";
import { remarkCodeColors } from "./index.ts";

const compiled = async (value) =>
  String(
    await compile(
      { path: "docs/page.mdx", value },
      { remarkPlugins: [remarkCodeColors] },
    ),
  );

test("a fence gets its colours and its title", async () => {
  const page = await compiled('```sh title="Set up"\nls # all\n```');
  expect(page).toContain('title: "Set up"');
  expect(page).toContain(String.raw`[5,\"var(--hb-code-comment)\"]`);
});

test("a fence with no language is plain", async () => {
  expect(await compiled("```\nif (1)\n```")).toContain('colors: "[[6]]"');
});

test("an unknown language stops the build at its line", async () => {
  await expect(compiled("Text\n\n```yamel\na: 1\n```")).rejects.toThrow(
    /page\.mdx:3: There is no grammar for "yamel"/,
  );
});
