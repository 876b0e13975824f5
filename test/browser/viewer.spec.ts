import { expectAccessible } from "./support/accessibility.ts";
import { expect, replaceText, test, visit } from "./support/test.ts";

const GUIDE = "/docs/implementation-guides/programs/";
const PAGES = {
  variables: GUIDE,
  stairs: `${GUIDE}stepping`,
  shop: `${GUIDE}call-stack`,
  inlining: `${GUIDE}call-stack`,
  "tail-calls": `${GUIDE}call-stack`,
};

function partsOf(page, program?: string) {
  const root = page.locator(program ? `#program-${program}` : "main");
  const pane = (name) => root.locator(`[data-pane="${name}"]`);
  const idle = () =>
    expect(root.getByRole("group", { name: "Debugger" })).toHaveAttribute(
      "aria-busy",
      "false",
    );
  return {
    root,
    pane,
    status: root.getByRole("status").filter({ hasText: /^Step / }),
    calls: pane("calls").locator("ol > li"),
    line: (number) => pane("source").locator(`[data-row="${number}"]`),
    instruction: (offset) =>
      pane("instructions").locator(`[data-row="${offset}"]`),
    value: (id) => root.locator(`[data-node="${id}"] > div`).first(),
    marked: async (selector = "mark") =>
      (await pane("source").locator(selector).allTextContents()).join(""),
    step: async () => Number(await root.getByRole("slider").inputValue()),
    async click(name) {
      await root.getByRole("button", { name, exact: true }).click();
      await idle();
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
      await idle();
    },
    async tab(name) {
      await root.getByRole("tab", { name }).click();
      return root.getByRole("tabpanel");
    },
  };
}

async function open(page, program) {
  await visit(page, PAGES[program]);
  const viewer = partsOf(page, program);
  await viewer.click("Step through it");
  return viewer;
}

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("a moment is in the HTML", async ({ page }) => {
    await page.goto("/spec/program/overview");
    const viewer = partsOf(page, "variables");
    expect(await viewer.marked()).toBe("i * i");
    await expect(viewer.instruction(20)).toHaveText("20 next DUP1");
    await expect(viewer.value("list/1")).toContainText("[1] 1");
    await expect(viewer.calls.first()).toContainText("fill");
    await expect(viewer.root.getByText("Step through it")).toBeHidden();
  });
});

test("it wakes on the same step, without the compiler, and takes the keys", async ({
  page,
}) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await visit(page, GUIDE);
  const viewer = partsOf(page, "variables");
  const still = await viewer.root.getByText(/^Step \d+ of/).textContent();
  expect(page.workers()).toEqual([]);
  await viewer.root.getByRole("button", { name: "Step through it" }).focus();
  await viewer.press("Enter");
  await expect(viewer.status).toHaveText(still);
  expect(requests.filter((url) => /soljson|solc/.test(url))).toEqual([]);

  const start = await viewer.step();
  await expect(viewer.value("i")).toContainText("i 2 uint256 stack slot 1");
  await viewer.press("n");
  await expect(viewer.value("i")).toContainText("i 2 uint256 stack slot 2");
  await viewer.press(..."nnnnnn", "Shift+N", "Control+i");
  expect(await viewer.step()).toBe(start + 6);
  await page.getByRole("heading", { level: 1 }).click();
  await viewer.press("n");
  expect(await viewer.step()).toBe(start + 6);
});

test("into, over and out, both ways and in each unit", async ({ page }) => {
  const viewer = await open(page, "stairs");
  const after = async (button, text) => {
    await viewer.click(button);
    await expect(viewer.status).toContainText(text);
  };
  await after("Step into", "sum, Stairs.sol:9");
  await after("Step over", "sum, Stairs.sol:10");
  await after("Step over", "sum, Stairs.sol:11");
  await after("Step back over", "sum, Stairs.sol:10");
  await after("Step back out", "constructor, Stairs.sol:5");
  await after("Step into", "sum, Stairs.sol:9");
  await after("Step out", "constructor, Stairs.sol:5");
  await after("Step back into", "sum, Stairs.sol:10");
  await expect(viewer.calls).toHaveCount(5);

  await viewer.press("g");
  await expect(viewer.root.getByLabel("Step by")).toHaveValue("instruction");
  const step = await viewer.step();
  await viewer.press("i");
  expect(await viewer.step()).toBe(step + 1);
  await viewer.root.getByLabel("Step by").selectOption("range");
  await viewer.press("Shift+E", "i");
  expect(await viewer.marked()).toBe("constructor() {");

  await after("Go to the end", "The transaction is over.");
  await expect(viewer.value("total")).toContainText("total 3 changed");
  await viewer.root.getByRole("slider").fill("1");
  await expect(viewer.status).toContainText("Step 1 of");
  await expect(viewer.value("total")).toContainText("total 0 changed");
});

