import { readdirSync, readFileSync } from "node:fs";
import { expect, test, visit } from "./support/test.ts";

const EXTERNAL = 'a[href^="http"]';
const ICON = 'svg[aria-label="(external link)"]';

test("on every page, external links have one icon and others none", async ({
  page,
}) => {
  const files = readdirSync("build", { recursive: true, encoding: "utf8" });
  for (const file of files.filter((name) => name.endsWith(".html"))) {
    const wrong = await page.evaluate(
      ([html, external, icon]) =>
        [...new DOMParser().parseFromString(html, "text/html").links]
          .filter(
            (link) =>
              link.querySelectorAll(icon).length !==
              Number(link.matches(external)),
          )
          .map((link) => link.getAttribute("href")),
      [readFileSync(`build/${file}`, "utf8"), EXTERNAL, ICON],
    );
    expect.soft(wrong, file).toEqual([]);
  }
});

test("the icon is Font Awesome's, and is read out", async ({ page }) => {
  await visit(page, "/spec/overview");
  const link = page.locator(`main ${EXTERNAL}`).first();
  await expect(link).toHaveAccessibleName(/\S ?\(external link\)$/);
  const symbol = await link.locator("use").getAttribute("href");
  await expect(page.locator(symbol!)).toHaveAttribute(
    "data-icon",
    "arrow-up-right-from-square",
  );
  expect((await link.locator("use").boundingBox())!.width).toBeGreaterThan(8);
});

for (const [place, text] of [
  ["main", undefined],
  ["main", "https://example.org/an_address_too_long_for_one_line_of_a_phone"],
  ["footer.footer", undefined],
]) {
  test(`the icon never wraps alone in ${place}${text ? ", after a long address" : ""}`, async ({
    page,
  }) => {
    await visit(page, "/spec/overview");
    const link = page.locator(`${place} ${EXTERNAL}`).first();
    const { alone, ends } = await link.evaluate((anchor, text) => {
      if (text) anchor.firstChild!.textContent = text;
      const texts = document.createTreeWalker(anchor, NodeFilter.SHOW_TEXT);
      const block = anchor.closest<HTMLElement>("p, li, div")!;
      const range = document.createRange();
      range.selectNodeContents(texts.lastChild()!);
      const [alone, ends]: number[][] = [[], []];
      for (let width = 120; width <= 900; width++) {
        block.style.width = `${width}px`;
        const last = [...range.getClientRects()].at(-1)!;
        const icon = anchor.querySelector("svg")!.getBoundingClientRect();
        const beside =
          icon.top >= last.top &&
          icon.bottom <= last.bottom &&
          icon.left >= last.right;
        if (!beside) alone.push(width);
        ends.push(last.right);
      }
      return { alone, ends };
    }, text);
    // The link did move with the width.
    expect(new Set(ends).size).toBeGreaterThan(1);
    expect(alone).toEqual([]);
  });
}
