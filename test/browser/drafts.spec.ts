// Whatever a reader has typed in a playground can be brought back.
import { expectAccessible } from "./support/accessibility.ts";
import { expectText } from "./support/solidity.ts";
import { blockStorage } from "./support/storage.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";

const choose = (page, index) =>
  page.getByLabel("Preset").selectOption({ index });

const PRESETS = {
  pointer: choose,
  solidity: choose,
  check: (page, index) =>
    page
      .getByRole("group", { name: "Samples" })
      .getByRole("button")
      .nth(index)
      .click(),
};

async function openTab(context, tool, suffix = "") {
  const page = await context.newPage();
  // A preset starts a run, which these tests have no use for.
  await page.route("**/soljson.js", () => {});
  await visit(page, `/playground/${tool}${suffix}`);
  const editor = page.locator(".cm-content:visible").first();
  const button = (name, root = page) =>
    root.getByRole("button", { name, exact: true });
  const drafts = page.getByRole("dialog").getByRole("listitem");
  return {
    page,
    editor,
    button,
    drafts,
    write: (text) => replaceText(editor, text),
    shows: (text) => expectText(editor, text),
    list: () => button("My drafts").click(),
    press: (name, hasText) => button(name, drafts.filter({ hasText })).click(),
  };
}

for (const [tool, preset] of Object.entries(PRESETS)) {
  test(`two tabs of /playground/${tool} each keep their own text`, async ({
    context,
  }) => {
    const first = await openTab(context, tool);
    await first.write("first tab");
    const second = await openTab(context, tool);
    await second.shows("first tab");
    await second.editor.press("End");
    await second.editor.pressSequentially(" no more");
    await first.editor.pressSequentially(" still");
    await first.page.reload();
    await first.shows("first tab still");
    await second.page.reload();
    await second.shows("first tab no more");
    await second.editor.press("End");
    await second.editor.press("!");
    await second.page.close();

    await first.list();
    await expect(first.drafts).toContainText([
      "first tab no more!",
      "first tab still",
    ]);
    await first.press("Open", "no more!");
    await first.shows("first tab no more!");
  });

  test(`text in /playground/${tool} outlasts presets and reloads`, async ({
    context,
  }) => {
    const tab = await openTab(context, tool);
    for (const text of ["my first text", "a second one"]) {
      await tab.write(text);
      for (const index of [1, 2]) {
        await preset(tab.page, index);
        await expect(tab.editor).not.toContainText(text);
        await tab.page.reload();
      }
    }
    await tab.list();
    await expect(tab.drafts).toHaveText([
      /a second one.*\d:\d\d/,
      /my first text/,
    ]);
    await tab.press("Open", "my first text");
    await tab.page.reload();
    await tab.shows("my first text");
  });

  test(`edits to a link of /playground/${tool} outlast their tab`, async ({
    context,
  }) => {
    const own = await openTab(context, tool);
    await own.write("in the link");
    await own.button("Share").click();
    const { hash } = new URL(
      await own.page.getByLabel("Share link").inputValue(),
    );
    await own.write("my own draft");

    const linked = await openTab(context, tool, hash);
    await linked.shows("in the link");
    // The address would follow the edit after a pause, which never comes.
    await linked.page.evaluate("history.replaceState = () => {}; 0");
    await linked.write("edited apart");
    await linked.page.reload();
    await linked.shows("edited apart");
    await linked.page.close();

    const later = await openTab(context, tool);
    await later.shows("my own draft");
    await later.list();
    await later.press("Open", "edited apart");
    await later.shows("edited apart");
  });
}

test("a removed file, and work that opened files replaced, outlast a reload", async ({
  context,
}) => {
  const tab = await openTab(context, "solidity");
  await tab.button("Add a file").click();
  await tab.write("contract Removed {}");
  await tab.button("Remove Untitled.sol").click();
  await tab.write("contract Replaced {}");
  await tab.page.locator('main input[type="file"]').setInputFiles({
    name: "T.sol",
    buffer: Buffer.from("contract T {}\n// ----\n"),
    mimeType: "text/plain",
  });
  await expect(tab.editor).toContainText("contract T");
  await tab.page.reload();
  await tab.list();
  await expect(tab.drafts).toContainText(["Replaced", "Removed"]);
});

test("a draft is deleted only on a second press, and the list passes axe", async ({
  context,
}) => {
  const tab = await openTab(context, "check");
  await tab.write("unwanted");
  await tab.write("kept");
  await tab.list();
  await expectAccessible(tab.page, "main");
  await tab.button("Delete").dblclick();
  await expect(tab.drafts).toHaveCount(2);
  await tab.press("Delete for good?", "unwanted");
  await expect(tab.drafts).toContainText(["kept"]);
  await expect(tab.drafts).toHaveCount(1);
});

test("with no storage at all, the page and its address keep the text", async ({
  context,
}) => {
  await blockStorage(context);
  const tab = await openTab(context, "check");
  await tab.write("only in memory");
  await expect(tab.page.getByRole("alert")).toContainText("blocked or full");
  await PRESETS.check(tab.page, 0);
  await tab.list();
  await expect(tab.drafts).toContainText(["kept only until a reload"]);
  await expect(tab.page).toHaveURL(/#v/);
  await tab.page.reload();
  await tab.shows("only in memory");
});
