// What a reader of a playground needs is in sight, and stays where it is.
import { openSolidity } from "./support/solidity.ts";
import { expect, test } from "./support/test.ts";

const SHORT = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

contract Counter {
    uint256 count;

    function add() public {
        count += step;
    }
}
`;

const scrolled = (page) => page.evaluate(() => scrollY);

/** By then, a scroll that the last render began has moved the page. */
const someFrames = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 10; frame++)
      await new Promise(requestAnimationFrame);
  });

test("on a phone, the run's button and its error are on the first screen", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const ui = await openSolidity(page);
  const run = ui.button("Compile and run");
  await expect(run).toBeInViewport({ ratio: 1 });
  await ui.write(SHORT);
  await ui.run();
  await ui.reports("Not run: 1 error.");
  expect(await scrolled(page)).toBe(0);
  for (const size of [
    { width: 390, height: 844 },
    { width: 360, height: 640 },
  ]) {
    await page.setViewportSize(size);
    await expect(run).toBeInViewport({ ratio: 1 });
    await expect(ui.problems.first()).toBeInViewport({ ratio: 1 });
  }

  await ui.write("contract C {}");
  await ui.reports("Compiled.");
  await ui.run();
  await ui.slider.waitFor();
  await someFrames(page);
  expect(await scrolled(page)).toBe(0);
});

test("on a laptop, a run that was asked for brings the debugger into view", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const ui = await openSolidity(page);
  await page.evaluate(`window.stops = new Set();
    addEventListener("scroll", () => stops.add(scrollY)); 0`);
  await ui.run();
  await expect(ui.viewer).toBeFocused();
  await expect(ui.slider).toBeInViewport({ ratio: 1 });
  await expect(ui.variables).toBeInViewport({ ratio: 0.5 });

  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.evaluate("scrollTo(0, 0)");
  await someFrames(page);
  await page.evaluate("stops.clear()");
  await ui.run();
  await expect(ui.variables).toBeInViewport({ ratio: 0.5 });
  await someFrames(page);
  expect(await page.evaluate("stops.size")).toBe(1);
});

test("a run leaves the view and the focus to someone who is typing", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const { promise: typed, resolve } = withResolvers();
  await page.route("**/soljson.js", (route) =>
    typed.then(() => route.continue()),
  );
  const ui = await openSolidity(page);
  await ui.run();
  await ui.write("contract C {}");
  resolve();
  await ui.slider.waitFor();
  await someFrames(page);
  await expect(ui.source).toBeFocused();
  expect(await scrolled(page)).toBe(0);
});

/** Node 20 has no `Promise.withResolvers`. */
function withResolvers() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}

const READY = {
  pointer: (page) => page.getByText("Valid pointer"),
  solidity: (page) => page.locator(".cm-editor"),
  check: (page) => page.locator(".cm-editor"),
};

for (const [tool, ready] of Object.entries(READY)) {
  for (const [width, height] of [
    [390, 844],
    [1366, 768],
  ]) {
    test(`nothing jumps in /playground/${tool} at ${width} pixels when scripts arrive`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height });
      const { promise: painted, resolve } = withResolvers();
      await page.route("**/*.js", (route) =>
        painted.then(() => route.continue()),
      );
      await page.goto(`/playground/${tool}`, { waitUntil: "commit" });
      await page.locator("footer").waitFor();
      // A font that arrives late moves text too, which is not the scripts' doing.
      await page.evaluate(
        "Promise.all([...document.fonts].map((font) => font.load())).then(() => {})",
      );
      await someFrames(page);
      await page.evaluate(`window.jumps = [];
        new PerformanceObserver((list) => {
          for (const { sources } of list.getEntries())
            for (const { node } of sources)
              if (!node?.parentElement?.closest("nav")) jumps.push(node?.outerHTML?.slice(0, 80) ?? node?.textContent);
        }).observe({ type: "layout-shift" }); 0`);
      resolve();
      await ready(page).waitFor();
      await someFrames(page);
      expect(await page.evaluate("jumps")).toEqual([]);
    });
  }
}
