import { expectAccessible } from "./support/accessibility.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";

const GUIDE = "/docs/implementation-guides/compilers/";
const PAGES = [
  "",
  "compilation",
  "source-ranges",
  "types",
  "pointers",
  "variables",
  "calls",
  "solc",
  "testing",
];

function viewerIn(root) {
  const pane = (name) => root.locator(`[data-pane="${name}"]`);
  return {
    calls: pane("calls").locator("ol > li"),
    marked: async () =>
      (await pane("source").locator("mark").allTextContents()).join(""),
    value: (id) => root.locator(`[data-node="${id}"] > div`).first(),
    async click(name) {
      await root.getByRole("button", { name, exact: true }).click();
      await expect(
        root.getByRole("group", { name: "Debugger" }),
      ).toHaveAttribute("aria-busy", "false");
    },
  };
}

async function openWorkbench(page) {
  await visit(page, GUIDE);
  expect(page.workers()).toEqual([]);
  const root = page.locator('[data-widget="pebble"]');
  await root.getByRole("button", { name: "Edit and run Pebble" }).click();
  const status = root.getByRole("status").first();
  await expect(status).toHaveText("It returned 228.");
  return {
    ...viewerIn(root),
    root,
    status,
    words: root.getByLabel("Arguments of main"),
    write: (text) => replaceText(root.getByLabel("Pebble source"), text),
  };
}

test("Pebble's output runs in the viewer", async ({ page }) => {
  await visit(page, GUIDE);
  const root = page.locator("#program-pebble");
  const viewer = viewerIn(root);
  await viewer.click("Step through it");
  expect(await viewer.marked()).toBe("price");
  await expect(viewer.calls).toContainText(["discounted", "main", "Till"]);
  await expect(viewer.value("saving")).toContainText("saving 12");
  await expect(viewer.value("limit")).toContainText("limit 500");

  await root.getByRole("slider").press("End");
  await expect(viewer.value("takings")).toContainText("takings 228");
  await expect(viewer.value("sales/0")).toContainText("108");
  await expect(viewer.value("sales/1")).toContainText("120");
});

test("the viewer follows an edited contract and its arguments", async ({
  page,
}) => {
  const bench = await openWorkbench(page);
  await bench.words.fill("300 2");
  await expect(bench.status).toHaveText("It reverted with 7.");

  await bench.write(
    "// <b>🎲</b>\ncontract C { storage n: u8; fn main(a: u16, b: u8) -> u8 { n = a + b; return n; } }",
  );
  await expect(bench.status).toHaveText("It returned 46.");
  await expect.poll(bench.marked).toBe("fn main(a: u16, b: u8) -> u8");
  await expect(bench.value("a")).toContainText("a 300");
  await expect(bench.root.locator('[data-pane="source"]')).toContainText(
    "<b>🎲</b>",
  );
  await bench.root.getByRole("slider").press("End");
  await expect(bench.value("n")).toContainText("n 46");
});

test("bad input is explained, and the next good input runs", async ({
  page,
}) => {
  const bench = await openWorkbench(page);
  await bench.write("contract C {\n  fn main() { x = 1; }\n}");
  await expect(bench.status).toHaveText(
    "Line 2, column 15: there is no variable x.",
  );
  await expect(bench.root.locator(".cm-lintRange-error")).toHaveText("x = 1;");
  await expect(bench.root.locator("[inert]")).toHaveCount(1);

  await bench.write("x".repeat(4001));
  await expect(bench.status).toContainText("up to 4000 characters");
  await bench.write("contract C { fn main() { main(); } }");
  await expect(bench.status).toHaveText("It failed (stack overflow).");
  await bench.write("contract C { fn main() { while (true) {} } }");
  await expect(bench.status).toContainText("is there an endless loop?", {
    timeout: 30_000,
  });
  await bench.words.fill("-1");
  await expect(bench.status).toContainText('not "-1"');

  await bench.write("contract C { fn main(a: u8) -> u8 { return a; } }");
  await bench.words.fill("0x09");
  await expect(bench.status).toHaveText("It returned 9.");
  await expect(bench.value("a")).toContainText("a 9");
  await expect(bench.root.locator("[inert]")).toHaveCount(0);
});

test("the pages show real output, and what a mistake does", async ({
  page,
}) => {
  await page.goto(`${GUIDE}pointers`);
  await expect(page.locator("#pointer-a-packed-variable")).toContainText(
    "01f4",
  );
  await expect(
    page
      .locator('[data-mistake="low-end"]')
      .getByRole("row", { name: /limit/ })
      .getByRole("cell"),
  ).toHaveText(["500", "0"]);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the workbench is accessible: ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const bench = await openWorkbench(page);
    await expect(bench.value("limit")).toBeVisible();
    await expectAccessible(page, '[data-widget="pebble"]');
  });
}

test("no page scrolls sideways on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const width = () => page.evaluate(() => document.documentElement.scrollWidth);
  for (const name of PAGES) {
    await page.goto(GUIDE + name);
    expect(await width(), name).toBe(360);
  }
  await openWorkbench(page);
  expect(await width()).toBe(360);
});
