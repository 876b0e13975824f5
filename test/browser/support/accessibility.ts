import AxeBuilder from "@axe-core/playwright";
import { expect } from "./test.ts";

const TAGS = [
  "wcag2a",
  "wcag2aa",
  "wcag21a",
  "wcag21aa",
  "wcag22aa",
  "best-practice",
];

/** Runs axe on the parts of a page that the selectors find, or else on all of it. */
export async function expectAccessible(page, ...selectors) {
  const axe = new AxeBuilder({ page }).withTags(TAGS);
  for (const selector of selectors) axe.include(selector);
  const { violations } = await axe.analyze();
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${id}: ${html}`),
    ),
  ).toEqual([]);
}

/** Fails if the page scrolls sideways. */
export async function expectToFit(page) {
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth),
  ).toBeLessThanOrEqual(page.viewportSize().width);
}
