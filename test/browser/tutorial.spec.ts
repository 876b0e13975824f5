import { expect, test, visit } from "./support/test.ts";

const TUTORIAL = "/docs/implementation-guides/write-an-evaluator";

async function wake(page, name) {
  await visit(page, `${TUTORIAL}/${name}`);
  const widget = page.locator("[data-widget=evaluator]").last();
  const built = await widget
    .getByText(/vectors of draft\.3 pass/)
    .textContent();
  await widget.getByRole("button", { name: "Edit and run" }).click();
  const status = widget.getByRole("status");
  await expect(status).toContainText(built);
  return {
    widget,
    status,
    built,
    example: widget.getByRole("textbox", { name: "An example for it" }),
    async addCode(code) {
      await widget
        .getByRole("textbox", { name: "The evaluator so far" })
        .press("ControlOrMeta+End");
      await page.keyboard.insertText(code);
    },
  };
}

test("a step's code gives in the browser the count that the build gave, and runs the reader's example", async ({
  page,
}) => {
  const { status, example } = await wake(page, "expressions");
  await expect(status).toContainText(/balance.*0x0{62}64/);
  await example.fill(
    "pointer: { location: storage, slot: { ~keccak256: [2] } }",
  );
  await expect(status).toContainText("bytes-expected");
  await example.fill("pointer: { location: storage }");
  await expect(status).toContainText(/Line 1 of the example.*slot/);
});

test("a mistake in the code lowers the count and names its vectors, until Reset", async ({
  page,
}) => {
  const { widget, status, built, addCode } = await wake(page, "finishing");
  await addCode("followStack = (start) => start;");
  await widget.getByText(/failing vectors of draft\.3/).click();
  await expect(
    widget.getByText("stack/grown", { exact: true }).first(),
  ).toBeVisible();
  await expect(status).not.toContainText(built);
  await widget.getByRole("button", { name: "Reset" }).click();
  await expect(status).toContainText(built);
});

test("code that does not load says why, and code that never ends can be stopped", async ({
  page,
}) => {
  const { widget, status, built, addCode } = await wake(page, "regions");
  await addCode("for (;;");
  await expect(status).toContainText(
    /The code does not load: Unexpected token/,
  );
  await addCode(");");
  await widget.getByRole("button", { name: "Stop" }).click();
  await expect(status).toContainText("The run stopped");
  await widget.getByRole("button", { name: "Reset" }).click();
  await expect(status).toContainText(built);
});

test("a listing of changes has the added lines, with their place", async ({
  page,
}) => {
  await visit(page, `${TUTORIAL}/finishing`);
  const listing = page.locator("#listing-moving-stack");
  await expect(listing).toContainText("function addRegion(");
  await expect(listing.locator("ins")).toHaveText([/followStack\(start/]);
});
