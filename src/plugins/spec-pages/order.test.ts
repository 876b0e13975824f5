// Every real schema's page teaches in one order: what works first, mistakes last.
import { createProcessor } from "@mdx-js/mdx";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { visit } from "unist-util-visit";
import { afterAll, beforeAll, expect, test } from "vitest";
import { checkValue, parseText } from "../../reference/format/index.ts";
import { readAttributes } from "../mdx/fence-attributes.ts";
import { readSchemas } from "../schemas/read-schemas.ts";
import { writePages } from "./write.ts";

let folder;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "pages-"));
  writePages("spec", folder);
});
afterAll(() => rmSync(folder, { recursive: true }));

/** A page's sections by their ids, and its fences, each with the section that it is in. */
function outlineOf(name) {
  const text = readFileSync(join(folder, `${name}.mdx`), "utf8");
  const sections = [];
  const fences = [];
  const body = text.replace(/^---\n[^]*?\n---\n/, "");
  visit(createProcessor().parse(body), (node) => {
    if (node.type === "heading" && node.depth === 2)
      sections.push(/#(\S+)/.exec(node.children.at(-1).value)?.[1]);
    if (node.type === "code") {
      const attributes = readAttributes(node.meta ?? "");
      fences.push({ section: sections.at(-1), text: node.value, attributes });
    }
  });
  return { sections, fences };
}

test.each(readSchemas().map(({ name }) => name))(
  "%s opens on a valid example, and has invalid ones only among its closing mistakes",
  (name) => {
    const { sections, fences } = outlineOf(name);
    const [{ section, text, attributes }] = fences;
    expect([section, attributes.schema]).toEqual(["schema-examples", name]);
    const { value } = parseText(text);
    expect(checkValue(`ethdebug/format/${name}`, value).problems).toEqual([]);

    const misplaced = fences.filter(
      (fence) => "invalid" in fence.attributes && fence.section !== "mistakes",
    );
    expect(misplaced).toEqual([]);
    if (sections.includes("mistakes")) expect(sections.at(-3)).toBe("mistakes");
  },
);
