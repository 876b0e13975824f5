import { filesIn } from "../../src/plugins/files-in.ts";
import { expectAccessible } from "./support/accessibility.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";

function partsOf(root) {
  const list = root.getByRole("group", { name: /^Regions/ });
  const map = root.getByRole("group", { name: /^Byte map/ });
  const editor = (name) => root.getByRole("textbox", { name, exact: true });
  return {
    list,
    map,
    editor,
    pointer: editor("Pointer"),
    regions: list.getByRole("listitem"),
    steps: root.getByRole("group", { name: "Steps" }),
    button: (name) => root.getByRole("button", { name, exact: true }),
    marked: (kind) => root.locator(`.cm-content [class*="${kind}"]`),
  };
}

/** Opens the playground and, if given them, types a pointer and a state. */
async function playground(page, pointer?, state?) {
  await visit(page, "/playground/pointer");
  const widget = page.locator('[data-widget="pointer"]');
  const parts = partsOf(widget);
  await expect(parts.regions).toHaveCount(4);
  if (pointer) await replaceText(parts.pointer, pointer);
  if (state) {
    await parts.button("JSON").click();
    await replaceText(parts.editor("Machine state"), JSON.stringify(state));
  }
  return { widget, ...parts };
}

const textOf = async (locator) => (await locator.allTextContents()).join("");

const PAIR = `group:
  - { name: low, location: storage, slot: 0, offset: 30, length: 2 }
  - { name: high, location: storage, slot: 1, offset: 0, length: 4 }`;

test("hover and focus link the text, the region list and the bytes in all directions", async ({
  page,
}) => {
  const { pointer, regions, list, map, marked } = await playground(page, PAIR);
  await expect(regions).toHaveCount(2);
  async function expectLit(name) {
    await expect(list.locator("[data-lit]")).toHaveText([new RegExp(name)]);
    await expect(map.locator("[data-lit]")).toHaveText([new RegExp(name)]);
    await expect
      .poll(() => textOf(marked("linked")))
      .toMatch(new RegExp(`^\\{ name: ${name},[^{]*\\}$`));
  }

  await regions.last().hover();
  await expectLit("high");
  await map.getByText("dd", { exact: true }).hover();
  await expectLit("low");
  await pointer.getByText("high").hover();
  await expectLit("high");
  await page.getByRole("heading", { level: 1 }).hover();
  await expect(page.locator("[data-lit]")).toHaveCount(0);

  await pointer.press("ArrowUp");
  await pointer.press("End");
  for (let n = 0; n < 3; n++) await pointer.press("ArrowLeft");
  await expectLit("low");
  await map.focus();
  await page.keyboard.press("ArrowRight");
  await expectLit("high");
  await page.keyboard.press("Tab");
  await expect(list).toBeFocused();
  await expectLit("low");
});

test("a hashed slot is labelled by how it was derived", async ({ page }) => {
  const { map } = await playground(page);
  await page.getByLabel("Preset").selectOption("dynamic-array");
  await expect(map).toContainText("keccak256(2) + 1");
});

test("stepping shows each value, read, branch and rename, forward and back", async ({
  page,
}) => {
  const { steps, regions, button, marked } = await playground(
    page,
    `templates:
  flag: { expect: [at], for: { name: bit, location: storage, slot: at } }
in:
  group:
    - define: { at: 1 }
      in: { template: flag, yields: { bit: credit } }
    - if: { ~read: credit }
      then: { name: tail, location: memory, offset: 0, length: "0x01" }`,
  );
  await expect(regions).toHaveText([/credit/, /tail/]);
  async function forwardTo(text) {
    for (let n = 0; n < 20; n++) {
      if ((await steps.textContent()).includes(text)) return;
      await button("Step forward").click();
    }
    throw new Error(`no step says "${text}"`);
  }

  await button("First step").click();
  await expect(regions).toHaveCount(0);
  await forwardTo("at gives 1 (integer)");
  await expect(steps.getByRole("listitem")).toHaveText(["at = 1 (integer)"]);
  await expect.poll(() => textOf(marked("active"))).toBe("slot: at");
  await forwardTo("renames region bit to credit");
  await expect(regions).toHaveText([/credit/]);
  await button("Step back").click();
  await expect(regions).toHaveText([/bit/]);
  await forwardTo("Read region credit");
  await expect(steps).toContainText("No variables are in scope");
  await forwardTo("take then");
  await forwardTo("0x01 (bytes, 1 wide)");
  await button("Show the result").click();
  await expect(regions).toHaveCount(2);
});

