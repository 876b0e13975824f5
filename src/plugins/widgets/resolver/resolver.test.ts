import { expect, test } from "vitest";
import { widgetsIn } from "../testing.ts";

const build = async (variable) => {
  const value = `# Page

\`\`\`yaml resolve title="A flag"
variable: ${variable}
state: { memory: "0x01" }
resources:
  ethdebug: { schema: ethdebug/format/info/resources, version: 0.1.0-draft.2 }
  types: { flag: { kind: bool } }
  pointers: {}
\`\`\``;
  return widgetsIn(value);
};
const pointer = "pointer: { location: memory, offset: 0, length: 1 }";

test("the result is in the page", async () => {
  const [widget] = await build(`{ type: { id: flag }, ${pointer} }`);
  expect(widget).toMatchObject({
    id: "resolve-a-flag",
    resolution: { node: { value: true } },
  });
});

test("a look-up that fails, or an invalid part, fails the build at its line", async () => {
  await expect(build(`{ type: { id: flog }, ${pointer} }`)).rejects.toThrow(
    /page\.mdx:3[^]*flog: `types` has no such key/,
  );
  await expect(build("{ type: { kind: uint } }")).rejects.toThrow(
    /\/variable\/type: .*bits/,
  );
});
