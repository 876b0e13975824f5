import { expectAccessible } from "./support/accessibility.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";

const GUIDE = "/docs/implementation-guides/values/";
const ELEMENTARY = `${GUIDE}elementary`;
const PRODUCTION = `${GUIDE}production`;
const KEYS = `${GUIDE}mapping-keys`;
const row = (widget, id) => widget.locator(`[data-node="${id}"] > div`).first();
const scenario = (kind, hex) =>
  `{name: level, type: {kind: ${kind}}, pointer: {location: memory, offset: 0, length: ${hex.length / 2}}, state: {memory: "0x${hex}"}}`;

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("the values are in the HTML", async ({ page }) => {
    await page.goto(GUIDE);
    await expect(row(page, "order/1")).toContainText(
      "price -250 Cents storage slot 0, bytes 23–30",
    );
    await expect(row(page, "transfer")).toContainText(
      "stack, memory, calldata",
    );
    await page.goto(ELEMENTARY);
    await expect(page.locator('[data-node="order/1"]')).toContainText(
      "not valid utf-8. Raw bytes: 0x61ff62",
    );
    await page.goto(PRODUCTION);
    await expect(row(page, "damaged/1")).toContainText("count 42");
    await page.goto(KEYS);
    await expect(
      page.locator("#value-levels li", { hasText: "[tea]" }).last(),
    ).toContainText("[-3] 500");
    await expect(page.locator('[data-node="stock"] [data-node]')).toHaveText([
      /\[7\] 42/,
    ]);
    await expect(page.locator('[data-node="supply"]')).toContainText("[2] 42");
  });
});

test("an edit is decoded and marked, a slip is placed, and reset undoes both", async ({
  page,
}) => {
  await visit(page, ELEMENTARY);
  const widget = page.locator("#value-an-int8-in-a-stack-word");
  await widget.getByRole("button", { name: "Edit" }).click();
  const editor = widget.getByRole("textbox");
  await expect(editor).toBeFocused();

  await replaceText(
    editor,
    scenario("string", Buffer.from("<b>\u202e").toString("hex")),
  );
  await expect(row(widget, "level")).toContainText('"<b>\\u202e" changed');
  await replaceText(editor, scenario("bool", "02"));
  await expect(widget.getByRole("status")).toHaveText(
    "Decoded, with 1 problem.",
  );
  await replaceText(editor, `# no bits\n${scenario("uint", "02")}`);
  await expect(widget.getByRole("status")).toContainText(/Line 2: .*bits/);

  await widget.getByRole("button", { name: "Reset" }).click();
  await expect(row(widget, "level")).toContainText("level -3 int8");
});

test("the keyboard turns pages and folds", async ({ page }) => {
  await visit(page, PRODUCTION);
  const widget = page.locator("#value-a-million-items");
  await widget
    .getByRole("button", { name: "Last page of readings" })
    .press("Enter");
  await expect(row(widget, "readings/999999")).toContainText("[999999] 9");
  const previous = widget.getByRole("button", {
    name: "Previous page of readings",
  });
  await previous.press("Enter");
  await expect(widget).toContainText("Showing 999,936 to 999,967 of 1,000,000");
  await expect(previous).toBeFocused();
  await widget
    .getByRole("button", { name: "readings", exact: true })
    .press("Space");
  await expect(widget.locator("[data-node]")).toHaveCount(1);
});

test("a mapping's entry opens in the pointer playground", async ({
  page,
  context,
}) => {
  await visit(page, KEYS);
  const widget = page.locator("#value-levels");
  await widget.getByRole("button", { name: "Edit" }).click();
  const opened = context.waitForEvent("page");
  await widget
    .getByRole("button", { name: "Explain the pointer of [-3]" })
    .click();
  await expect((await opened).locator("main")).toContainText("1 region");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the widgets are accessible and fit a phone, ${colorScheme}`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 700 });
    await visit(page, ELEMENTARY);
    const widget = page.locator("#value-an-int8-in-a-stack-word");
    await widget.getByRole("button", { name: "Edit" }).click();
    await replaceText(widget.getByRole("textbox"), scenario("bool", "01"));
    await expect(widget).toContainText("changed");
    await expectAccessible(page, '[data-widget="value"]');
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth),
    ).toBe(360);
  });
}
