// One page of each kind. Each widget's own tests run axe on it once it is open.
import { expectAccessible } from "./support/accessibility.ts";
import { READING } from "./support/pages.ts";
import { expect, test, visit } from "./support/test.ts";

for (const colorScheme of ["light", "dark"]) {
  for (const route of [...READING, "/404.html"]) {
    test(`axe finds nothing on ${route}, ${colorScheme}`, async ({ page }) => {
      // Between them the two runs also cover both layouts.
      const width = colorScheme === "light" ? 1280 : 360;
      await page.setViewportSize({ width, height: 900 });
      await page.emulateMedia({ colorScheme });
      await visit(page, route);
      await expect(page.locator("html")).toHaveAttribute(
        "data-theme",
        colorScheme,
      );
      await expectAccessible(page);
    });
  }
}

test("pages have the same text with JavaScript off", async ({
  browser,
  page,
  baseURL,
}) => {
  const context = await browser.newContext({
    javaScriptEnabled: false,
    baseURL,
  });
  const plain = await context.newPage();
  for (const route of READING) {
    await plain.goto(route);
    await visit(page, route);
    const without = new Set(
      (await plain.locator("main").innerText()).split(/\s+/),
    );
    // Controls are hidden while they would do nothing.
    await page.addStyleTag({
      content: "button, .needs-script { display: none !important }",
    });
    const words = (await page.locator("main").innerText()).split(/\s+/);
    expect(words.length).toBeGreaterThan(100);
    expect
      .soft(
        words.filter((word) => !without.has(word)),
        route,
      )
      .toEqual([]);
  }
  await context.close();
});