test("breakpoints on lines and instructions, by mouse and by keyboard", async ({
  page,
}) => {
  const viewer = await open(page, "variables");
  await viewer.line(8).getByTitle("Set a breakpoint").click();
  await expect(viewer.line(3).getByTitle("Set a breakpoint")).toHaveCount(0);
  for (const [keys, i] of [
    ["c", 2],
    ["Shift+C", 1],
    ["Shift+C", 0],
    ["c", 1],
  ]) {
    await viewer.press(keys);
    await expect(viewer.status).toContainText("Squares.sol:8");
    await expect(viewer.value("i")).toContainText(`i ${i}`);
  }

  await viewer.root.getByRole("listbox", { name: "Instructions" }).focus();
  await viewer.press("End", "b");
  const list = await viewer.tab("Breakpoints");
  await expect(list.getByRole("listitem")).toHaveText([
    /Squares.sol:8/,
    /offset 47 of Squares/,
  ]);
  await viewer.click("Remove the breakpoint at Squares.sol:8");
  await viewer.press("c");
  await expect(viewer.instruction(47)).toContainText("next STOP");
  await expect(viewer.instruction(47)).toContainText("(breakpoint)");
});

test("source and instructions highlight each other", async ({ page }) => {
  const viewer = await open(page, "variables");
  const linked = viewer.pane("instructions").locator("[data-linked]");
  await viewer.line(7).getByText("*").hover();
  await expect(linked).toHaveText(["DUP1", "DUP1", "MUL"]);
  await viewer.instruction(18).hover();
  await expect.poll(() => viewer.marked("[data-linked]")).toBe("i < n");

  await viewer.line(8).getByText("+=").click();
  await page.mouse.move(0, 0);
  await expect(linked).toHaveText(["SSTORE"]);
  await expect(linked).toBeInViewport();
  await viewer.press(...Array(4).fill("ArrowUp"));
  await expect(linked).toHaveText(["JUMPDEST", "PUSH1 0x04", "CALLDATALOAD"]);
});

test("a long listing draws only what is near, all the way down", async ({
  page,
}) => {
  const viewer = await open(page, "shop");
  const list = viewer.root.getByRole("listbox", { name: "Instructions" });
  const size = await list
    .getByRole("option")
    .first()
    .getAttribute("aria-setsize");
  expect(await list.getByRole("option").count()).toBeLessThan(Number(size) / 2);
  await expect(list.locator("[aria-current]")).toBeInViewport();
  await list.press("End");
  await expect(list.locator(`[aria-posinset="${size}"]`)).toBeInViewport();
  await list.press("Home");
  await expect(viewer.instruction(0)).toBeInViewport();
  await viewer.press("n");
  await expect(list.locator("[aria-current]")).toBeInViewport();
});

test("the call stack crosses contracts and files", async ({ page }) => {
  const viewer = await open(page, "shop");
  await expect(viewer.calls).toHaveText([
    /check\(held: 130\) Till.sol:12/,
    /take\(from: 0x.*, sum: 70\) Till.sol:8/,
    /Till call will fail/,
    /buy\(price: 70\) Shop.sol:10/,
    /Shop call/,
  ]);
  await expect(viewer.value("cash")).toContainText("cash 130");
  const file = viewer.root.getByLabel("File");
  await file.selectOption("Shop.sol");
  await expect(viewer.line(3)).toContainText("contract Shop");
  await viewer.press("n");
  await expect(viewer.line(1)).toContainText("contract Till");

  await viewer.calls.nth(3).click();
  await expect(viewer.pane("variables")).toContainText(
    "as they were at the call",
  );
  await expect(
    viewer.root.getByRole("list", { name: "Immutables" }),
  ).toContainText("till 0x");
  expect(await viewer.marked()).toBe("till.take(msg.sender, price)");
  await viewer
    .value("sales/0")
    .getByRole("button", { name: /definition/ })
    .click();
  await expect
    .poll(() => viewer.marked("[data-linked]"))
    .toContain("enum Outcome");

  // These steps remove the button that has the focus.
  await viewer.calls.first().click();
  await viewer.press("u");
  await expect(viewer.status).toContainText("buy, Shop.sol:10");
  await viewer.press("e");
  await expect(viewer.value("sales/1")).toContainText("Refused changed");
});

test("inlined calls and tail calls are marked", async ({ page }) => {
  let viewer = await open(page, "inlining");
  await viewer.press("n");
  await expect(viewer.calls).toHaveText([/^swap/, /^Pool/]);
  await viewer.press(..."nnn");
  await expect(viewer.calls).toHaveText([
    /^half\(x: 0xc\) inlined/,
    /^feeOn\(sum: 0xc\) inlined/,
    /^swap/,
    /^Pool/,
  ]);
  await viewer.press("n");
  await expect(
    viewer.root.getByRole("list", { name: "Operands" }),
  ).toContainText("return data 0x6");

  viewer = partsOf(page, "tail-calls");
  await viewer.click("Step through it");
  await expect(viewer.calls).toHaveText([
    /^gcd\(a: 0x6, b: 0x3\) tail call from gcd/,
    /^run/,
    /^Euclid/,
  ]);
});

