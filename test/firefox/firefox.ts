// Playwright needs a Firefox that it has patched. So here it only runs the
// tests, and Puppeteer drives a stock Firefox over WebDriver BiDi.
import { test as base, expect } from "@playwright/test";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { launch } from "puppeteer-core";

function findFirefox() {
  const found =
    process.env.FIREFOX_PATH ??
    process.env.PATH.split(delimiter)
      .flatMap((folder) =>
        ["firefox-esr", "firefox"].map((name) => join(folder, name)),
      )
      .find(existsSync);
  if (found) return found;
  throw new Error(
    "Firefox is not on the PATH. Install it, or name it in FIREFOX_PATH.",
  );
}

/** A test gets a `tab` with its own storage, and fails on any error in it. */
export const test = base.extend({
  firefox: [
    async ({}, use) => {
      const firefox = await launch({
        browser: "firefox",
        protocol: "webDriverBiDi",
        executablePath: findFirefox(),
        defaultViewport: { width: 1280, height: 900 },
      });
      await use(firefox);
      await firefox.close();
    },
    { scope: "worker" },
  ],
  async tab({ firefox, baseURL }, use) {
    const context = await firefox.createBrowserContext();
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("console", (message) => {
      if (message.type() === "error") faults.push(message.text());
    });
    await use(actionsOn(page, baseURL));
    await context.close();
    expect(faults).toEqual([]);
  },
});

function actionsOn(page, baseURL) {
  const hydrated = () => page.waitForSelector("html[data-has-hydrated=true]");
  return {
    page,
    async visit(route) {
      await page.goto("about:blank");
      await page.goto(new URL(route, baseURL).href);
      await hydrated();
    },
    click: (selector) => page.locator(selector).click(),
    async write(editor, text) {
      await page.locator(editor).click();
      const modifier = process.platform === "darwin" ? "Meta" : "Control";
      await page.keyboard.down(modifier);
      await page.keyboard.press("a");
      await page.keyboard.up(modifier);
      await page.keyboard.type(text);
    },
    /** Waits until the text of the elements that a selector finds has a match. */
    shows: (selector, pattern) =>
      expect
        .poll(
          () =>
            page.$$eval(selector, (all) =>
              all.map((each) => each.textContent).join("\n"),
            ),
          { timeout: 90_000 },
        )
        .toMatch(pattern),
  };
}

/** Asking Firefox by role and name takes seconds, so this reads the attribute. */
export const labelled = (label) => `[aria-label="${label}"]`;
