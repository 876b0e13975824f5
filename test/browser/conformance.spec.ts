import { KIND_NAMES, KINDS, vectorsOf } from "../../conformance/files.ts";
import { stopPrefetching } from "../../scripts/built-site.ts";
import { expectAccessible } from "./support/accessibility.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";

const vector = (page, id) => page.locator(`[id="${id}"]`);

for (const name of KIND_NAMES) {
  test(`${name}.json is published, and each vector has an anchor`, async ({
    page,
    request,
  }) => {
    await visit(page, "/conformance/");
    const ids = new Set();
    const links = await page.getByRole("link", { name: `${name}.json` }).all();
    expect(links).toHaveLength(2);
    for (const link of links) {
      const response = await request.get(await link.getAttribute("href"));
      const { vectors } = await response.json();
      for (const { id } of vectors) ids.add(id);
    }
    expect(ids.size).toBe(vectorsOf(name).length);

    await page.setViewportSize({ width: 360, height: 800 });
    await visit(page, `/conformance/${name}`);
    const anchors = await page
      .locator("main li[id]")
      .evaluateAll((items) => items.map(({ id }) => id));
    expect(anchors.sort()).toEqual([...ids].sort());
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth),
    ).toBe(360);
  });
}

test("a vector with a moved stack opens in the playground, and Back returns", async ({
  page,
}) => {
  await visit(page, "/conformance/pointers#stack/popped");
  await expect(vector(page, "stack/popped")).toBeInViewport();
  await expect(vector(page, "stack/popped")).toContainText("Our ruling");
  await vector(page, "stack/popped").getByRole("button").click();
  await expect(page).toHaveURL(/\/playground\/pointer#v2=/);
  await expect(page.locator("[data-widget=pointer]")).toContainText(
    "has been popped",
  );
  await page.goBack();
  await expect(vector(page, "stack/popped").getByRole("button")).toBeVisible();
});

test("a vector keeps its button if the reader goes back before the playground has loaded", async ({
  page,
}) => {
  await stopPrefetching(page);
  await visit(page, "/conformance/pointers#stack/popped");
  await page.route("**/*.js", async (route) => {
    const response = await route.fetch();
    if (!(await response.text()).includes("Pointer playground"))
      await route.fulfill({ response });
  });
  const button = vector(page, "stack/popped").getByRole("button");
  await button.click();
  await expect(page).toHaveURL(/\/playground\/pointer#v2=/);
  await page.goBack();
  await expect(button).toBeVisible();
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("a schema vector opens in an editor with its verdict", async ({
  page,
}) => {
  await visit(page, "/conformance/schemas");
  const item = vector(page, "type/elementary/uint/bad-bits");
  await item.locator("button").click();
  await expect(item.getByRole("status")).toContainText(
    "must be a multiple of 8",
  );
  await replaceText(item.getByRole("textbox"), '{"kind": "uint", "bits": 16}');
  await expect(item.getByRole("status")).toHaveText(/^Valid/);
});

test("a value vector opens in an editor with its value", async ({ page }) => {
  await visit(page, "/conformance/values");
  const item = vector(page, "key/int");
  await item.getByRole("button").click();
  await expect(item.getByRole("status")).toHaveText("Decoded.");
  await expect(item.locator("[data-node]").last()).toContainText("[-3] 1");
  await expect(item).not.toContainText("changed");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the lists are accessible in the ${colorScheme} theme`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    // Every section is drawn alike, so one of each page stands for the rest.
    for (const route of KIND_NAMES) {
      const { sections } = KINDS[route];
      const { id } =
        sections.find(({ vectors }) =>
          vectors.some(({ basis }) => basis === "ruling"),
        ) ?? sections[0];
      await visit(page, `/conformance/${route}`);
      await page
        .locator(`main section:not(:has([id="${id}"]))`)
        .evaluateAll((others) => others.forEach((other) => other.remove()));
      await expectAccessible(page, "main");
    }
  });
}
