import { expect, replaceText, test, visit } from "./support/test.ts";

test("the playground gives the fix for a formula, and for a region used as a variable", async ({
  page,
}) => {
  await visit(page, "/playground/pointer");
  const editor = page.getByRole("textbox", { name: "Pointer", exact: true });
  await replaceText(editor, "{ location: storage, slot: 2 * 3 }");
  await expect(page.getByRole("main")).toContainText(
    'write { "~product": [2, 3] }',
  );
  await replaceText(
    editor,
    "group: [{ name: n, location: storage, slot: 0 }, { location: storage, slot: n }]",
  );
  await expect(page.getByRole("main")).toContainText('write { "~read": "n" }');
});

test("the value widget warns of an ignored field, and decodes all the same", async ({
  page,
}) => {
  await visit(page, "/docs/implementation-guides/values/elementary");
  const widget = page.locator('figure[id^="value-"]').first();
  await widget.getByRole("button", { name: "Edit" }).click();
  await replaceText(
    widget.getByRole("textbox"),
    "{ name: paid, type: { kind: address, payble: true }, pointer: { location: storage, slot: 0 } }",
  );
  await expect(widget).toContainText("did you mean payable?");
  await expect(widget.locator(".cm-lintRange-warning").first()).toBeVisible();
  await expect(widget.locator('[data-node="paid"]')).toContainText("0x0000");
});
