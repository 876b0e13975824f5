import { readdirSync, readFileSync } from "node:fs";
import { expectAccessible, expectToFit } from "./support/accessibility.ts";
import { expect, test, visit } from "./support/test.ts";

const GUIDE = "/docs/implementation-guides/pointers/";
const CURSORS = `${GUIDE}types/cursors`;

const listing = (page, name) =>
  page.locator(`figure[data-declaration="${name}"]`);

const linesOf = (figure) =>
  figure.locator("[data-line]").evaluateAll((lines) =>
    lines.map((line) => ({
      number: Number(line.dataset.line),
      text: line.textContent.slice(0, -1),
    })),
  );

test.describe("with no script", () => {
  test.use({ javaScriptEnabled: false });

  test("every listing is its file's text at the lines shown", async ({
    page,
  }) => {
    await page.goto(CURSORS);
    await expect(listing(page, "Cursor")).toContainText(
      "export interface Cursor {",
    );
    for (const figure of await page.locator("figure[data-file]").all()) {
      const source = readFileSync(
        await figure.getAttribute("data-file"),
        "utf8",
      ).split("\n");
      const lines = await linesOf(figure);
      const indent = source[lines[0].number - 1].search(/\S/);
      expect(lines.map(({ text }) => text)).toEqual(
        lines.map(({ number }) => source[number - 1].slice(indent)),
      );
      await expect(figure.locator("figcaption")).toContainText(
        `:${lines[0].number}–${lines.at(-1).number}`,
      );
    }
  });

  test("a listing has its doc comment and its colours", async ({ page }) => {
    await page.goto(CURSORS);
    const code = listing(page, "Cursor.View").locator("code");
    await expect(code).toHaveText(/^\/\*\*/);
    const color = (element) => getComputedStyle(element).color;
    expect(
      await code.getByText("interface", { exact: true }).evaluate(color),
    ).not.toBe(await code.evaluate(color));
  });
});

test("the keyboard copies a usage example without line numbers, and reaches its code", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(page, CURSORS);
  const figure = page.locator("figure", {
    hasText: "Usage example: watching an array grow",
  });
  await figure.getByRole("button", { name: "Copy" }).press("Enter");
  await expect(figure.getByRole("button")).toHaveText("Copied");
  const source = readFileSync(await figure.getAttribute("data-file"), "utf8");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    source.trimEnd(),
  );
  await page.keyboard.press("Tab");
  await expect(figure.locator("pre")).toBeFocused();
});

test("a name links to its declaration, on this page or another", async ({
  page,
}) => {
  await visit(page, `${GUIDE}dereference-logic/`);
  await listing(page, "dereference")
    .getByRole("link", { name: "Cursor", exact: true })
    .click();
  await expect(page).toHaveURL(`${CURSORS}/#listing-Cursor`);
  await expect(listing(page, "Cursor")).toBeInViewport();

  await listing(page, "Cursor")
    .getByRole("link", { name: "View", exact: true })
    .click();
  await expect(page).toHaveURL(`${CURSORS}/#listing-Cursor.View`);
  await expect(listing(page, "Cursor.View")).toBeInViewport();
});

for (const colorScheme of ["light", "dark"]) {
  test(`listings are accessible on a phone, in the ${colorScheme} theme`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 740 });
    await visit(page, CURSORS);
    await expectAccessible(page, "figure[data-file]");
    await expectToFit(page);
  });
}

test("no built script holds ts-morph or the TypeScript compiler", () => {
  const scripts = readdirSync("build", { recursive: true }).filter((name) =>
    name.endsWith(".js"),
  );
  const holding = (text) =>
    scripts.filter((name) =>
      readFileSync(`build/${name}`, "utf8").includes(text),
    );
  expect(holding("listing-Cursor.View")).not.toEqual([]);
  // Property names outlive minifying, where a package's name may not.
  for (const text of [
    "getFirstDescendantByKindOrThrow",
    "createSourceFile",
    "listings/loader.cjs",
  ]) {
    expect(holding(text), text).toEqual([]);
  }
});

test("a block of code is coloured in the HTML, and can be copied and wrapped", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize({ width: 360, height: 740 });
  // The first has fences, and the second imports its blocks from a generator.
  for (const route of ["/docs/project/command-line", "/docs/reference/rules"]) {
    const html = await (await page.request.get(route)).text();
    expect(html).toMatch(/theme-code-block.*?--hb-code-/s);

    await visit(page, route);
    const block = page
      .locator(".theme-code-block")
      .filter({ hasText: /\S.{60}/ })
      .first();
    const pre = block.locator("pre");
    const overflow = () =>
      pre.evaluate((it) => it.scrollWidth - it.clientWidth);
    await pre.focus();
    await block.getByRole("button", { name: "Copy" }).click();
    await expect(block.getByRole("button", { name: "Copied" })).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      await pre.textContent(),
    );
    expect(await overflow()).toBeGreaterThan(0);
    await block.getByRole("button", { name: "Wrap lines" }).click();
    await expect.poll(overflow).toBe(0);
  }
});
