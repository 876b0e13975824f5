// An install and a build with every cache removed, and what its reading pages cost a browser.
import { chromium } from "@playwright/test";
import { execSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findBrowser } from "../../scripts/browser.ts";
import {
  routesOf,
  scriptWeight,
  serveSite,
  stopPrefetching,
} from "../../scripts/built-site.ts";
import { BARE_ROUTE, buildBareSite } from "../bare-site.ts";
import { median, milliseconds, type Figure } from "../measure.ts";
import { loadRatio } from "../page-load.ts";

const CACHES = [".docusaurus", ".generated", "node_modules/.cache", "build"];
const BARE_FOLDER = ".generated/bare-site";
const GUIDES = "/docs/implementation-guides";

/** One of the largest pages of each kind. */
const KINDS = {
  "the home page": "/",
  "a page of concepts": "/spec/pointer/concepts",
  "a small schema": "/spec/program/context",
  "a large schema": "/spec/pointer/expression",
  "a guide with many listings": `${GUIDES}/pointers/limits-and-errors`,
  "a guide with many values": `${GUIDES}/values/composite`,
  "a guide with viewers": `${GUIDES}/programs/call-stack`,
  "a step of the tutorial": `${GUIDES}/write-an-evaluator/finishing`,
  "the rules": "/docs/reference/rules",
  "the rulings": "/docs/reference/rulings",
  "the schemas' vectors": "/conformance/schemas",
};

export async function* measure(): AsyncGenerator<Figure> {
  yield {
    what: "an install for a build",
    value: await timeInstall(),
    unit: "s",
  };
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

  yield* timePages();
}

/** In a fresh clone, with nothing in npm's cache. */
async function timeInstall(): Promise<number> {
  const clone = mkdtempSync(join(tmpdir(), "clone-"));
  const env = { ...process.env, npm_config_cache: join(clone, ".npm") };
  try {
    execSync(`git clone --quiet . "${clone}"`);
    const time = await milliseconds(() =>
      execSync("node scripts/install.mjs", { cwd: clone, env, stdio: "pipe" }),
    );
    return time / 1000;
  } finally {
    rmSync(clone, { recursive: true });
  }
}

async function* timePages(): AsyncGenerator<Figure> {
  const bare = await serveSite(buildBareSite(BARE_FOLDER));
  const site = await serveSite("build");
  const browser = await chromium.launch(await findBrowser());
  try {
    for (const [kind, route] of Object.entries(KINDS))
      yield {
        what: `main thread, beside a bare page: ${kind}`,
        value: await loadRatio(
          browser,
          site.origin + route,
          bare.origin + BARE_ROUTE,
        ),
        unit: "×",
        target: 1.3,
      };
  } finally {
    await browser.close();
    site.close();
    bare.close();
    rmSync(BARE_FOLDER, { recursive: true });
  }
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
