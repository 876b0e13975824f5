// Direction overrides and invisible characters in a reader's text are shown as escapes.
import { openSolidity } from "./support/solidity.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";
import { findWidget, WIDGETS } from "./support/widgets.ts";

const HIDDEN = "a\u202eb\u2066c\u2060d";
const ESCAPED = "a\\u202eb\\u2066c\\u2060d";
const ORDINARY = "שלום 👩\u200d💻";

async function expectNoneHidden(page) {
  const text = await page.locator("body").textContent();
  expect(text.match(/.{0,40}[\u202e\u2066\u2060].{0,20}/g)).toBeNull();
}

const upload = (page, name, text) =>
  page
    .locator('main input[type="file"]')
    .setInputFiles({ name, buffer: Buffer.from(text), mimeType: "text/plain" });

test("in the Solidity playground", async ({ page }) => {
  const ui = await openSolidity(page);
  await upload(
    page,
    `${HIDDEN}.sol`,
    `contract C {
  event E(string text); error Bad(string text);
  string constant S = "${ESCAPED}";
  mapping(string => string) m; // ${HIDDEN}\u2069\u202c
  function fail() public pure { revert(S); }
  function bad() public pure { revert Bad(S); }
  function f() public returns (string memory) { uint unused; m[S] = unicode"${ORDINARY}"; emit E(S); return g(S); }
  function g(string memory text) internal pure returns (string memory) { return text; }
}
// ----
// fail() -> "${HIDDEN}"
// bad() -> 1
// f() -> 1
`,
  );
  await expect(ui.rows).toContainText([
    "Deploy C",
    `Error("${ESCAPED}")`,
    `Bad(text: "${ESCAPED}")`,
    `emitted E(text: "${ESCAPED}")`,
  ]);
  await expect(ui.files).toHaveText([`${ESCAPED}.sol`]);
  await expect(ui.problems).toContainText([`${ESCAPED}.sol:7`]);
  await expect(ui.source).toContainText(`// ${ESCAPED}`);
  await expect(ui.source).toContainText(ORDINARY);
  await expect(ui.viewer).toContainText(`// ${ESCAPED}`);
  await expectNoneHidden(page);
  await ui.slider.press("End");
  await expect(ui.variables).toContainText(`[${ESCAPED}] "${ORDINARY}"`);
  await expectNoneHidden(page);

  await ui.write(`import "${ESCAPED}"; contract C {}`);
  await expect(ui.problems).toContainText(["not found"]);
  await ui.button("My drafts").click();
  await expect(page.getByRole("dialog")).toContainText(ESCAPED);
  await expectNoneHidden(page);
});

test("in the checker", async ({ page }) => {
  await visit(page, "/playground/check");
  const text = `{ "location": "storage", "slot": 0, "${HIDDEN}": "${HIDDEN}" }`;
  await replaceText(page.getByRole("textbox", { name: "Text to check" }), text);
  await expect(page.getByRole("list", { name: "Problems" })).toContainText(
    ESCAPED,
  );
  await expectNoneHidden(page);
  await upload(page, `${HIDDEN}.json`, text);
  await expect(
    page.getByRole("heading", { name: `${ESCAPED}.json` }),
  ).toBeVisible();
  await expectNoneHidden(page);
});

for (const widget of WIDGETS.filter(({ wake }) => wake.startsWith("Edit"))) {
  test(`in the ${widget.name}`, async ({ page }) => {
    const { root, wake, announces } = await findWidget(page, widget);
    await wake();
    await announces();
    const editor = root.locator(".cm-content:visible").last();
    await replaceText(editor, `${HIDDEN}: ${HIDDEN}`);
    await expect(editor).toHaveText(`${ESCAPED}: ${ESCAPED}`);
    await editor
      .locator(".cm-lintRange, .cm-lintPoint")
      .first()
      .waitFor({ state: "attached" });
    await expectNoneHidden(page);
  });
}

test("in the search, and in the name of a preset", async ({ page }) => {
  await openSolidity(page, `?preset=${HIDDEN}`);
  await expect(page.getByRole("alert")).toContainText(ESCAPED);
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByLabel("Search the handbook").fill(HIDDEN);
  await expect(page.getByRole("dialog").getByRole("status")).toContainText(
    ESCAPED,
  );
  await expectNoneHidden(page);
});
