// The whole site, as built under a sub-path by `npm run test:browser`.
import { statSync } from "node:fs";
import { join } from "node:path";
import {
  routesOf,
  scriptWeight,
  serveSite,
  stopPrefetching,
} from "../../scripts/built-site.ts";
import { solidityParts } from "./support/solidity.ts";
import { expect, test, visit } from "./support/test.ts";

const FOLDER = ".generated/sub-path";
const BASE = "/some/where/";

let site;
test.beforeAll(async () => void (site = await serveSite(FOLDER)));
test.afterAll(() => site.close());

test("every route opens, fits a phone, is light, and links only to what exists", async ({
  page,
}) => {
  test.setTimeout(900_000);
  const routes = routesOf(FOLDER);
  expect(routes).toContain(`${BASE}spec/pointer/region/storage/`);
  await page.setViewportSize({ width: 360, height: 740 });
  await stopPrefetching(page);

  const anchors = new Map();
  const links = new Map();
  for (const route of routes) {
    await visit(page, site.origin + route);
    const seen = await page.evaluate(async () => {
      await document.fonts.ready;
      return {
        width: document.documentElement.scrollWidth,
        headings: document.querySelectorAll("h1").length,
        ids: [...document.querySelectorAll("[id]")].map(({ id }) => id),
        links: [...document.links].map(({ href }) => href),
      };
    });
    expect.soft(seen.width, `width of ${route}`).toBe(360);
    expect.soft(seen.headings, `titles of ${route}`).toBe(1);
    expect.soft(seen.ids, `ids of ${route}`).toEqual([...new Set(seen.ids)]);
    if (!route.includes("/playground/"))
      expect
        .soft(await scriptWeight(page, FOLDER), `kB of ${route}`)
        .toBeLessThanOrEqual(215);
    anchors.set(route, new Set(seen.ids));
    for (const link of seen.links) links.set(link, route);
  }

  for (const [link, from] of links) {
    const { origin, pathname, hash, protocol } = new URL(link);
    if (origin !== site.origin || protocol === "blob:") continue;
    const ids = anchors.get(pathname);
    // A playground's fragment is a share link, not an anchor.
    const anchor = pathname.includes("/playground/")
      ? ""
      : decodeURIComponent(hash.slice(1));
    // A static host answers at once only for a route with its slash, or a file.
    const exists = ids
      ? !anchor || ids.has(anchor)
      : statSync(join(FOLDER, pathname.slice(BASE.length)), {
          throwIfNoEntry: false,
        })?.isFile();
    expect.soft(exists, `${from} links to ${link}`).toBe(true);
  }
});

test("the Solidity playground compiles, and hands a variable to the pointer playground", async ({
  page,
  context,
}) => {
  await visit(page, `${site.origin}${BASE}playground/solidity?preset=token`);
  const ui = solidityParts(page);
  await ui.run();
  await expect(ui.variables).toContainText(/totalSupply\s*1000/);

  const [explainer] = await Promise.all([
    context.waitForEvent("page"),
    ui.variables.getByRole("button", { name: /Explain.*totalSupply/ }).click(),
  ]);
  await expect(explainer).toHaveURL(
    new RegExp(`${BASE}playground/pointer/?#v2=`),
  );
  await expect(
    explainer.getByRole("group", { name: /^Regions/ }),
  ).toContainText(/0x0+3e8/);
});

test("the checker checks its sample", async ({ page }) => {
  await visit(page, `${site.origin}${BASE}playground/check`);
  await page.getByRole("button", { name: "solc's output" }).click();
  await expect(page.getByRole("region", { name: "Results" })).toContainText(
    "Found no problems",
  );
});

test("search leads to a page", async ({ page }) => {
  await visit(page, `${site.origin}${BASE}`);
  await page.keyboard.press("/");
  await page.keyboard.type("pointer/region/storage");
  await page.getByRole("option").first().click();
  await expect(page).toHaveURL(
    `${site.origin}${BASE}spec/pointer/region/storage/`,
  );
});
