import { readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { expectText, openSolidity } from "./support/solidity.ts";
import { expect, test, visit } from "./support/test.ts";

const fixture = (name) =>
  readFileSync(`test/fixtures/saved-work/${name}.txt`, "utf8").trim();
const linkTo = (work, version = 1) =>
  `#v${version}=${gzipSync(JSON.stringify(work)).toString("base64url")}`;
const KEY = "ethdebug-handbook:solidity";
/** The stored text of the draft that has this word. */
const draftOf = (page, word) =>
  page.evaluate(
    (word) => Object.values(localStorage).find((text) => text.includes(word)),
    word,
  );

/** Puts the fixture where the page will find it. Gives the fragment, and the work that it holds. */
async function plant(page, playground, kind, stored = 1) {
  const draft = fixture(`${playground}-v${stored}.draft`);
  const { work } = JSON.parse(draft);
  if (kind === "link")
    return { work, fragment: fixture(`${playground}-v${stored}.link`) };
  await page.addInitScript(
    ([key, text]) => location.host && (localStorage[key] ??= text),
    [`ethdebug-handbook:${playground}`, draft],
  );
  return { work, fragment: "" };
}

/** All that the page holds, including what it does not show. */
async function sharedWork(page) {
  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.getByLabel("Share link").inputValue();
  const packed = Buffer.from(link.split("=").at(-1), "base64url");
  return JSON.parse(gunzipSync(packed).toString());
}

/** Version 1 has no version of the format, and opens as draft.2. */
const DRAFT_2 = { version: "0.1.0-draft.2" };

for (const [stored, kind] of [1, 2].flatMap((n) => [
  [n, "link"],
  [n, "draft"],
])) {
  test(`a version ${stored} ${kind} of the pointer playground opens whole`, async ({
    page,
  }) => {
    const { work, fragment } = await plant(page, "pointer", kind, stored);
    await visit(page, `/playground/pointer${fragment}`);
    await expectText(
      page.getByRole("textbox", { name: "Pointer", exact: true }),
      work.pointer,
    );
    const steps = page.getByRole("group", { name: "Steps" });
    await expect(steps).toContainText("Step 4 of");
    expect(await sharedWork(page)).toEqual({ ...DRAFT_2, ...work });
    await steps.getByRole("slider").press("End");
    await expect(
      page.getByRole("group", { name: /^Regions/ }).getByRole("listitem"),
    ).toHaveText([/low.*0x1234$/, /high.*0xabcd$/]);
  });

  test(`a version ${stored} ${kind} of the checker opens whole`, async ({
    page,
  }) => {
    const { work, fragment } = await plant(page, "check", kind, stored);
    await visit(page, `/playground/check${fragment}`);
    await expectText(
      page.getByRole("textbox", { name: "Text to check" }),
      work.text,
    );
    await expect(page.getByLabel("Read as")).toHaveValue(work.schema);
    await expect(page.getByRole("list", { name: "Problems" })).toContainText(
      "bytes-expected",
    );
    expect(await sharedWork(page)).toEqual({ ...DRAFT_2, ...work });
  });
}

for (const kind of ["link", "draft"]) {
  test(`a version 1 ${kind} of the Solidity playground opens whole`, async ({
    page,
  }) => {
    const { work, fragment } = await plant(page, "solidity", kind);
    const ui = await openSolidity(page, fragment);
    await expect(ui.files).toHaveText(["lib/Base.sol", "Sum.sol main"]);
    await expectText(ui.source, work.files[1].text);
    await ui.files.first().click();
    await expectText(ui.source, work.files[0].text);
    await expect(ui.optimizer).toBeChecked();
    await expect(page.getByLabel("Runs")).toHaveValue("1000");
    await expect(page.getByLabel("EVM version")).toHaveValue("cancun");
    await ui.run();
    await ui.reports("Compiled. 3 lines passed.");
    await expect(ui.button("Step through add(x: 7)")).toHaveAttribute(
      "aria-pressed",
      "true",
    );
    await expect(ui.slider).toHaveValue("20");
    expect(await sharedWork(page)).toEqual(work);
  });
}

for (const playground of ["pointer", "check", "solidity"]) {
  test(`a draft of /playground/${playground} under a key of its own opens whole`, async ({
    page,
  }) => {
    const [key, text] = fixture(`${playground}-keyed.draft`).split("\n");
    await page.addInitScript(
      ([key, text]) => location.host && (localStorage[key] = text),
      [key, text],
    );
    await visit(page, `/playground/${playground}`);
    expect(await sharedWork(page)).toEqual(JSON.parse(text).work);
  });
}

test("a link or a preset is edited apart from the draft", async ({ page }) => {
  const ui = await openSolidity(page);
  await ui.write("contract Mine {}");
  const draft = await draftOf(page, "Mine");
  expect(draft).toContain("Mine");

  for (const [suffix, file] of [
    ["?preset=revert", "Shelf.sol"],
    [fixture("solidity-v1.link"), "Sum.sol main"],
  ]) {
    await openSolidity(page, suffix);
    await expect(ui.files.last()).toHaveText(file);
    const address = page.url();
    await ui.write("contract Theirs {}");
    await expect(page).not.toHaveURL(address);
    await page.reload();
    await expectText(ui.source, "contract Theirs {}");
    expect(await draftOf(page, "Mine")).toBe(draft);
    await ui.button("Back to my draft").click();
    await expectText(ui.source, "contract Mine {}");
    await expect(page).toHaveURL(/solidity$/);
  }

  await openSolidity(page, "?preset=revert");
  await ui.button("Keep this as my draft").click();
  await page.reload();
  await expect(ui.preset).toHaveValue("revert");
  await expect(ui.button("Back to my draft")).toBeHidden();
});

test("choosing a preset loses neither the draft nor edits to a link", async ({
  page,
}) => {
  await page.route("**/soljson.js", () => {});
  const ui = await openSolidity(page);
  await ui.write("contract Mine {}");
  await ui.preset.selectOption("strings");
  await ui.write("contract Edited {}");
  await ui.preset.selectOption("token");
  await ui.button("Back to my draft").click();
  await expectText(ui.source, "contract Mine {}");
  await ui.button("Undo").click();
  await expectText(ui.source, "contract Edited {}");
  expect(await draftOf(page, "Mine")).toContain("Mine");
});

test("a link that cannot be opened says why, and the draft is shown", async ({
  page,
}) => {
  const { work } = await plant(page, "solidity", "draft");
  for (const [suffix, words] of [
    [fixture("solidity-v1.link").slice(0, -9), "damaged"],
    [fixture("pointer-v1.link"), "damaged"],
    [linkTo({ ...work, main: "Gone.sol" }), "damaged"],
    [linkTo({ ...work, files: [work.files[1], work.files[1]] }), "damaged"],
    [
      linkTo({ ...work, files: Array(201).fill(work.files[0]) }),
      "201 files, and the limit is 200",
    ],
    [linkTo(work, 2), "newer release"],
    [linkTo({ ...work, more: "a".repeat(5_000_000) }), "too large"],
    ["?preset=nothing", 'no preset named "nothing"'],
  ]) {
    const ui = await openSolidity(page, suffix);
    await expect(page.locator("main").getByRole("alert")).toContainText(words);
    await expectText(ui.source, work.files[1].text);
  }
});

test("a newer draft is left as it is", async ({ page }) => {
  const newer = '{"version":2,"work":{}}';
  await openSolidity(page);
  await page.evaluate(
    ([key, text]) => (localStorage[key] = text),
    [KEY, newer],
  );
  const ui = await openSolidity(page);
  await ui.write("contract C {}");
  await expect(page.locator("main").getByRole("alert")).toContainText(
    "newer release",
  );
  expect(await page.evaluate((key) => localStorage[key], KEY)).toBe(newer);
  await page.reload();
  await expectText(ui.source, "contract C {}");
  await ui.button("My drafts").click();
  const saved = page.waitForEvent("download");
  await page
    .getByRole("group", { name: "newer release" })
    .getByRole("button", { name: "Download" })
    .click();
  expect(readFileSync(await (await saved).path(), "utf8")).toBe(newer);
});

for (const [state, spoil] of Object.entries({
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  full: () => {
    for (let size = 2 ** 22; size >= 1 && location.host; size /= 2)
      try {
        for (let count = 0; ; count++)
          localStorage[`${size}-${count}`] = "x".repeat(size);
      } catch {
        // There may be room for a smaller piece.
      }
  },
})) {
  test(`with storage ${state}, text can still be edited, shared and reloaded`, async ({
    page,
  }) => {
    await page.addInitScript(spoil);
    const ui = await openSolidity(page);
    await ui.write("contract C {}");
    await expect(page.locator("main").getByRole("alert")).toContainText(
      "blocked or full",
    );
    expect((await sharedWork(page)).files[0].text).toBe("contract C {}");
    await page.reload();
    await expectText(ui.source, "contract C {}");
  });
}
