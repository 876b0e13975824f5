import { readFileSync } from "node:fs";
import { ruled } from "../../conformance/summaries.ts";
import { expectAccessible } from "./support/accessibility.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";

const INFO = "/spec/info/concepts";
const HARD = "/docs/background/why-it-is-hard";
const NOTES = "/docs/background/design-notes";
const RULINGS = "/docs/reference/rulings";

const fenceOf = (file, kind) =>
  new RegExp(`\`\`\`yaml ${kind} .*\\n([^\`]*)`).exec(
    readFileSync(file, "utf8"),
  )[1];
const RESOLVED = fenceOf("spec/info/concepts.mdx", "resolve");

async function follow(page, link, title) {
  await page
    .locator("article")
    .getByRole("link", { name: link, exact: true })
    .first()
    .click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
}

async function wake(page, selector) {
  const widget = page.locator(selector).first();
  await widget.getByRole("button", { name: "Edit", exact: true }).click();
  return widget;
}

test("a debugger author gets from the start to the guides and the vectors", async ({
  page,
}) => {
  await visit(page, "/docs/start/debuggers");
  const widget = await wake(page, '[data-widget="value"]');
  await expect(widget).toContainText("drift -5");
  const text = fenceOf("docs/start/debuggers.mdx", "value");
  await replaceText(widget.getByRole("textbox"), text.replace("fb00", "0500"));
  await expect(widget).toContainText("drift 5");

  await follow(page, "guides for debugger authors", "Implementation guides");
  await follow(page, "A production evaluator", "A production evaluator");
  await follow(page, "the pointer concepts", "Key concepts of pointers");
  await follow(page, "a ruling of ours", "Our rulings");
  await follow(page, "conformance vectors", "Conformance vectors");
});

test("a compiler author gets from the start to the resolver", async ({
  page,
}) => {
  await visit(page, "/docs/implementation-guides/");
  await follow(page, "compiler authors", "Start here if you write a compiler");
  await follow(page, "Emitting ethdebug", "Emitting ethdebug");
  await page.goBack();
  await follow(
    page,
    "a variable gives both",
    "Key concepts of info and resources",
  );
  await expect(page.locator('[data-widget="resolver"]')).toBeVisible();
});

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("the resolver's hops are in the HTML", async ({ page }) => {
    await page.goto(INFO);
    await expect(page.locator("[data-hop]")).toHaveText([
      /^Source 0, 10 bytes from byte 66Game\.sol, line 5: Score best;$/,
      /^Type t_Score\{ kind: alias, .*t_uint16/,
      /line 3: type Score is uint16;$/,
      /^Type t_uint16\{ kind: uint, bits: 16 \}$/,
      /^Template storage-t_Score.*slot = 0, offset = 1$/,
      /best 1234\s+Score storage slot 0, bytes 29–30/,
    ]);
  });

  test("the rulings list every vector that rests on one, once", async ({
    page,
  }) => {
    await page.goto(RULINGS);
    const listed = await page.locator("article details li a").allTextContents();
    expect(listed.sort()).toEqual(ruled.map(({ id }) => id).sort());
  });

  test("each design note leads to a live example", async ({ page }) => {
    await page.goto(NOTES);
    const targets = await page
      .locator("article p", { hasText: "See it:" })
      .getByRole("link")
      .evaluateAll((links) => links.map((link) => link.href));
    expect(targets.length).toBeGreaterThanOrEqual(5);
    for (const target of targets) {
      await page.goto(target);
      await expect(page.locator(":target")).toHaveAttribute("data-widget");
    }
  });

  test("the packed word is the one that the EVM wrote", async ({ page }) => {
    const presets = JSON.parse(
      readFileSync(".generated/pointer/presets.json", "utf8"),
    );
    const { storage } = presets.find(({ id }) => id === "packed-struct")
      .scenario.state;
    await page.goto(HARD);
    const runs = await page
      .locator("[data-diagram]")
      .first()
      .getByText(/^[\da-f]+$/)
      .allTextContents();
    const twice = (slot) => storage[slot].slice(2).repeat(2);
    expect(runs.join("")).toBe(twice("0x0") + twice("0x1"));
  });
});

