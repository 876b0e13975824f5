// Whatever fails under a widget, its page stands, and trying again works.
import { stopPrefetching } from "../../scripts/built-site.ts";
import { blockStorage } from "./support/storage.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";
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

const POISON = "# poison";

/** Gives the means to choose when the text `POISON` throws: never, once it is typed, or in a new editor too. */
async function poison(page, when = "typed") {
  await page.addInitScript(`{
    window.when = "${when}";
    const check = (text) => {
      if (typeof text === "string" && text.includes("${POISON}")) throw new Error("broken on purpose");
    };
    // React compares the inputs of each hook as it renders again.
    const { is } = Object;
    Object.is = (a, b) => (when !== "never" && check(a), is(a, b));
    // A new editor splits its text into lines.
    const { split } = String.prototype;
    String.prototype.split = function (...rest) {
      if (when === "always") check(String(this));
      return split.apply(this, rest);
    };
  }`);
  return (when) => page.evaluate(`window.when = "${when}"`);
}

/** Crashes it with an edit, and takes both ways out. */
async function crashAndRecover(root, crashWhen) {
  const editor = root.locator(".cm-content").first();
  const button = (name) => root.getByRole("button", { name, exact: true });
  const alert = root.getByRole("alert");
  await editor.waitFor();
  const [original] = await editor.locator(".cm-line").allTextContents();

  await replaceText(editor, `${POISON} one`);
  await expect(alert).toContainText("broken on purpose");
  await crashWhen("never");
  await button("Try again").click();
  await expect(editor).toHaveText(`${POISON} one`);

  await editor.press("End");
  await crashWhen("always");
  await editor.press("!");
  await button("Try again").click();
  await expect(alert).toContainText("broken on purpose");
  await button("Start over").click();
  await expect(editor.locator(".cm-line").first()).toHaveText(original);
  await expect(alert).toHaveCount(0);
  await expect(
    root.locator("details", { hasText: "time of the crash" }),
  ).toContainText(`${POISON} one`);
}

for (const widget of WIDGETS.filter(({ wake }) => wake.startsWith("Edit"))) {
  test(`the ${widget.name} keeps an edit that crashes it`, async ({
    page,
    expectedErrors,
  }) => {
    expectedErrors.push(/broken on purpose/);
    const crashWhen = await poison(page);
    const { root, wake, announces } = await findWidget(page, widget);
    await wake();
    await announces();
    await crashAndRecover(root, crashWhen);
  });
}

for (const tool of ["pointer", "solidity", "check"]) {
  test(`/playground/${tool} keeps an edit that crashes it`, async ({
    page,
    context,
    expectedErrors,
  }) => {
    expectedErrors.push(/broken on purpose/);
    const crashWhen = await poison(page);
    await visit(page, `/playground/${tool}`);
    await crashAndRecover(page.locator("main"), crashWhen);
    await page.reload();
    await page.getByRole("button", { name: "My drafts" }).click();
    await expect(page.getByRole("dialog")).toContainText(`${POISON} one`);

    // A new tab opens the latest draft, which is the harmful one.
    const other = await context.newPage();
    await poison(other, "always");
    await visit(other, `/playground/${tool}`);
    await other.getByRole("button", { name: "Start over" }).click();
    await expect(other.locator(".cm-editor").first()).toBeVisible();
  });
}

test("with no storage, a playground can still start over", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/broken on purpose/);
  await blockStorage(page);
  const crashWhen = await poison(page);
  await visit(page, "/playground/check");
  await replaceText(page.getByRole("textbox"), POISON);
  await crashWhen("always");
  await page.getByRole("button", { name: "Start over" }).click();
  await expect(
    page.getByRole("button", { name: "Restore my text" }),
  ).toBeVisible();
});

test("the search keeps its query through a crash", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/broken on purpose/);
  await visit(page, "/spec/overview");
  await page.getByRole("button", { name: "Search" }).click();
  const dialog = page.getByRole("dialog");
  // The selected result is scrolled into view.
  await page.evaluate(`window.real = Element.prototype.scrollIntoView;
    Element.prototype.scrollIntoView = () => { throw new Error("broken on purpose") }; 0`);
  await dialog.getByRole("combobox").fill("pointer");
  await expect(dialog.getByRole("alert")).toContainText("broken on purpose");
  await page.evaluate("Element.prototype.scrollIntoView = real; 0");
  await dialog.getByRole("button", { name: "Try again" }).click();
  await expect(dialog.getByRole("status")).toContainText(
    "results for “pointer”",
  );
  await expect(dialog.getByRole("combobox")).toBeFocused();
});
