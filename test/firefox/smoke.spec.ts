// Each kind of page and widget does its main job in Firefox. The tests in
// `../browser/` cover the details, in Chromium.
import { expect } from "@playwright/test";
import { READING } from "../browser/support/pages.ts";
import { WIDGETS } from "../browser/support/widgets.ts";
import { labelled, test } from "./firefox.ts";

for (const route of [...READING, "/404.html"])
  test(`${route} opens and fits its window`, async ({ tab }) => {
    await tab.visit(route);
    await tab.shows("h1", /\w/);
    const overflow = await tab.page.$eval(
      "html",
      ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth,
    );
    expect(overflow).toBe(0);
  });

for (const { name, route, selector, wake, says } of WIDGETS)
  test(`the ${name} computes its result`, async ({ tab }) => {
    await tab.visit(route);
    await tab.click(`${selector} button::-p-text(${wake})`);
    const live = `${selector}:has(.cm-editor, [type=range])`;
    await tab.shows(`${live} [role=status]`, says);
  });

test("search leads to a page", async ({ tab }) => {
  await tab.visit("/");
  await tab.page.keyboard.press("/");
  await tab.page.waitForSelector("dialog input:focus");
  await tab.page.keyboard.type("pointer/region/storage");
  await tab.shows(
    "[role=option][aria-selected=true]",
    /^pointer\/region\/storage/,
  );
  await tab.page.keyboard.press("Enter");
  await tab.shows("h1", /^pointer\/region\/storage$/);
});

test("a spec page switches to another draft", async ({ tab }) => {
  await tab.visit("/spec/type/elementary/ufixed");
  await tab.shows("#places", /0 to 80/);
  await tab.page.select("main select", "0.1.0-draft.2");
  await tab.shows("#places", /^(?!.*0 to 80).*1 to 80/);
});

test("the pointer playground evaluates an edit, and its share link opens", async ({
  tab,
}) => {
  const editor = labelled("Pointer");
  const regions = "[role=group][aria-label^=Regions]";
  await tab.visit("/playground/pointer");
  await tab.write(editor, "{ name: mine, location: storage, slot: 7 }");
  await tab.shows(regions, /mine/);

  await tab.click("button::-p-text(Share)");
  const field = await tab.page.waitForSelector(labelled("Share link"));
  const link = await field.evaluate(({ value }) => value);
  await tab.write(editor, "{ name: other, location: storage, slot: 8 }");
  await tab.shows(regions, /other/);
  await tab.visit(link);
  await tab.shows(regions, /mine/);
});

test("the checker finds a problem, and keeps its draft", async ({ tab }) => {
  const editor = labelled("Text to check");
  await tab.visit("/playground/check");
  await tab.write(editor, "{ kind: uint, bits: 12 }");
  await tab.shows(labelled("Problems"), /multiple of 8/);
  await tab.visit("/playground/check");
  await tab.shows(editor, /bits: 12/);
});

test("the Solidity playground compiles and runs", async ({ tab }) => {
  await tab.visit("/playground/solidity?preset=token");
  await tab.click("button::-p-text(Compile and run)");
  await tab.shows(labelled("Variables"), /totalSupply\s*1000/);
});
