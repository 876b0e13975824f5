import { expectAccessible, expectToFit } from "./support/accessibility.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";

const [TWO, THREE] = ["0.1.0-draft.2", "0.1.0-draft.3"];
const UFIXED = "/spec/type/elementary/ufixed";
const SHADOWING =
  "define: { a: 9 }\nin: { define: { b: a, a: 2 }, in: { location: storage, slot: b } }";

const switchOf = (page) => page.getByRole("combobox", { name: "Version" });
const regionsIn = (root) => root.getByRole("group", { name: /^Regions/ });

test("the switch changes a field where it stands, and keeps the reader's place", async ({
  page,
}) => {
  await visit(page, `${UFIXED}#places`);
  const row = page.locator("#places");
  await expect(row).toContainText("0 to 80");
  await expect(row).toContainText("Changed in draft.3");
  await page.mouse.wheel(0, -120);
  await expect
    .poll(async () => (await row.boundingBox()).y)
    .toBeGreaterThan(150);
  const { y } = await row.boundingBox();

  await switchOf(page).selectOption(TWO);
  await expect(row).toContainText("1 to 80");
  await expect(page).toHaveURL(
    new RegExp(`${UFIXED}/?\\?version=${TWO}#places$`),
  );
  expect(Math.abs((await row.boundingBox()).y - y)).toBeLessThan(3);

  const download = page.getByRole("link", { name: /^Download this schema/ });
  const response = await page.request.get(await download.getAttribute("href"));
  expect((await response.json()).properties.places.minimum).toBe(1);
});

test("the choice follows the reader through the spec and a reload, and no further", async ({
  page,
}) => {
  await visit(page, `/spec/pointer/region?version=${TWO}`);
  await expect(page.locator("#location")).not.toContainText("virtual");
  await page
    .locator("article")
    .getByRole("link", { name: "pointer/region/virtual" })
    .click();
  await expect(page.getByText("Not in this version")).toBeVisible();
  await page.reload();
  await expect(page.getByText("Not in this version")).toBeVisible();
  await expectAccessible(page);

  await switchOf(page).selectOption(THREE);
  await expect(page.getByText("New in draft.3")).toBeVisible();
  await page.getByRole("link", { name: "Guides", exact: true }).click();
  await expect(switchOf(page)).toHaveCount(0);
});

test("a phone has the switch in the page", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(page, "/spec/pointer/concepts");
  await expect(page.getByText("have no order")).toBeVisible();
  await switchOf(page).selectOption(TWO);
  await expect(page.getByText("are evaluated in order")).toBeVisible();
  await visit(page, "/spec/differences");
  await expectToFit(page);
  await expectAccessible(page);
});

test("an edited example follows the switch, unless it is about one version", async ({
  page,
}) => {
  await visit(page, "/spec/pointer/collection/scope");
  const widget = page.locator("[data-widget=pointer]").first();
  await widget.getByRole("button", { name: "Edit" }).click();
  await replaceText(
    widget.getByRole("textbox", { name: "Pointer" }),
    SHADOWING,
  );
  await expect(regionsIn(widget)).toContainText("slot 2");
  await switchOf(page).selectOption(TWO);
  await expect(regionsIn(widget)).toContainText("slot 9");

  await visit(page, "/spec/differences");
  const after = page.locator("#shadowing-after");
  await expect(after).toContainText("in draft.3");
  await after.getByRole("button", { name: "Edit" }).click();
  await expect(after.getByLabel("Read as")).toHaveValue(THREE);
  await expect(regionsIn(after)).toContainText("slot 3");
});

test("a virtual region is drawn, stepped through and computed afresh", async ({
  page,
}) => {
  await visit(page, "/spec/pointer/region/virtual");
  const widget = page.locator("#computed");
  const map = widget.getByRole("group", { name: /^Byte map/ });
  await expect(map).toContainText("virtual offset 0 of 32 computed bytes");
  await expect(page.locator("[data-widget=value]")).toContainText("37");

  await widget.getByRole("button", { name: "Step through" }).click();
  await widget.getByRole("slider").press("End");
  await widget.getByRole("slider").press("ArrowLeft");
  await expect(widget).toContainText(
    "Produced region end: virtual offset 0, length 32",
  );
  await widget.getByText("Machine state").click();
  await widget.getByLabel("stack depth 0", { exact: true }).fill("0x10");
  await expect(regionsIn(widget).getByRole("listitem").last()).toHaveText(
    /0030$/,
  );
});

test("a link to the pointer playground keeps its version", async ({ page }) => {
  await visit(page, "/playground/pointer");
  await replaceText(
    page.getByRole("textbox", { name: "Pointer", exact: true }),
    SHADOWING,
  );
  await expect(regionsIn(page)).toContainText("slot 2");
  await page.getByLabel("Read as").selectOption(TWO);
  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.getByLabel("Share link").inputValue();

  await page.evaluate(() => localStorage.clear());
  const other = await page.context().newPage();
  await visit(other, link);
  await expect(other.getByLabel("Read as")).toHaveValue(TWO);
  await expect(regionsIn(other)).toContainText("slot 9");
});

test("an unquoted slot is refused with its remedy, and cannot be turned into JSON", async ({
  page,
}) => {
  const slot = `0x${"36".repeat(32)}`;
  await visit(page, "/playground/pointer");
  const editor = page.getByRole("textbox", { name: "Pointer", exact: true });
  await replaceText(editor, `location: storage\nslot: ${slot}`);
  await expect(page.getByText("Pointer, line 2")).toContainText(`as "${slot}"`);
  await expect(page.getByRole("button", { name: "To JSON" })).toHaveCount(0);
});

test("the checker warns of a meaning that would change, and upgrades to keep it", async ({
  page,
}) => {
  await visit(page, "/playground/check");
  const editor = page.getByRole("textbox", { name: "Text to check" });
  await replaceText(editor, SHADOWING);
  await switchOf(page).selectOption(TWO);
  await expect(page.getByText(`checked as ${TWO}`)).toBeVisible();
  const problems = page.getByRole("list", { name: "Problems" });
  await expect(problems).toContainText("order-dependent-define");

  await page.getByRole("button", { name: "Upgrade to draft.3" }).click();
  await expect(editor).toContainText("b: a-outer");
  await expect(page.getByText(`checked as ${THREE}`)).toBeVisible();
  await expect(problems).toHaveCount(0);
});

test("each version has its schemas and vectors", async ({ request }) => {
  const json = async (path) => (await request.get(path)).json();
  const locations = async (folder) =>
    (await json(`/schemas/${folder}pointer/region.json`)).properties.location
      .enum.length;
  expect(
    await Promise.all(["", `${TWO}/`, `${THREE}/`].map(locations)),
  ).toEqual([8, 7, 8]);
  const missing = await request.get(
    `/schemas/${TWO}/pointer/region/virtual.json`,
  );
  expect(missing.status()).toBe(404);
  for (const [folder, version] of [
    ["", TWO],
    [`${TWO}/`, TWO],
    [`${THREE}/`, THREE],
  ])
    for (const name of ["pointers", "schemas"])
      expect(
        (await json(`/conformance/${folder}${name}.json`)).formatVersion,
      ).toBe(version);
});