test("the resolver shows each broken link as its page says", async ({
  page,
}) => {
  await visit(page, INFO);
  const widget = await wake(page, '[data-widget="resolver"]');
  const editor = widget.getByRole("textbox");
  const status = widget.getByRole("status");
  const change = (from, to) => replaceText(editor, RESOLVED.replace(from, to));
  await expect(editor).toBeFocused();
  await expect(status).toHaveText("5 look-ups. Decoded: 1234.");

  await change("Zähler", "Zahler");
  await expect(widget.locator("mark").first()).toHaveText("core best;");
  await change("id: t_Score", "id: t_Points");
  await expect(status).toHaveText(
    "3 look-ups, 1 failed. The value has a problem.",
  );
  await expect(widget.locator('[data-hop="value"]')).toContainText(
    "bytes 29–30",
  );
  await change("offset: 1 }", "offset: 0 }");
  await expect(status).toHaveText(`5 look-ups. Decoded: ${0xd201}.`);
  await change("template: storage-t_Score", "template: other");
  await expect(widget.locator('[data-hop="pointers"]')).toContainText(
    "there is no template other",
  );
  await change("Score best", "<img src>.");
  await expect(widget.locator("mark").first()).toHaveText("<img src>.");
  await change("bits: 16", "bits: 17");
  await expect(status).toContainText(/Line 13: .*8/);
  await replaceText(editor, "7");
  await expect(status).toContainText(
    "the fields are variable, state and resources",
  );

  await widget.getByRole("button", { name: "Reset" }).press("Enter");
  await expect(status).toHaveText("5 look-ups. Decoded: 1234.");
  await widget
    .getByRole("button", { name: "Show entry: Template" })
    .press("Enter");
  await expect(editor.locator('[class*="entry"]').first()).toHaveText(
    "storage-t_Score:",
  );
});

test("the things to try in real layouts do what the page says", async ({
  page,
}) => {
  await visit(page, HARD);
  const regions = (widget) => widget.locator("li[data-region]");
  const word = (widget) =>
    widget.getByRole("textbox", { name: "storage word 1" });

  const withState = async (selector) => {
    const widget = await wake(page, selector);
    await widget.getByText("Machine state", { exact: true }).click();
    return widget;
  };

  const string = await withState("#pointer-short-string");
  await word(string).fill(
    (await word(string).inputValue()).replace(/06$/, "04"),
  );
  await expect(regions(string).last()).toHaveText(/data.* 0x5445$/);
  await word(string).fill("0x41");
  await expect(regions(string).last()).toHaveText(/data.* 0x0{64}$/);

  const array = await withState("#pointer-dynamic-array");
  await expect(regions(array)).toHaveCount(1 + 6);
  await word(array).fill("0x9");
  await expect(regions(array)).toHaveCount(1 + 9);
  await expect(regions(array).last()).toHaveText(/ 0x0{16}$/);

  const mapping = await wake(page, "#pointer-mapping-entry");
  const pointer = mapping.getByRole("textbox", {
    name: "Pointer",
    exact: true,
  });
  await replaceText(
    pointer,
    (await pointer.innerText()).replace("0x5B", "0x6B"),
  );
  await expect(regions(mapping)).toHaveText([/ 0x0{64}$/]);
});

test("the same two bytes read as each type that the concepts name", async ({
  page,
}) => {
  await visit(page, "/spec/type/concepts");
  const widget = await wake(page, '[data-widget="value"]');
  const text = fenceOf("spec/type/concepts.mdx", "value");
  const prose = await page.getByText("The same bytes are").textContent();
  const claims = [...prose.matchAll(/(\S+) as (\{.*?\})/g)];
  expect(claims).toHaveLength(3);
  for (const [, value, type] of claims) {
    await replaceText(
      widget.getByRole("textbox"),
      text.replace(/\{ kind.*/, type),
    );
    await expect(widget.locator("[data-node]")).toContainText(value);
  }
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`diagrams and the open resolver are accessible and fit a phone, ${colorScheme}`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 700 });
    for (const route of ["/spec/overview", HARD, INFO]) {
      await visit(page, route);
      const parts = ["[data-diagram]"];
      if (route === INFO) {
        const widget = await wake(page, '[data-widget="resolver"]');
        await replaceText(
          widget.getByRole("textbox"),
          RESOLVED.replace("id: t_uint16", "id: none"),
        );
        await expect(widget).toContainText("1 failed");
        await widget.getByRole("button", { name: "Show entry: Type" }).click();
        parts.push('[data-widget="resolver"]');
      }
      await expectAccessible(page, ...parts);
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth),
      ).toBe(360);
    }
  });
}