test("the state is edited as fields and as JSON, and each follows the other", async ({
  page,
}) => {
  const { regions, button, editor } = await playground(page);
  await editor("storage word 2").fill("0xbeef");
  await expect(regions.last()).toContainText("0000beef");
  await button("JSON").click();
  await expect(editor("Machine state")).toContainText('"0x1": "0xbeef"');
  await replaceText(editor("Machine state"), '{"storage": {"0x1": "0xcafe"}}');
  await expect(regions.last()).toContainText("0000cafe");
  await button("Fields").click();
  await expect(editor("storage word 1")).toHaveValue("0xcafe");
});

test("a pasted geth step is read top last, and the stack may have moved", async ({
  page,
}) => {
  const { regions, button, editor } = await playground(
    page,
    "group:\n  - { location: stack, slot: 0 }\n  - { location: memory, offset: 31, length: 2 }",
    {
      pc: 7,
      op: "SSTORE",
      gas: 100,
      stack: ["0xaa", "0xbb"],
      memory: ["00".repeat(31) + "12", "34" + "00".repeat(31)],
    },
  );
  await expect(regions).toHaveText([/0x0+bb$/, /0x1234$/]);
  await button("Fields").click();
  await button("Add stack height when observed").click();
  await expect(editor("stack height when observed")).toBeFocused();
  await page.keyboard.type("1");
  await expect(regions).toHaveText([/0x0+aa$/, /0x1234$/]);
});

