import { coinBuild } from "../fixtures/coin-build.ts";
import { openSolidity } from "./support/solidity.ts";
import { expect, test } from "./support/test.ts";

const upload = (page, files) =>
  page.locator('main input[type="file"]').setInputFiles(
    Object.entries(files).map(([name, value]) => ({
      name,
      mimeType: "application/json",
      buffer: Buffer.from(JSON.stringify(value)),
    })),
  );

const OUTPUT = { "coin.output.json": { id: "coin", output: {} } };

test("a token behind a proxy goes from its build-info to a stepped transfer", async ({
  page,
}) => {
  test.slow();
  const ui = await openSolidity(page);
  await upload(page, OUTPUT);
  await expect(page.getByText("only the output of a build")).toBeVisible();

  const build = coinBuild();
  await upload(page, { ...OUTPUT, "coin.json": build });
  await expect(ui.files).toHaveCount(
    Object.keys(build.input.sources).length + 1,
  );
  await expect(ui.files.first()).toHaveText(/CoinProxy.sol main$/);
  await ui.reports(/^Compiled.* 2 lines passed\.$/, { timeout: 120_000 });

  await page.getByRole("button", { name: /^Step through transfer/ }).click();
  await expect(page.getByText("Recording…")).toBeHidden();
  const calls = ui.viewer.locator('[data-pane="calls"]');
  await ui.slider.press("Home");
  await expect(async () => {
    await ui.button("Step into", ui.viewer).click();
    await expect(ui.viewer).toHaveAttribute("aria-busy", "false");
    expect(await calls.textContent()).toContain("_update");
  }).toPass({ intervals: [0] });
  await expect(calls).toContainText(/_update.*_transfer.*transfer.*_delegate/s);
  await expect(ui.viewer.locator('[data-pane="source"]')).toContainText(
    "function _update(",
  );

  await ui.slider.press("End");
  await expect(ui.variables).toContainText(/_balances.*750.*a11ce\]\s*250/is);
});
