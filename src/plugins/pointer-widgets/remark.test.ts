import { createProcessor } from "@mdx-js/mdx";
import { VFile } from "vfile";
import { expect, test } from "vitest";
import { remarkExamples } from "../examples/remark.ts";
import { remarkPointerWidgets } from "./index.ts";

const fence = (info, text) => `\`\`\`yaml ${info}\n${text}\n\`\`\`\n\n`;
const FAILING = "pointer: { location: storage, slot: x }";

async function compile(value) {
  const file = new VFile({ path: "docs/page.mdx", value });
  const tree = createProcessor().parse(file);
  await remarkExamples()(tree, file);
  await remarkPointerWidgets()(tree, file);
  return tree.children
    .filter(({ type }) => type === "mdxJsxFlowElement")
    .map(({ name, attributes }) => {
      const { id, data = "{}" } = Object.fromEntries(
        attributes.map(({ name, value }) => [name, value]),
      );
      return { name, id, ...JSON.parse(data) };
    });
}

test("a scenario becomes a widget with its result, and its pointer keeps its comments", async () => {
  const [widget] = await compile(
    fence(
      'scenario title="A byte"',
      'pointer:\n  # the second\n  { location: code, offset: 1, length: 1 }\nstate: { code: "0x6080" }',
    ),
  );
  expect(widget).toMatchObject({
    name: "PointerWidget",
    id: "pointer-a-byte",
    work: { pointer: "# the second\n{ location: code, offset: 1, length: 1 }" },
    report: { regions: [{ bytes: "0x80" }], steps: [] },
  });
});

test("a preset is evaluated, and a repeated one gets an id of its own", async () => {
  const [one, two] = await compile(
    '<PointerWidget preset="short-string" />\n\n'.repeat(2),
  );
  expect(one.report.regions.at(-1).bytes).toBe("0x544541");
  expect(two.id).toBe(`${one.id}-2`);
});

test("a whole pointer becomes a widget, and a part of one is followed by a widget", async () => {
  const [whole, part, running] = await compile(
    fence(
      'schema=pointer title="A" state=packed',
      "location: storage\nslot: 0",
    ) +
      fence(
        'schema=pointer/expression title="B" state=around-slot',
        "~sum: [1, 2]",
      ),
  );
  expect([whole.name, part.name]).toEqual(["PointerWidget", "Example"]);
  expect(running.id).toBe("example-b-running");
  expect(running.report.regions.at(-1).where).toContain("slot 3,");
});

test("a declared error is shown", async () => {
  const [{ report }] = await compile(
    fence("scenario error=unknown-variable", FAILING),
  );
  expect(report.error.position.path).toBe("/slot");
});

test.each([
  [fence("scenario", FAILING), "should succeed, but it fails"],
  [
    fence("scenario error=unknown-region", FAILING.replace("x", "0")),
    "should fail with unknown-region",
  ],
  [fence("scenario", "pointer: { location: storage }"), "is not valid"],
  [fence("scenario", `${FAILING}\nstate: nowhere`), 'no state "nowhere"'],
  ['<PointerWidget preset="struct" />', "The presets are packed-struct"],
])("a wrong widget fails the build at its line: %#", async (text, words) => {
  await expect(compile(`Text.\n\n${text}`)).rejects.toThrow(
    new RegExp(`^docs/page.mdx:3.*${words}`),
  );
});
