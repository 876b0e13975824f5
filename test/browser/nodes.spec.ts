import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test, visit } from "./support/test.ts";

const recording = (name) =>
  JSON.parse(
    gunzipSync(
      readFileSync(`examples/programs/node/recorded/${name}.json.gz`),
    ).toString(),
  );
const file = (name, json) => ({
  name,
  mimeType: "application/json",
  buffer: Buffer.from(JSON.stringify(json)),
});

async function wake(page) {
  await visit(page, "/docs/implementation-guides/programs/node-traces");
  const root = page.locator("[data-widget=node]");
  await root.getByRole("button", { name: "Step through" }).click();
  const says = (text) =>
    expect(root.getByRole("status").filter({ hasText: text })).toBeVisible();
  await says(/^Step \d+ of 890/);
  return { root, says, picker: root.getByLabel("Drop your own JSON files") };
}

test("the recorded order can be stepped, and shows an untouched slot as unknown", async ({
  page,
}) => {
  const { root, says } = await wake(page);
  await expect(root.locator('[data-node="left"]')).toContainText("3");
  await root.getByRole("slider").press("End");
  await says(/^Step 890 of 890/);
  await expect(root.locator('[data-node="price"]')).toContainText("is unknown");
  await expect(root.locator('[data-node="bought"]')).toContainText(
    "1 known key",
  );
});

test("the reader's own files open, whether chosen or dropped", async ({
  page,
}) => {
  const { root, says, picker } = await wake(page);
  await picker.setInputFiles(
    Object.entries(recording("kiosk")).map(([name, result]) =>
      file(`${name}.json`, { jsonrpc: "2.0", id: 1, result }),
    ),
  );
  await says("Still needed: the compiler's output");

  const { output } = JSON.parse(
    readFileSync(".generated/node/order.json", "utf8"),
  );
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "build-info.json"));
    return transfer;
  }, JSON.stringify({ output }));
  await picker.dispatchEvent("drop", { dataTransfer });
  await says(/^Step \d+ of 366/);

  await picker.setInputFiles(
    file("<b>.json", recording("without-steps-tracing")),
  );
  await says("--steps-tracing");
  await expect(root).toContainText("<b>.json");
  await expect(root.getByRole("slider")).toHaveCount(0);

  await root.getByRole("button", { name: "Clear the files" }).click();
  await says(/^Step \d+ of 890/);
});
