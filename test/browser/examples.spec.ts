import { expectAccessible } from "./support/accessibility.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";

async function firstExample(page) {
  await visit(page, "/spec/type/elementary/uint");
  const example = page.locator("#schema-examples ~ figure").first();
  return {
    example,
    original: (await example.locator("pre").textContent()).trimEnd(),
    editor: example.getByRole("textbox"),
    verdict: example.getByRole("status"),
    button: (name) => example.getByRole("button", { name, exact: true }),
  };
}

test("a click makes an example an editor whose verdict follows the text, until reset", async ({
  page,
}) => {
  const { example, original, editor, verdict, button } =
    await firstExample(page);
  await expect(example.locator("pre span[style*=property]").first()).toHaveText(
    "kind",
  );
  await expect(editor).toHaveCount(0);
  await example.locator("pre").click();
  await expect(editor).toBeFocused();

  await replaceText(editor, "kind: uint\nbits: 12");
  await expect(verdict).toContainText("Invalid");
  await expect(verdict).toContainText("multiple of 8");
  await expect(example.locator(".cm-lintRange-error").last()).toContainText(
    "12",
  );
  await page.keyboard.type("8");
  await expect(verdict).toHaveText("Valid type/elementary/uint");
  await expect(example.locator(".cm-lintRange-error")).toHaveCount(0);

  await button("Reset").click();
  await expect(editor).toHaveText(original, { useInnerText: true });
});

test("by keyboard, an example turns into JSON and back, and is copied as it stands", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const { original, editor, button } = await firstExample(page);
  await button("Copy").press("Enter");
  await expect.poll(clipboard).toBe(original);

  await button("Edit").press("Enter");
  await replaceText(editor, "# mine\nkind: uint\nbits: 16");
  await button("JSON").press("Enter");
  await expect(button("JSON")).toHaveAttribute("aria-pressed", "true");
  await button("Copy").press("Enter");
  await expect
    .poll(clipboard)
    .toBe(JSON.stringify({ kind: "uint", bits: 16 }, null, 2));
  await button("YAML").press("Enter");
  await expect(editor).toContainText("# mine");
});

test("text that cannot be read is kept, and the line is named", async ({
  page,
}) => {
  const { editor, verdict, button } = await firstExample(page);
  await button("Edit").click();
  await replaceText(editor, '{\n"kind": }');
  await expect(verdict).toContainText("at line 2");
  await expect(editor).toContainText('"kind": }');
  await expectAccessible(page, "figure");
});

test("the pointer under a part of one follows its edits, and a reset", async ({
  page,
}) => {
  await visit(page, "/spec/pointer/scheme/segment");
  const [example, companion] = [0, 1].map((n) =>
    page.locator("#schema-examples ~ figure").nth(n),
  );
  const regions = companion.locator("li[data-region]");
  const built = await regions.allTextContents();
  const editor = example.getByRole("textbox");
  await example.getByRole("button", { name: "Edit", exact: true }).click();

  await replaceText(editor, "slot: 1\noffset: 30");
  await expect(regions).toHaveText([/slot 1, offset 30.* 0x03e8$/]);
  await expect(editor).toBeFocused();
  await page.keyboard.type("\nlength: 1");
  await expect(regions).toHaveText([/ 0x03$/]);

  await replaceText(editor, "slot: -1");
  await expect(companion).toContainText("Invalid input");
  for (const text of ["slot: [", "7"]) {
    await replaceText(editor, text);
    await expect(companion).toContainText("Nothing can run");
    await expect(regions.first()).toBeHidden();
    await example.getByRole("button", { name: "Reset" }).click();
    await expect(regions).toHaveText(built);
  }
});

test("an expression's edits reach its own companion and no other", async ({
  page,
}) => {
  await visit(page, "/spec/pointer/expression");
  const example = page.locator("#schema-examples ~ figure").first();
  const companion = page.locator(
    `#${await example.getAttribute("id")}-running`,
  );
  for (const widget of [companion, example]) {
    await widget.getByRole("button", { name: "Edit", exact: true }).click();
    await expect(widget.getByRole("textbox").first()).toBeFocused();
  }
  const editor = example.getByRole("textbox");
  await replaceText(editor, "~product: [");
  await expect(companion).toContainText("Nothing can run");
  await replaceText(editor, "~product: [3, 7]");
  await expect(companion.locator("li[data-region]").last()).toContainText(
    /(slot|offset) 21,/,
  );
  await expect(editor).toBeFocused();
  await expect(
    page.locator("[data-widget=pointer]:has(.cm-editor)"),
  ).toHaveCount(1);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`an editor finds what the schema cannot, and links to the rule (${colorScheme})`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await visit(page, "/spec/pointer/region/storage");
    const example = page.locator("#mistakes ~ [data-widget=example]").first();
    await example.getByRole("button", { name: "Edit", exact: true }).click();
    await replaceText(
      example.getByRole("textbox"),
      "location: storage\nslot: {~keccak256: [12]}",
    );
    const verdict = example.getByRole("status");
    await expect(verdict).toContainText(
      "Invalid pointer/region/storage, though its schema accepts it",
    );
    await expect(example.locator(".cm-lintRange-error")).toHaveText("12");
    await expect(
      verdict.getByRole("link", { name: "bytes-expected" }),
    ).toHaveAttribute("href", /\/docs\/reference\/rules\/#bytes-expected$/);
    await expectAccessible(page, `#${await example.getAttribute("id")}`);
  });
}

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("an invalid example lists its problems", async ({ page }) => {
    await page.goto("/spec/type/elementary/uint");
    const example = page
      .getByRole("figure")
      .filter({ has: page.getByText("Invalid", { exact: true }) })
      .first();
    await expect(example.getByRole("listitem").first()).toContainText("bits");
  });
});
