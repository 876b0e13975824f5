import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { rules } from "../../src/reference/format/check/rules.ts";
import { expectAccessible, expectToFit } from "./support/accessibility.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";

const SOLC: string = JSON.parse(
  readFileSync(".generated/checker/samples.json", "utf8"),
)[0].text;
const OLD = "# $sum\r\nlocation: storage\r\nslot: { $sum: [1, $wordsize] }\r\n";

async function open(page) {
  await visit(page, "/playground/check");
  const results = page.getByRole("region", { name: "Results" });
  const editor = page.getByRole("textbox", { name: "Text to check" });
  await editor.waitFor();
  return {
    editor,
    results,
    status: results.getByRole("status"),
    problems: results.getByRole("list", { name: "Problems" }).locator("> li"),
    button: (name) => page.getByRole("button", { name, exact: true }),
    pick: (files) => page.locator("input[type=file]").setInputFiles(files),
  };
}

const file = (name, content) => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(content),
});

/** solc's output with its contract repeated, and one fault in every copy. */
function large(megabytes): string {
  const output = JSON.parse(SOLC);
  const { Tally } = output.contracts["Tally.sol"];
  Tally.evm.deployedBytecode.ethdebug.contract.definition.source.id = 7;
  const copies = Math.ceil((megabytes * 1e6) / JSON.stringify(Tally).length);
  output.contracts["Tally.sol"] = Object.fromEntries(
    Array.from({ length: copies }, (_, index) => [`C${index}`, Tally]),
  );
  return JSON.stringify(output);
}

test("solc's output is recognised, valid and measured", async ({ page }) => {
  const { button, status, results } = await open(page);
  await button("solc's output").click();
  await expect(status).toHaveText("Found no problems");
  await expect(results).toContainText(/Standard JSON output.*solc 0\.8\.39/);
  await expect(results).toContainText("0.1.0-draft.2");
  await expect(results).toContainText(
    /Coverage of \d+ instructions in 1 program/,
  );
  await expect(results).toContainText("With variables0% (0)");
});

test("a problem has its place, excerpt, remedy and rule, and goes when it is mended", async ({
  page,
}) => {
  const { editor, status, problems, button } = await open(page);
  await replaceText(editor, "location: storage\nslot: {~keccak256: [12, 3]}");
  await expect(status).toHaveText("Found 2 errors");
  await expect(problems).toHaveCount(1);
  await expect(problems).toContainText("2 times");
  await expect(problems).toContainText("/slot/~0keccak256/0");
  await expect(problems).toContainText("Remedy. Give it a width");
  await expect(problems.locator("mark")).toHaveText("12");
  await expect(page.locator(".cm-lintRange-error")).toHaveText(["12", "3"]);
  await button("Line 2, column 21").click();
  await expect(editor.locator("[class*=shown]")).toHaveText("12");

  const opened = page.waitForEvent("popup");
  await problems.getByRole("link", { name: "bytes-expected" }).click();
  await expect((await opened).locator("h3:target")).toBeInViewport();

  await replaceText(editor, "location: storage\nslot: 0");
  await expect(status).toHaveText("Found no problems");
});

test("the reader's text survives a sample and a reload, and can be read as any schema", async ({
  page,
}) => {
  const { editor, status, problems, button } = await open(page);
  await replaceText(editor, '"0x1"');
  await expect(problems).toContainText("unrecognised-input");
  await page.getByLabel("Read as").selectOption("data/hex");
  await button("A faulty pointer").click();
  await expect(problems.getByRole("link")).toHaveText([
    "unknown-region",
    "bytes-expected",
    "unknown-variable",
  ]);
  await button("A faulty info").click();
  await expect(problems.getByRole("link")).toHaveText([
    "range-splits-character",
    "unknown-type",
  ]);
  await button("Restore my text").click();
  await page.reload();
  await expect(editor).toHaveText('"0x1"');
  await expect(status).toHaveText("Found no problems");
});

