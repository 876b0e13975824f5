// A build with every cache removed, and what its reading pages weigh in a browser.
import { chromium } from "@playwright/test";
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { findBrowser } from "../../scripts/browser.ts";
import {
  routesOf,
  scriptWeight,
  serveSite,
  stopPrefetching,
} from "../../scripts/built-site.ts";
import { median, milliseconds, type Figure } from "../measure.ts";

const CACHES = [".docusaurus", ".generated", "node_modules/.cache", "build"];

export async function* measure(): AsyncGenerator<Figure> {
  for (const cache of CACHES) rmSync(cache, { recursive: true, force: true });
  const built = await milliseconds(() =>
    execSync("npm run build", { stdio: "pipe" }),
  );
  yield { what: "a cold build", value: built / 1000, unit: "s", target: 60 };

  const weights = await weighPages();
  const [heaviest, most] = [...weights].sort(([, a], [, b]) => b - a)[0];
  yield {
    what: `gzipped JavaScript: median of ${weights.size} reading pages`,
    value: median([...weights.values()]),
    unit: "kB",
  };
  yield { what: `most: ${heaviest}`, value: most, unit: "kB", target: 215 };
}

async function weighPages(): Promise<Map<string, number>> {
  const site = await serveSite("build");
  const browser = await chromium.launch(await findBrowser());
  const weights = new Map<string, number>();
  try {
    const page = await browser.newPage();
    await stopPrefetching(page);
    for (const route of routesOf("build")) {
      if (route.includes("/playground/")) continue;
      await page.goto(site.origin + route, { waitUntil: "networkidle" });
      weights.set(route, await scriptWeight(page, "build"));
    }
  } finally {
    await browser.close();
    site.close();
  }
  return weights;
}
