import { expect, test, visit } from "./support/test.ts";

test("the home page follows a member from its declaration to its bytes", async ({
  page,
}) => {
  await visit(page, "/");
  const showcase = page.locator('[data-widget="showcase"]');
  const lit = showcase.locator("[data-lit]");
  await showcase.getByText("uint48").hover();
  await expect(lit).toHaveText([
    "uint48 opened;",
    /name: opened, .*offset: "0x06", length: "0x06"/,
    "2 opened",
    "opened1700000000",
  ]);

  await page.mouse.move(0, 0);
  await page.getByRole("link", { name: "Start for compiler authors" }).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowLeft");
  await expect(lit.first()).toHaveText("uint128 credit;");
  await expect(lit.last()).toHaveText("credit5000");
});

test("it says that the site is independent, and credits the working group", async ({
  page,
}) => {
  await visit(page, "/");
  for (const part of [page.getByRole("main"), page.getByRole("contentinfo")]) {
    await expect(part).toContainText("independent site");
    await expect(
      part.getByRole("link", { name: /ethdebug working group/ }),
    ).toHaveAttribute("href", "https://github.com/ethdebug/format");
  }
});

test("the home page and the start page lead to the tutorial", async ({
  page,
}) => {
  for (const route of ["/", "/docs/start/debuggers"]) {
    await visit(page, route);
    await page
      .getByRole("main")
      .getByRole("link", { name: "Write an evaluator", exact: true })
      .click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(
      "Write an evaluator",
    );
  }
});