test("picked and dropped files are checked against each other", async ({
  page,
}) => {
  const { editor, status, results, pick, button } = await open(page);
  const { ethdebug, contracts } = JSON.parse(SOLC);
  const program = contracts["Tally.sol"].Tally.evm.deployedBytecode.ethdebug;
  ethdebug.compilation.sources[0].contents = "";
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "<b>program.json"));
    return data;
  }, JSON.stringify(program));
  await editor.dispatchEvent("drop", { dataTransfer });
  await expect(results.getByRole("heading", { level: 2 })).toHaveText(
    "Valid <b>program.json",
  );
  await expect(results).toContainText("that takes the compilation");

  await pick([
    file("compilation.json", JSON.stringify(ethdebug.compilation)),
    file("empty.json", ""),
  ]);
  await expect(results.getByRole("heading", { level: 2 })).toHaveText([
    "Invalid <b>program.json",
    "Valid compilation.json",
    "Not checked empty.json",
  ]);
  await expect(results).toContainText("range-past-end");
  await button("Remove compilation.json").click();
  await expect(status).toHaveText("Found 1 error in 2 files");
});

test("an older solc's output is told what it lacks", async ({ page }) => {
  const { results, pick } = await open(page);
  await pick(file("old.json", SOLC.replace("0.8.39+", "0.8.36+")));
  await expect(
    results.getByRole("heading", { name: "What this release of solc lacks" }),
  ).toBeVisible();
});

test("one click upgrades the text", async ({ page }) => {
  const { editor, status, results, button } = await open(page);
  await button("The old spelling").click();
  await button("Upgrade to draft.2").press("Enter");
  await expect(status).toHaveText("Found no problems");
  await expect(results).toContainText(
    "Upgraded: 6 terms respelled, 1 stamp renewed.",
  );
  await expect(editor).toContainText(
    "~difference: [~wordsize, { .length: ~this }]",
  );
  await expect(button("Download")).toBeFocused();
});

test("an upgraded file is downloaded in its own encoding", async ({ page }) => {
  const { status, pick, button } = await open(page);
  const wide = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
  await pick(file("old.yaml", wide(OLD)));
  await button("Upgrade to draft.2").click();
  await expect(status).toHaveText("Found no problems");
  const started = page.waitForEvent("download");
  await button("Download").click();
  const download = await started;
  expect(download.suggestedFilename()).toBe("old.yaml");
  expect(readFileSync(await download.path())).toEqual(
    wide(OLD.replace("$sum:", "~sum:").replace("$word", "~word")),
  );
});

test("50 MB is checked in a worker, which can be cancelled", async ({
  page,
}, info) => {
  test.slow();
  const path = info.outputPath("large.json");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, large(50));
  const { editor, status, problems, pick, button } = await open(page);
  const started = page.waitForEvent("worker");
  await pick(path);
  const closed = (await started).waitForEvent("close");
  await expect(page.getByRole("progressbar")).toHaveAttribute("value");
  await button("Cancel").click();
  await closed;
  await expect(status).toHaveText("You cancelled the check.");

  await button("Check again").click();
  await expect(status).toHaveText(/Found [\d,]{3,} errors/, {
    timeout: 60_000,
  });
  await expect(problems).toHaveCount(1);
  await expect(problems.locator("pre")).toHaveText(/^….{32,120}…$/);
  await expect(editor).toHaveCount(0);
});

test("a long paste stays out of the editor", async ({ page }) => {
  const { editor, problems } = await open(page);
  await editor.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(
      new ClipboardEvent("paste", {
        clipboardData,
        bubbles: true,
        cancelable: true,
      }),
    );
  }, large(1));
  await expect(problems).toContainText("unknown-source");
  await expect(editor).toHaveCount(0);
});

test("every rule has a heading, and its failing example opens in the checker", async ({
  page,
}) => {
  await visit(page, "/docs/reference/rules");
  const ids = await page
    .locator("article h3")
    .evaluateAll((headings) => headings.map(({ id }) => id));
  expect(ids.sort()).toEqual(Object.keys(rules).sort());
  await page
    .getByRole("link", { name: "Try unknown-region in the checker" })
    .click();
  await expect(
    page.getByRole("list", { name: "Problems" }).getByRole("link"),
  ).toHaveText("unknown-region");
});

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, viewport: { width: 360, height: 800 } });

    async function expectUsable(page) {
      await expectAccessible(page, "main");
      await expectToFit(page);
    }

    test("the checker passes axe and fits a phone", async ({ page }) => {
      const { status, pick, button } = await open(page);
      await expectUsable(page);
      await button("The old spelling").click();
      await expect(status).toContainText("1 warning");
      await expectUsable(page);
      await pick([file("output.json", large(0.1)), file("cut.json", "{")]);
      await expect(status).toContainText("in 2 files");
      await expectUsable(page);
    });

    test("the page of rules passes axe and fits a phone", async ({ page }) => {
      test.slow();
      await visit(page, "/docs/reference/rules");
      await expectUsable(page);
    });
  });
}
