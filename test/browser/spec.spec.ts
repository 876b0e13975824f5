import { readFileSync } from "node:fs";
import { expectAccessible, expectToFit } from "./support/accessibility.ts";
import { expect, test, visit } from "./support/test.ts";

const STORAGE = "/spec/pointer/region/storage";

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("a spec page holds its version, fields, examples and source", async ({
    page,
  }) => {
    await page.goto(STORAGE);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(
      "pointer/region/storage",
    );
    await expect(
      page.getByText("Version 0.1.0-draft.3", { exact: true }),
    ).toBeVisible();
    await expect(page.getByText("A closed object")).toBeVisible();
    await expect(page.locator("#slot")).toContainText("required");
    await expect(page.locator("#slot")).toContainText(
      "From pointer/scheme/segment",
    );
    await expect(page.locator("#offset")).toContainText("default: 0");
    await expect(
      page.locator("#schema-examples ~ figure").first(),
    ).toContainText("Valid");
    await page.getByText("spec/pointer/region/storage.schema.yaml").click();
    await expect(page.locator("details pre")).toBeVisible();
    await expect(page.locator("details pre")).toContainText(
      "unevaluatedProperties: false",
    );
  });
});

test("a reader follows a reference, and comes back by a used-by link", async ({
  page,
}) => {
  await visit(page, "/spec/type/complex/array");
  await page
    .locator("#count")
    .getByRole("link", { name: "data/value" })
    .first()
    .click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(
    "data/value",
  );
  await page
    .locator("#schema-used-by + ul")
    .getByRole("link", { name: "type/complex/array" })
    .click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(
    "type/complex/array",
  );
});

test("the navbar and the sidebar lead to a schema", async ({ page }) => {
  await visit(page, "/");
  await page
    .getByRole("navigation", { name: "Main" })
    .getByRole("link", { name: "Spec" })
    .click();
  const sidebar = page.getByRole("navigation", { name: "Docs sidebar" });
  await sidebar.getByRole("button", { name: "Data" }).click();
  await sidebar.getByRole("link", { name: "hex" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("data/hex");
});

for (const [name, anchor] of [
  ["materials/source-range", "source"],
  ["pointer/collection/list", "list.count"],
  ["pointer/expression", "~keccak256"],
]) {
  test(`${name}#${anchor} opens at that field`, async ({ page }) => {
    await visit(page, `/spec/${name}#${anchor}`);
    const row = page.locator(`[id="${anchor}"]`);
    await expect(row).toBeInViewport();
    await expect(row.getByRole("rowheader")).toContainText(anchor);
  });
}

test("a link to an example still opens it after its caption has changed", async ({
  page,
}) => {
  await visit(page, `${STORAGE}#example-a-number-in-a-string-must-be-hex`);
  const example = page.locator(":target + figure");
  await expect(example).toBeInViewport();
  await expect(example).toContainText("Invalid");
});

test("the download holds the schema and those that it refers to", async ({
  page,
}) => {
  await visit(page, STORAGE);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download this schema" }).click();
  const text = readFileSync(await (await download).path(), "utf8");
  expect(JSON.parse(text).$id).toBe(
    "schema:ethdebug/format/pointer/region/storage",
  );
  expect(text).toContain('"$id": "schema:ethdebug/format/pointer/expression"');
});

test("long names and patterns fit a phone, where the table is still accessible", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const name of ["data/stamp", "program/context/function/invoke"]) {
    await visit(page, `/spec/${name}`);
    await expectToFit(page);
    await expectAccessible(page, "#schema-fields ~ table");
  }
});
