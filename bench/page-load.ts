// How long a page keeps the browser's main thread busy while it loads.
import type { Browser } from "@playwright/test";
import { stopPrefetching } from "../scripts/built-site.ts";
import { median } from "./measure.ts";

const ROUNDS = 5;

/** The thread's own CPU time, which other work on the machine changes far less than the clock's. */
async function busyTime(browser: Browser, address: string): Promise<number> {
  // Each page has a context of its own, so nothing is cached.
  const page = await browser.newPage({
    viewport: { width: 1280, height: 900 },
  });
  try {
    await stopPrefetching(page);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    await page.goto(address, { waitUntil: "networkidle" });
    // On a slow machine the network falls silent before React is done.
    await page.waitForFunction(
      "document.documentElement.dataset.hasHydrated === 'true'",
    );
    const { metrics } = await devtools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration")!.value;
  } finally {
    await page.close();
  }
}

/** Loads two pages in turn, so that a busy machine slows both alike. */
export async function loadRatio(
  browser: Browser,
  address: string,
  baseline: string,
): Promise<number> {
  const ratios: number[] = [];
  while (ratios.length < ROUNDS)
    ratios.push(
      (await busyTime(browser, address)) / (await busyTime(browser, baseline)),
    );
  return median(ratios);
}
