// Each kind of page and widget does its main job in Firefox. The tests in
// `../browser/` cover the details, in Chromium.
import { READING } from "../browser/support/pages.ts";
import { expectText, openSolidity } from "../browser/support/solidity.ts";
import { expect, replaceText, test, visit } from "../browser/support/test.ts";
import { findWidget, WIDGETS } from "../browser/support/widgets.ts";

test("the browser is Firefox", async ({ page }) => {
  expect(await page.evaluate(() => navigator.userAgent)).toContain("Firefox/");
});

for (const route of [...READING, "/404.html"])
  test(`${route} opens and fits its window`, async ({ page }) => {
    await visit(page, route);
    await expect(page.locator("h1")).toBeVisible();
    const overflow = await page.evaluate(() => {
      const { scrollWidth, clientWidth } = document.documentElement;
      return scrollWidth - clientWidth;
    });
    expect(overflow).toBe(0);
  });

for (const widget of WIDGETS)
  test(`the ${widget.name} computes its result`, async ({ page }) => {
    const found = await findWidget(page, widget);
    await found.wake();
    await found.announces();
  });

test("search leads to a page", async ({ page }) => {
  await visit(page, "/");
  await page.keyboard.press("/");
  await page.keyboard.type("pointer/region/storage");
  await page
    .getByRole("option", { name: /^pointer\/region\/storage/ })
    .first()
    .click();
  await expect(page.locator("h1")).toHaveText("pointer/region/storage");
});

test("a spec page switches to another draft", async ({ page }) => {
  await visit(page, "/spec/type/elementary/ufixed");
  await expect(page.locator("#places")).toContainText("0 to 80");
  await page
    .getByRole("combobox", { name: "Version" })
    .selectOption("0.1.0-draft.2");
  await expect(page.locator("#places")).toContainText("1 to 80");
});

test("the pointer playground evaluates an edit, and its share link opens", async ({
  page,
}) => {
  const pointer = "{ name: mine, location: storage, slot: 7 }";
  const editor = page.getByRole("textbox", { name: "Pointer", exact: true });
  await visit(page, "/playground/pointer");
  await replaceText(editor, pointer);
  await expect(page.getByRole("group", { name: /^Regions/ })).toContainText(
    "mine",
  );

  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.getByLabel("Share link").inputValue();
  await replaceText(editor, "{}");
  await page.goto("about:blank");
  await visit(page, link);
  await expectText(editor, pointer);
});

test("the checker finds a problem, and keeps its draft", async ({ page }) => {
  const text = '{ "kind": "uint", "bits": 12 }';
  const editor = page.getByRole("textbox", { name: "Text to check" });
  await visit(page, "/playground/check");
  await replaceText(editor, text);
  await expect(page.getByRole("list", { name: "Problems" })).toContainText(
    "bits",
  );
  await page.reload();
  await expectText(editor, text);
});

test("the Solidity playground compiles, runs and steps", async ({ page }) => {
  const ui = await openSolidity(page, "?preset=token");
  await ui.run();
  await expect(ui.variables).toContainText(/totalSupply\s*1000/, {
    timeout: 90_000,
  });
  const before = await ui.slider.inputValue();
  await ui.viewer.getByRole("button", { name: /^Step into/ }).click();
  await expect(ui.slider).not.toHaveValue(before);
});
