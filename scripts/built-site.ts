// What the tests and the benchmarks both ask of a built site.
import type { Page } from "@playwright/test";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { baseUrlOf, createSiteServer } from "../src/cli/site-server.ts";

/** Every page in the sitemap, with the site's sub-path. */
export function routesOf(folder: string): string[] {
  const sitemap = readFileSync(join(folder, "sitemap.xml"), "utf8");
  return [...sitemap.matchAll(/<loc>(.*?)<\/loc>/g)].map(
    ([, address]) => new URL(address).pathname,
  );
}

export async function serveSite(
  folder: string,
): Promise<{ origin: string; close(): void }> {
  const server = createSiteServer(folder).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Stops Docusaurus from fetching the pages that this one links to. */
export async function stopPrefetching(page: Page): Promise<void> {
  await page.addInitScript(`Object.defineProperty(navigator, "connection", {
    value: { saveData: true, effectiveType: "2g" },
  })`);
}

const sizes = new Map<string, number>();

/** The gzipped kilobytes of the scripts that the open page has loaded so far. */
export async function scriptWeight(
  page: Page,
  folder: string,
): Promise<number> {
  const addresses = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  const base = baseUrlOf(folder);
  let bytes = 0;
  for (const address of new Set(addresses)) {
    const file = join(folder, new URL(address).pathname.slice(base.length));
    if (!file.endsWith(".js")) continue;
    if (!sizes.has(file)) sizes.set(file, gzipSync(readFileSync(file)).length);
    bytes += sizes.get(file)!;
  }
  return bytes / 1000;
}
