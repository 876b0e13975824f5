import { routesOf } from "../../scripts/built-site.ts";
import { expect, test } from "./support/test.ts";

test.use({ javaScriptEnabled: false });

const bare = (path) => path.replace(/\/$/, "");

test("on a phone, the menus' visible links lead to every spec and guide page", async ({
  page,
}) => {
  test.setTimeout(600_000);
  await page.setViewportSize({ width: 360, height: 740 });
  // A set's loop also visits what is added during it.
  const reached = new Set([""]);
  for (const route of reached) {
    await page.goto(`${route}/`);
    const { paths, width } = await page.evaluate(() => ({
      paths: [
        ...document.querySelectorAll<HTMLAnchorElement>(".navbar a, .menu a"),
      ]
        .filter((link) => link.checkVisibility({ visibilityProperty: true }))
        .map(({ pathname }) => pathname),
      width: document.documentElement.scrollWidth,
    }));
    expect.soft(width, route).toBe(360);
    for (const path of paths) reached.add(bare(path));
  }
  const pages = routesOf("build").filter((route) =>
    /^\/(spec|docs)\//.test(route),
  );
  expect(pages.length).toBeGreaterThan(100);
  expect(pages.filter((route) => !reached.has(bare(route)))).toEqual([]);
});

test("the navbar's dropdown opens for the keyboard", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: "Playgrounds" }).focus();
  const first = page.locator(".dropdown__link").first();
  await expect(first).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(first).toBeFocused();
});

test("a reader who prefers dark gets the whole light theme, not a mixture", async ({
  page,
}) => {
  const pictures: Buffer[] = [];
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await page.goto("/spec/pointer/collection/list");
    pictures.push(await page.screenshot());
  }
  expect(pictures[0].equals(pictures[1])).toBe(true);
});