test("an error marks its expression and links to its rule", async ({
  page,
}) => {
  const { widget } = await playground(
    page,
    "location: storage\nslot: { ~sum: [1, missing] }",
  );
  await expect(widget.locator(".cm-lintRange-error")).toHaveText(["missing"]);
  await expect(widget).toContainText("at /slot/~sum/1");
  await widget.getByRole("link", { name: "unknown-variable" }).click();
  await expect(page).toHaveURL(/limits-and-errors\/?#unknown-variable$/);
  await expect(page.locator("#unknown-variable")).toBeInViewport();
});

test("a share link restores pointer, state and step, and leaves the draft alone", async ({
  page,
}) => {
  const { pointer, regions, steps, button, editor } = await playground(
    page,
    PAIR,
    { storage: { "0x0": "0x1234" } },
  );
  await expect(regions.first()).toContainText("0x1234");
  await steps.getByRole("slider").fill("5");
  await expect(steps).toContainText("Step 6 of");
  await button("Share").click();
  const link = await editor("Share link").inputValue();
  await replaceText(pointer, "{ name: mine, location: storage, slot: 9 }");

  await page.goto("about:blank");
  await visit(page, link);
  await expect(pointer).toHaveText(PAIR, { useInnerText: true });
  await expect(steps).toContainText("Step 6 of");
  await expect(regions).toHaveText([/low.*0x1234$/]);
  await page.getByRole("button", { name: "Back to my draft" }).click();
  await expect(regions).toHaveText([/mine/]);
});

test("bad input is named in place, and its text survives a reload", async ({
  page,
}) => {
  const broken = "location: storage\nslot: [1";
  const { widget, pointer, editor } = await playground(page, broken);
  await editor("storage word 1").fill("0xzz");
  await page.reload();
  await expect(widget).toContainText("Pointer, line 2:");
  await expect(pointer).toHaveText(broken, { useInnerText: true });

  await replaceText(pointer, "location: storage\nslot: 1");
  await expect(widget).toContainText(/Machine state, .*a word is a string/);
  await expect(editor("storage word 1")).toHaveValue("0xzz");
});

test("one click upgrades a `$` pointer and keeps its comments", async ({
  page,
}) => {
  const { pointer, regions, button } = await playground(
    page,
    "location: storage # costs $5\nslot: { $sum: [0, 1] }",
  );
  await button("Upgrade to draft.2").click();
  await expect(pointer).toContainText("# costs $5");
  await expect(pointer).toContainText("~sum");
  await expect(regions).toHaveText([/slot 1.*1388$/]);
});

test("neither a runaway pointer nor 100,000 regions holds up the page", async ({
  page,
}) => {
  const { widget, pointer, regions, button } = await playground(
    page,
    "templates:\n  again: { expect: [], for: { template: again } }\nin: { template: again }",
  );
  await expect(widget).toContainText("limit-exceeded");

  // Millions of steps: the reader types over it while it still runs.
  await replaceText(
    pointer,
    "list: { count: 4000, each: i, is: { list: { count: 4000, each: j, is: { if: 0, then: { location: storage, slot: 0 } } } } }",
  );
  await expect(widget).toContainText("Evaluating…");
  await replaceText(
    pointer,
    "list: { count: 100000, each: i, is: { location: storage, slot: i } }",
  );
  await expect(widget).toContainText("100,000 regions");
  await expect(regions).toHaveCount(50);
  await button("Last").click();
  await expect(regions.last()).toContainText("slot 99999,");
});

test("an example in a page is stepped through, reset, and opened in the playground", async ({
  page,
}) => {
  await visit(page, "/spec/pointer/region/storage");
  const widget = page.locator('[data-widget="pointer"]').first();
  const { pointer, regions, steps, button } = partsOf(widget);
  const built = await regions.allTextContents();
  await button("Step through").click();
  await expect(steps).toContainText("Step 1 of");
  await page.keyboard.press("ArrowRight");
  await expect(steps).toContainText("Step 2 of");
  await replaceText(pointer, "[");
  await expect(widget).toContainText("Invalid input");
  await replaceText(pointer, PAIR);
  await expect(regions).toHaveText([/low/, /high/]);
  await expect(pointer).toBeFocused();

  const opened = page.context().waitForEvent("page");
  await button("Open in the playground").click();
  await expect(partsOf(await opened).regions).toHaveText([/low/, /high/]);
  await button("Reset").click();
  await expect(regions).toHaveText(built);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`at 360 px in ${colorScheme}, whole words show and the explainer is accessible`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 800 });
    const { editor, steps } = await playground(page);
    await steps.getByRole("slider").fill("12");
    for (const box of [page.locator("html"), editor("storage word 1")])
      expect(await box.evaluate((e) => e.scrollWidth - e.clientWidth)).toBe(0);
    expect(
      await editor("storage word 1").evaluate(
        (e) => e.scrollHeight - e.clientHeight,
      ),
    ).toBe(0);
    await expectAccessible(page, "main");
  });
}

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("every pointer example in the spec shows its result", async ({
    page,
  }) => {
    const routes = filesIn("spec")
      .map((file) => /^(pointer.*)\.(mdx|schema\.yaml)$/.exec(file)?.[1])
      // A name alone has nothing to evaluate.
      .filter((name) => name && name !== "pointer/identifier");
    expect(routes.length).toBeGreaterThan(20);
    for (const route of new Set(routes)) {
      await page.goto(`/spec/${route}`);
      const figures = await page
        .locator("main figure[id]")
        .evaluateAll((all) =>
          all.map(({ id, textContent }) => ({ id, text: textContent })),
        );
      const evaluated = figures
        .filter(({ text }) => /Valid pointer: \d+ region/.test(text))
        .map(({ id }) => id);
      const bare = figures.filter(
        ({ id, text }) =>
          /Valid pointer/.test(text) &&
          !evaluated.includes(id) &&
          !evaluated.includes(`${id}-running`),
      );
      expect(evaluated, route).not.toEqual([]);
      expect(bare, route).toEqual([]);
    }
  });
});
