import { expectAccessible } from "./support/accessibility.ts";
import { expect, test, visit } from "./support/test.ts";
import { findWidget, WIDGETS } from "./support/widgets.ts";

async function expectAccessibleInBothThemes(page, selector) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveAttribute(
      "data-theme",
      colorScheme,
    );
    // Colours are judged once they have stopped changing.
    await page.waitForFunction(() =>
      document
        .getAnimations()
        .every(({ constructor }) => constructor !== CSSTransition),
    );
    await expectAccessible(page, selector);
  }
}

for (const widget of WIDGETS) {
  test(`the ${widget.name} takes the focus, announces its result, passes axe and lets Tab out`, async ({
    page,
  }) => {
    const { root, wake, announces } = await findWidget(page, widget);
    await wake();
    await announces();
    const focused = root.locator(":focus");
    await expect(focused).toHaveCount(1);
    await expectAccessibleInBothThemes(page, `${widget.selector}:focus-within`);
    for (let presses = 0; presses < 80 && (await focused.count()); presses++)
      await page.keyboard.press("Tab");
    await expect(focused).toHaveCount(0);
  });
}

test("the phone's menu holds the focus until Escape or a link closes it", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(page, "/spec/overview");
  const toggle = page.getByRole("button", { name: "Toggle navigation bar" });
  const menu = page.locator(".navbar-sidebar");

  await toggle.press("Enter");
  await expect(menu.getByRole("button", { name: "Close" })).toBeFocused();
  await expectAccessibleInBothThemes(page, ".navbar-sidebar");
  const title = menu.locator(".navbar__title");
  expect(await title.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  for (let presses = 0; presses < 20; presses++) {
    await page.keyboard.press("Tab");
    await expect(page.locator(":focus:not(.navbar-sidebar *)")).toHaveCount(0);
  }
  await page.keyboard.press("Escape");
  await expect(menu).toBeHidden();
  await expect(toggle).toBeFocused();

  await toggle.press("Enter");
  await menu.getByRole("button", { name: "Back to main menu" }).press("Enter");
  await expectAccessibleInBothThemes(page, ".navbar-sidebar");
  await menu.getByRole("link", { name: "Conformance" }).press("Enter");
  await expect(page.locator("h1")).toHaveText("Conformance vectors");
  await page.getByRole("link", { name: "a pointer evaluator" }).click();
  await expect(page.locator("h1")).toHaveText("Pointer vectors");
});