test("the tabs show the machine, the context and the keys", async ({
  page,
}) => {
  const viewer = await open(page, "variables");
  await viewer.press("e");
  const word = (digits) => digits.padStart(64, "0");
  await expect(await viewer.tab("Storage")).toContainText(
    `0x0${word("5")} changed`,
  );
  await expect(await viewer.tab("Memory")).toContainText(
    `0xe0${word("4")} changed`,
  );
  await expect((await viewer.tab("Stack")).locator("tbody td")).toHaveText([
    /03/,
    word("80"),
    word("3"),
  ]);
  await expect(await viewer.tab("Transient")).toHaveText(
    "No slot has been written.",
  );
  await viewer.press("ArrowRight");
  await expect(
    viewer.root.getByRole("tabpanel", { name: "Calldata" }),
  ).toContainText("0x2000000003");
  await expect(await viewer.tab("Context")).toContainText(
    /return:\s*identifier: fill/,
  );
  await expect(await viewer.tab("Keys")).toContainText("Step over");
});

test("a variable opens in the explainer with the state of its step", async ({
  page,
  context,
}) => {
  const viewer = await open(page, "shop");
  const opening = context.waitForEvent("page");
  await viewer.root
    .getByRole("button", { name: /Explain the pointer of \[0x/ })
    .click();
  const explainer = await opening;
  await expect(explainer).toHaveURL(/\/playground\/pointer/);
  await expect(explainer.getByRole("main")).toContainText("0x0000000000000082");
});

const LONG = `contract Long {
  uint[] squares;
  string name = "<img src=x>";
  function fill() external {
    for (uint i = 0; i < 400; i++) squares.push(i * i);
    assembly {
      mstore(0, 0x60025f8160095f39f35f00)
      pop(call(gas(), create(0, 21, 11), 0, 0, 0, 0, 0))
    }
  }
}
// ----
// fill() ->
`;

test("a long trace of the reader's own has pages, and code without a program", async ({
  page,
}) => {
  await visit(page, "/playground/solidity");
  await replaceText(page.locator(".cm-content").first(), LONG);
  await page.getByRole("button", { name: "Compile and run" }).click();
  const viewer = partsOf(page);
  await expect(viewer.status).toContainText(/of 1\d\d,\d{3}: fill/, {
    timeout: 90_000,
  });
  await expect(viewer.value("name")).toContainText('"<img src=x>"');

  await viewer.line(6).getByTitle("Set a breakpoint").click();
  await viewer.press("c");
  await viewer.click("Last page of squares");
  await expect(viewer.value("squares/399")).toContainText(
    "[399] 159201 changed",
  );
  const storage = await viewer.tab("Storage");
  await viewer.click("Last page of storage");
  await expect(storage).toContainText("Showing rows 384 to 401 of 402");

  // The instructions give way to a note, and the keys go on working.
  await viewer.root.getByRole("listbox", { name: "Instructions" }).focus();
  while (!/unknown code/.test(await viewer.status.textContent())) {
    await expect(viewer.status).toContainText("Next is");
    await viewer.press("n");
  }
  await expect(viewer.pane("instructions")).toContainText(
    "Next is PUSH1, at offset 0",
  );
  await viewer.press("n");
  await expect(viewer.pane("instructions")).toContainText(
    "Next is PUSH0, at offset 2",
  );

  await expectAccessible(page, '[aria-label="Debugger"]');
});

test("a download that fails can be tried again", async ({
  page,
  context,
  expectedErrors,
}) => {
  expectedErrors.push(/Failed to load resource|ERR_FAILED/);
  await visit(page, GUIDE);
  const viewer = partsOf(page, "variables");
  await context.route("**/*.js", (route) => route.abort());
  await viewer.root.getByText("Step through it").click();
  await expect(viewer.root.getByRole("alert")).toContainText(
    "could not be downloaded",
  );
  await context.unroute("**/*.js");
  await viewer.click("Try again");
  await expect(viewer.status).toContainText("Squares.sol:7");
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 360],
  ["dark", 360],
] as const) {
  test(`axe finds nothing: ${colorScheme}, ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    const viewer = await open(page, "shop");
    await viewer.line(6).getByTitle("Set a breakpoint").click();
    await viewer.press("Shift+C");
    for (const tab of ["Storage", "Context", "Breakpoints", "Keys"]) {
      await viewer.tab(tab);
      await expectAccessible(
        page,
        tab === "Storage" ? '[data-widget="program"]' : '[data-pane="details"]',
      );
    }
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth),
    ).toBeLessThanOrEqual(width);
  });
}
