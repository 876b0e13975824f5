import { expect, replaceText, test, visit } from "./support/test.ts";

test("a newcomer reads the spec, edits an example, opens a guide and evaluates solc's pointer", async ({
  page,
}) => {
  const navbar = page.getByRole("navigation", { name: "Main" });
  await visit(page, "/");
  await expect(page.getByRole("main")).toContainText("independent");

  await navbar.getByRole("link", { name: "Spec" }).click();
  await expect(page.getByRole("main")).toContainText("0.1.0-draft.2");

  await visit(page, "/spec/pointer/region/storage");
  const example = page.locator("#schema-examples ~ figure").first();
  await example.getByRole("button", { name: "Edit" }).click();
  await replaceText(
    example.getByRole("textbox", { name: "Pointer" }),
    "location: storage\nslot: 0\nofset: 1",
  );
  await expect(example).toContainText(
    "unknown field ofset: did you mean offset?",
  );
  await expect(example.locator(".cm-lintRange-error").first()).toContainText(
    "ofset",
  );

  await visit(page, "/docs/implementation-guides/pointers/types/cursors");
  await expect(page.locator("#listing-Cursor")).toContainText(
    "export interface Cursor",
  );

  await visit(page, "/playground/pointer");
  const regions = page
    .getByRole("group", { name: /^Regions/ })
    .getByRole("listitem");
  const text = Buffer.from(
    "A string of 32 bytes or more moves out of its own slot.",
  ).toString("hex");
  for (const [preset, last] of [
    ["Packed struct", /credit.*0x0+1388$/],
    ["Dynamic array", /item.*0x000000000000003c$/],
    ["Long string", new RegExp(`data.*0x${text}$`)],
    ["Mapping entry", /value.*0x0+de0b6b3a7640000$/],
  ]) {
    await page.getByLabel("Preset").selectOption({ label: preset });
    await expect(regions.last()).toHaveText(last);
  }
});
