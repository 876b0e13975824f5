import type { Page } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import { expectAccessible } from "./support/accessibility.ts";
import { expect, test, visit } from "./support/test.ts";

const GUIDES = "/docs/implementation-guides";
const INDEX = "**/search-index.json";

const dialogOf = (page: Page) => page.getByRole("dialog", { name: "Search" });
const boxOf = (page: Page) => dialogOf(page).getByRole("combobox");
const optionsOf = (page: Page) => dialogOf(page).getByRole("option");

async function search(page: Page, query: string): Promise<void> {
  await visit(page, "/spec/overview");
  await page.keyboard.press("/");
  await page.keyboard.type(query);
}

const RIGHT_PLACES = [
  ["~keccak256", "/spec/pointer/expression#hashing"],
  ["$keccak256", "/spec/pointer/expression#hashing"],
  ["yields", "/spec/pointer/collection/reference#yields"],
  ["if", "/spec/pointer/collection/conditional#if"],
  ["transient", "/spec/pointer/region/transient"],
  ["Cursor", `${GUIDES}/pointers/types/cursors#listing-Cursor`],
  ["source range", "/spec/materials/source-range"],
  ["in", "/spec/pointer/collection/scope#in"],
  ["is", "/spec/pointer/collection/list#list.is"],
  ["$sum", "/spec/pointer/expression#dollar"],
  ["~wordsize", "/spec/pointer/expression#literals"],
  [".slot", "/spec/pointer/expression#.slot"],
  ["keccak", "/spec/pointer/expression#hashing"],
  ["kecak256", "/spec/pointer/expression#hashing"],
  ["sourceRange", "/spec/materials/source-range"],
  ["pointer/region/storage", "/spec/pointer/region/storage"],
  ["fromUint", `${GUIDES}/pointers/types/data-and-machines#listing-Data`],
  ["mapping key", `${GUIDES}/values/mapping-keys`],
  ["what is a tail call", `${GUIDES}/programs/call-stack#tail-calls`],
  ["inline", `${GUIDES}/programs/call-stack#inlining`],
];

test("each query has the right place in its top three", async ({ page }) => {
  await search(page, "");
  for (const [query, place] of RIGHT_PLACES) {
    await boxOf(page).fill(query);
    await expect(dialogOf(page).getByRole("status")).toContainText(
      `for “${query}”`,
    );
    const hrefs = await optionsOf(page).evaluateAll((all) =>
      all.map((each) => each.getAttribute("href")),
    );
    expect
      .soft(hrefs.slice(0, 3), query)
      .toContain(place.replace(/#|$/, "/$&"));
  }
});

test("a reader searches, chooses and arrives by keyboard", async ({ page }) => {
  await search(page, "yields");
  const [box, options] = [boxOf(page), optionsOf(page)];
  await expect(box).toHaveAttribute("aria-expanded", "true");
  await expect(options.first().locator("mark").first()).toHaveText(/yields/i);
  await box.press("ArrowUp");
  await expect(options.last()).toHaveAttribute("aria-selected", "true");
  await expect(options.last()).toBeInViewport();
  await box.press("ArrowDown");
  await box.press("ArrowDown");
  await expect(box).toHaveAttribute(
    "aria-activedescendant",
    (await options.nth(1).getAttribute("id"))!,
  );

  await box.fill("~keccak256");
  const href = (await options.first().getAttribute("href"))!;
  await box.press("Enter");
  await expect(page).toHaveURL(href);
  await expect(dialogOf(page)).toBeHidden();
  const target = page.locator(`[id="${href.split("#")[1]}"]`);
  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
});

test("Escape and the backdrop close it, and focus goes back", async ({
  page,
}) => {
  await visit(page, "/spec/overview");
  const button = page.getByRole("button", { name: "Search", exact: true });
  await button.click();
  await expect(boxOf(page)).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();
  await page.keyboard.press("ControlOrMeta+k");
  await page.keyboard.type("a/b");
  await expect(boxOf(page)).toHaveValue("a/b");
  await page.mouse.click(5, 500);
  await expect(dialogOf(page)).toBeHidden();
});

test("the shortcuts leave an editor alone", async ({ page }) => {
  await visit(page, "/playground/pointer");
  const editor = page.locator(".cm-content").first();
  await editor.click();
  await page.keyboard.type("a/b");
  await page.keyboard.press("Control+k");
  await expect(editor).toContainText("a/b");
  await expect(dialogOf(page)).toBeHidden();
});

test("a query stays text, and one without results says so", async ({
  page,
}) => {
  await search(page, "<zzqq>(*[");
  await expect(dialogOf(page).getByRole("status")).toHaveText(
    "No results for “<zzqq>(*[”",
  );
  await expect(boxOf(page)).toHaveAttribute("aria-expanded", "false");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/spec\/overview\/?$/);
});

test("the engine and the index load on first use, and once", async ({
  page,
}) => {
  const engine = readdirSync("build/assets/js").filter((name) =>
    readFileSync(`build/assets/js/${name}`, "utf8").includes("MiniSearch:"),
  );
  expect(engine).toHaveLength(1);
  const fetched: string[] = [];
  page.on("request", (request) => {
    const name = request.url().split("/").at(-1)!;
    if ([...engine, "search-index.json"].includes(name)) fetched.push(name);
  });
  await visit(page, "/");
  await page.waitForLoadState("networkidle");
  expect(fetched).toEqual([]);
  for (const name of ["transient", "calldata"]) {
    await page.keyboard.press("/");
    await boxOf(page).fill(`pointer/region/${name}`);
    await optionsOf(page).first().click();
    await expect(page.locator("h1")).toHaveText(`pointer/region/${name}`);
  }
  expect(fetched).toEqual([...engine, "search-index.json"]);
});

for (const [part, files] of [
  ["index", INDEX],
  ["code", "**/assets/js/*"],
]) {
  test(`a failed download of the ${part} can be retried`, async ({
    page,
    expectedErrors,
  }) => {
    expectedErrors.push(/Failed to load resource/);
    await visit(page, "/spec/overview");
    await page.route(files, (route) => route.abort());
    await page.keyboard.press("/");
    await page.keyboard.type("transient");
    await expect(dialogOf(page).getByRole("alert")).toContainText(
      "could not be downloaded",
    );
    await page.unroute(files);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(optionsOf(page).first()).toContainText("transient");
    await expect(dialogOf(page).getByRole("combobox")).toBeFocused();
  });
}

test("an index from a later deploy asks for a reload", async ({ page }) => {
  await page.route(INDEX, (route) => route.fulfill({ json: { layout: 1000 } }));
  await search(page, "if");
  await expect(dialogOf(page).getByRole("alert")).toContainText("Reload");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`it fits a phone and passes axe, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 640 });
    await search(page, "pointer region");
    await expect(optionsOf(page).first()).toBeInViewport({ ratio: 1 });
    await expect(dialogOf(page)).toBeInViewport({ ratio: 1 });
    const list = dialogOf(page).getByRole("listbox");
    expect(
      await list.evaluate((each) => each.scrollWidth - each.clientWidth),
    ).toBe(0);
    await expectAccessible(page, "dialog[open]");
  });
}
