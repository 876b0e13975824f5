import { expect, test } from "./support/test.ts";
import { WIDGETS } from "./support/widgets.ts";

const GUIDES = "/docs/implementation-guides";

const ROUTES = new Set([
  "/",
  "/spec/overview",
  "/spec/pointer/expression",
  `${GUIDES}/pointers/limits-and-errors`,
  `${GUIDES}/programs/call-stack`,
  "/docs/reference/rules",
  "/docs/reference/rulings",
  "/conformance/",
  "/conformance/schemas",
  ...WIDGETS.map(({ route }) => route),
]);

const SCREENS = {
  desktop: { width: 1280, height: 900 },
  phone: { width: 360, height: 740 },
};

/** Opens a page with its scripts and fonts held back, and returns what lets them through. */
async function openEarly(page, route) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/\.(js|woff2)$/, async (request) => {
    await released;
    await request.continue();
  });
  await page.goto(route, { waitUntil: "commit" });
  await page.waitForFunction(() => document.readyState === "interactive");
  await settled(page);
  await expect(page.locator("html")).toHaveAttribute(
    "data-has-hydrated",
    "false",
  );
  return async () => {
    release();
    await page.locator('html[data-has-hydrated="true"]').waitFor();
    await page.waitForLoadState("load");
    await page.evaluate(() => document.fonts.ready);
    await settled(page);
  };
}

/** Waits for a frame that is painted, and for the end of whatever is in motion. */
function settled(page) {
  return page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    await Promise.allSettled(
      document.getAnimations().map(({ finished }) => finished),
    );
  });
}

/** Each visible control, heading, paragraph, block of code and row of the viewer, with its box. */
function places(page): Promise<string[]> {
  return page.evaluate(() =>
    [
      ...document.querySelectorAll(
        "a, button, select, h1, h2, h3, p, li, tr, pre, figure, [data-row]",
      ),
    ]
      .filter((element) =>
        element.checkVisibility({
          visibilityProperty: true,
          contentVisibilityAuto: true,
        }),
      )
      .map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const box = [x, y, width, height].map(Math.round);
        return `${element.tagName} ${element.textContent.slice(0, 30)}: ${box}`;
      }),
  );
}

for (const [screen, viewport] of Object.entries(SCREENS)) {
  test.describe(screen, () => {
    test.use({ viewport });
    for (const route of ROUTES) {
      test(`${route} has its controls at once, and nothing moves`, async ({
        page,
      }) => {
        const arrive = await openEarly(page, route);
        await expect(
          page.getByRole("button", { name: "Search" }),
        ).toBeVisible();
        const before = await places(page);
        await arrive();
        expect(before.length).toBeGreaterThan(50);
        expect(await places(page)).toEqual(before);
      });
    }
  });
}

for (const { name, route, selector, wake } of WIDGETS) {
  test(`an early press wakes the ${name}`, async ({ page }) => {
    const arrive = await openEarly(page, route);
    const root = page.locator(selector).first();
    const button = root.getByRole("button", { name: wake }).first();
    await button.click();
    await expect(button).toHaveAttribute("aria-busy", "true");
    await arrive();
    await expect(
      root.locator(".cm-editor, [type=range]").first(),
    ).toBeVisible();
  });
}

test("of several early presses, the last one counts", async ({ page }) => {
  const arrive = await openEarly(page, "/spec/type/complex/struct");
  await page.getByRole("button", { name: "Edit" }).first().click();
  await page.getByRole("button", { name: "Search" }).press("Enter");
  await arrive();
  await expect(page.getByRole("dialog").getByRole("combobox")).toBeFocused();
  await expect(page.locator("button[aria-busy], .cm-editor")).toHaveCount(0);
});

test("an early press opens a phone's menu", async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  const arrive = await openEarly(page, "/spec/overview");
  await page.getByRole("button", { name: "Toggle navigation bar" }).click();
  await arrive();
  await expect(page.locator(".navbar-sidebar")).toBeVisible();
});

test("an early choice of a draft is followed", async ({ page }) => {
  const arrive = await openEarly(page, "/spec/pointer/expression");
  const select = page.getByRole("combobox", { name: "Version" });
  await select.selectOption("0.1.0-draft.2");
  await arrive();
  await expect(page.locator("main")).toContainText("Version 0.1.0-draft.2");
  await expect(select).toHaveValue("0.1.0-draft.2");
});

test("a link reaches a vector that was not yet laid out", async ({ page }) => {
  await page.goto("/conformance/schemas");
  const id = await page.locator("section li[id]").nth(400).getAttribute("id");
  await page.goto("/");
  const arrive = await openEarly(page, `/conformance/schemas#${id}`);
  await arrive();
  await expect(page.locator("li:target")).toBeInViewport({ ratio: 1 });
});
