import { expect, test } from "vitest";
import { widgetsIn as build } from "../testing.ts";

const fence = (words, word, kind = "bool") => `Text.

\`\`\`yaml value ${words}
type: { kind: ${kind} }
pointer: { location: storage, slot: 0 }
state: { storage: { "0x0": "${word}" } }
\`\`\``;

test("a fence becomes a widget with its value", async () => {
  const [widget] = await build(fence('title="A flag"', "0x1"));
  expect(widget).toMatchObject({ id: "value-a-flag", node: { value: true } });
});

test("a problem fails the build unless the page expects it", async () => {
  await expect(build(fence("", "0x2"))).rejects.toThrow(
    /page.mdx:3: .*should have 0 problems.*\n.*neither false/,
  );
  await expect(build(fence("problems=1", "0x1"))).rejects.toThrow(/but has 0/);
  const [{ node }] = await build(fence("problems=1", "0x2"));
  expect(node.problem).toContain("neither false");
});

test("an invalid scenario and an unknown preset say where and why", async () => {
  await expect(build(fence("", "0x1", "uint"))).rejects.toThrow(
    /page.mdx:3: [^]*\/type.*bits/,
  );
  await expect(build('<ValueWidget preset="Nope" />')).rejects.toThrow(
    /page.mdx:1: There is no preset "Nope". The presets are Exchange/,
  );
});
