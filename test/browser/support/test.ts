import { test as base, expect } from "@playwright/test";

/** Playwright's `test`, failing on any console error, page error or request to another host. */
export const test = base.extend<{ expectedErrors: RegExp[]; watch: void }>({
  launchOptions: [
    ({}, use) => use(JSON.parse(process.env.TEST_BROWSER!)),
    { scope: "worker" },
  ],
  // A test that breaks something on purpose pushes the messages that it expects.
  expectedErrors: ({}, use) => use([]),
  watch: [
    async ({ context, expectedErrors }, use) => {
      const faults: string[] = [];
      context.on("console", (message) => {
        if (message.type() === "error") faults.push(message.text());
      });
      context.on("weberror", (error) => faults.push(error.error().message));
      await context.route(
        (url) =>
          url.protocol.startsWith("http") && url.hostname !== "127.0.0.1",
        (route) => {
          faults.push(`request to ${route.request().url()}`);
          return route.abort();
        },
      );
      await use();
      expect(
        faults.filter(
          (fault) => !expectedErrors.some((known) => known.test(fault)),
        ),
      ).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

/** Opens a route and waits until React has taken over its HTML. */
export async function visit(page, route) {
  await page.goto(route);
  await page.locator('html[data-has-hydrated="true"]').waitFor();
}

/** Replaces the text of a CodeMirror editor, as a paste would. */
export async function replaceText(editor, text) {
  await editor.click();
  await editor.press("ControlOrMeta+a");
  await editor.page().keyboard.insertText(text);
}
