// Whatever fails under a widget, its page stands, and trying again works.
import { stopPrefetching } from "../../scripts/built-site.ts";
import { expect, test, visit } from "./support/test.ts";
import { findWidget, WIDGETS } from "./support/widgets.ts";

async function block(context, pattern) {
  await context.route(pattern, (route) => route.abort());
  return () => context.unroute(pattern);
}

/** Each breaks something in the open page, and returns what mends it. */
const FAULTS = {
  "its code is not downloaded": (page) => block(page.context(), "**/*.js"),

  async "its worker is not downloaded"(page) {
    // A worker's script looks like any other until its address is marked.
    await page.evaluate(`window.Worker = class extends Worker {
      constructor(url, options) { super(url + "?worker", options) }
    }; 0`);
    return block(page.context(), /\?worker$/);
  },

  async "it crashes"(page) {
    // An editor starts to watch its size as it is mounted.
    await page.evaluate(`window.Real = ResizeObserver;
      window.ResizeObserver = function () { throw new Error("broken on purpose") }; 0`);
    return () => page.evaluate("window.ResizeObserver = Real; 0");
  },
};

for (const widget of WIDGETS) {
  for (const [fault, cause] of Object.entries(FAULTS)) {
    if (fault.includes("worker") && !widget.worker) continue;
    // The viewer has no editor. Its failed worker is thrown while rendering, as a crash is.
    if (fault.includes("crashes") && widget.wake !== "Edit") continue;
    test(`the ${widget.name} recovers after ${fault}`, async ({
      page,
      expectedErrors,
    }) => {
      expectedErrors.push(
        /Failed to load resource|could not be downloaded|broken on purpose/,
      );
      await stopPrefetching(page);
      const { root, wake, announces } = await findWidget(page, widget);
      const title = await page.locator("h1").innerText();
      const mend = await cause(page);
      await wake();
      await expect(root.getByRole("alert")).toContainText(
        /could not be downloaded|broken on purpose/,
      );
      await expect(page.locator("h1")).toHaveText(title);

      await mend();
      await root.getByRole("button", { name: "Try again" }).press("Enter");
      await announces();
      await expect(root.getByRole("alert")).toHaveCount(0);
      await expect(root.and(page.locator(":focus-within"))).toHaveCount(1);
    });
  }
}

for (const tool of ["pointer", "solidity", "check"]) {
  test(`/playground/${tool} recovers after its code is not downloaded`, async ({
    page,
    expectedErrors,
  }) => {
    expectedErrors.push(/Failed to load resource/);
    // Only the editor's chunk fails, for the page's own must arrive.
    await page.route("**/*.js", async (route) => {
      const response = await route.fetch();
      const isEditor = (await response.text()).includes("cm-scroller");
      await (isEditor ? route.abort() : route.fulfill({ response }));
    });
    await visit(page, `/playground/${tool}`);
    await expect(page.getByRole("alert")).toContainText(
      "could not be downloaded",
    );
    await page.unrouteAll({ behavior: "wait" });
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.locator(".cm-editor").first()).toBeVisible();
  });
}

for (const [list, id] of [
  ["pointers", "stack/popped"],
  ["schemas", "data/hex/odd"],
]) {
  test(`a vector of ${list} opens after its code was not downloaded`, async ({
    page,
    expectedErrors,
  }) => {
    expectedErrors.push(/Failed to load resource/);
    await stopPrefetching(page);
    await visit(page, `/conformance/${list}`);
    const vector = page.locator(`[id="${id}"]`);
    const mend = await block(page.context(), "**/*.js");
    await vector.locator("button").click();
    await expect(vector.getByRole("alert")).toContainText(
      "could not be downloaded",
    );
    await mend();
    await vector.getByRole("button", { name: "Try again" }).click();
    await expect(page.locator(".cm-editor").first()).toBeVisible();
  });
}
