import { expect, test } from "vitest";
import { fence, widgetsIn } from "../testing.ts";

const yaml = (info, text) => fence(`yaml ${info}`, text);
const FAILING = "pointer: { location: storage, slot: x }";

test("a scenario becomes a widget with its result, and its pointer keeps its comments", async () => {
  const [widget] = await widgetsIn(
    yaml(
      'scenario title="A byte"',
      'pointer:\n  # the second\n  { location: code, offset: 1, length: 1 }\nstate: { code: "0x6080" }',
    ),
  );
  expect(widget).toMatchObject({
    kind: "pointer",
    id: "pointer-a-byte",
    work: { pointer: "# the second\n{ location: code, offset: 1, length: 1 }" },
    report: { regions: [{ bytes: "0x80" }], steps: [] },
  });
});

test("a preset is evaluated, and a repeated one gets an id of its own", async () => {
  const [one, two] = await widgetsIn(
    '<PointerWidget preset="short-string" />\n\n'.repeat(2),
  );
  expect(one.report.regions.at(-1).bytes).toBe("0x544541");
  expect(two.id).toBe(`${one.id}-2`);
});

test("a whole pointer becomes a widget, and a part of one is followed by a widget", async () => {
  const [whole, part, running] = await widgetsIn(
    yaml(
      'schema=pointer title="A" state=packed',
      "location: storage\nslot: 0",
    ) +
      yaml(
        'schema=pointer/expression title="B" state=around-slot',
        "~sum: [1, 2]",
      ),
  );
  expect([whole.kind, part.kind]).toEqual(["pointer", "example"]);
  expect(running.id).toBe("example-b-running");
  expect(running.report.regions.at(-1).where).toContain("slot 3,");
});

test("a declared error is shown", async () => {
  const [{ report }] = await widgetsIn(
    yaml("scenario error=unknown-variable", FAILING),
  );
  expect(report.error.position.path).toBe("/slot");
});

test.each([
  [yaml("scenario", FAILING), "should succeed, but it fails"],
  [
    yaml("scenario error=unknown-region", FAILING.replace("x", "0")),
    "should fail with unknown-region",
  ],
  [yaml("scenario", "pointer: { location: storage }"), "is not valid"],
  [yaml("scenario", `${FAILING}\nstate: nowhere`), 'no state "nowhere"'],
  ['<PointerWidget preset="struct" />', "The presets are packed-struct"],
])("a wrong widget fails the build at its line: %#", async (text, words) => {
  await expect(widgetsIn(`Text.\n\n${text}`)).rejects.toThrow(
    new RegExp(`^docs/page.mdx:3.*${words}`),
  );
});

test("an example holds in every version, or says which one it is about", async () => {
  const text =
    "pointer: { define: { a: 9 }, in: { define: { b: a, a: 2 }, in: { location: storage, slot: b } } }";
  await expect(widgetsIn(yaml("scenario", text))).rejects.toThrow(
    "another result in 0.1.0-draft.2",
  );
  const [widget] = await widgetsIn(
    yaml("scenario version=0.1.0-draft.2", text),
  );
  expect(widget.version).toBe("0.1.0-draft.2");
  expect(widget.report.regions[0].where).toContain("slot 9");
  await expect(widgetsIn(yaml("scenario version=2", text))).rejects.toThrow(
    "Unknown version",
  );
});
