// Starting the compiler takes seconds, so each test does much with one start.
import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/accessibility.ts";
import { expectText, openSolidity } from "./support/solidity.ts";
import { expect, test } from "./support/test.ts";

const COMPILER = "**/soljson.js";

async function downloaded(page, button) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button.click(),
  ]);
  return readFileSync(await download.path(), "utf8");
}

const upload = (page, name, buffer) =>
  page
    .locator('main input[type="file"]')
    .setInputFiles({ name, buffer, mimeType: "text/plain" });

test("the compiler is fetched once, on first use, and each preset shows decoded state", async ({
  page,
}) => {
  const fetched = [];
  page.on("request", (request) => {
    if (request.url().endsWith("soljson.js")) fetched.push(request.url());
  });
  const ui = await openSolidity(page);
  await ui.source.press("End");
  expect(fetched).toEqual([]);
  await ui.run();

  for (const [id, lines, call, state] of [
    ["packed-storage", 4, "read(degrees: 31)", /mode.*Cool.*readings.*-5.*31/s],
    ["strings", 4, "rename(", /birds of the salt meadow/],
    ["nested-mappings", 5, "record(", /algebra.*best.*91/s],
    ["token", 4, "transfer(", /0B0b\]\s*40.*totalSupply\s*1000/s],
    ["revert", 5, "order(count: 8)", /stock\s*7.*orders\s*1/s],
    ["two-contracts", 2, "admit(people: 5)", /groups.*2.*5/s],
    ["test-file", 6, "raised()", /raised\s*true/],
  ]) {
    if (id !== "packed-storage") await ui.preset.selectOption(id);
    await expect(ui.rows.last()).toContainText(call);
    await ui.reports(`Compiled. ${lines} lines passed.`);
    await expect(page.getByText("Recording…")).toBeHidden();
    await ui.slider.press("End");
    await expect(ui.variables).toContainText(state);
  }
  expect(fetched).toEqual([
    expect.stringMatching(/\/assets\/solc-[\d.]+-[\da-f]{16}\//),
  ]);
});

test("calls from the form and typed calls are decoded, written down, and stepped through", async ({
  page,
}) => {
  const ui = await openSolidity(page);
  await ui.write(`contract C {
  event Set(string text); error Big(uint size);
  string public text;
  constructor(string memory first) { text = first; }
  function set(string memory to) public payable returns (uint paid) { text = to; emit Set(to); return msg.value; }
  function test(uint x) public pure { require(x != 1, "<b>one</b>"); if (x > 9) revert Big(x); x - 1; }
}`);
  await ui.run();
  await expect(ui.rows).toContainText(["constructor takes arguments"]);
  await expect(ui.form.getByRole("combobox")).toHaveValue("constructor");
  const call = async (choice, fields, verb = "Call") => {
    await ui.form.getByRole("combobox").selectOption(choice);
    for (const [name, text] of Object.entries(fields))
      await ui.form.getByRole("textbox", { name }).fill(text);
    await ui.button(verb, ui.form).click();
  };

  await call("constructor", { first: "old" }, "Deploy");
  await ui.reports("Compiled. 1 line passed.");
  await call("set(string)", { "to string": "né 🙂", Ether: "3 gwei" });
  await ui.reports("Compiled. 2 lines passed.");
  await expect(ui.rows.last()).toContainText("returned paid: 3000000000");
  await expect(ui.rows.last()).toContainText('emitted Set(text: "né 🙂")');
  await expect(ui.source).toContainText("-> 3000000000");

  await call("test(uint256)", { x: "-1" });
  await expect(ui.form.getByRole("alert")).toContainText("x: ");
  await call("typed", { "Call line": "test(uint256) 1" });
  await expect(ui.form.getByRole("alert")).toContainText('expected "->"');
  for (const [x, reason] of [
    [0, "Panic(0x11): Arithmetic operation resulted in underflow or overflow."],
    [1, 'Error("<b>one</b>")'],
    [10, "Big(size: 10)"],
  ]) {
    await call("typed", { "Call line": `test(uint256): ${x}` });
    await expect(ui.rows.last()).toContainText(`reverted: ${reason}`);
  }
  await ui.reports("Compiled. 5 lines passed.");

  await ui.button("Step through Deploy C").click();
  await expect(ui.viewer).toContainText("creation code");
  await expect(ui.viewer).toBeFocused();
  await expect(ui.slider).toBeInViewport();
  await ui.slider.press("End");
  await expect(ui.variables).toContainText('"old"');
});

test("a test file's lines are marked, and the ethdebug output is browsed and saved", async ({
  page,
}) => {
  const text = `contract C { uint public x = 2; }
// ----
// x() -> 2
// x() -> 3
// C.runtime.environment: call
// .compilation.sources | length: "1"
// ~ emit E()
`;
  const ui = await openSolidity(page);
  await upload(
    page,
    "c.sol",
    Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  await ui.reports("Compiled. 2 lines passed, 2 lines failed, 1 line skipped.");
  await expect(ui.rows).toHaveText([
    /Deploy C/,
    /Line 3 passed/,
    /expected3obtained2Line 4 failed/,
    /Line 5 passed/,
    /expected.*"1".*obtained.*1.*Line 6 failed/,
    /Line 7 skipped/,
  ]);
  await expect(page.locator('[class*="cm-verdict-"]')).toHaveText([
    "✓",
    "✗",
    "✓",
    "✗",
    "–",
  ]);
  await ui.button("Expect what was obtained").first().click();
  await ui.reports("Compiled. 3 lines passed, 1 line failed, 1 line skipped.");
  expect(await downloaded(page, ui.button("Save this file"))).toBe(
    text.replace("-> 3", "-> 2"),
  );

  await ui.button("ethdebug output").click();
  for (const [title, words] of [
    ["Emitted by solc", "pointer templates"],
    ["Derived by this site", "State variables"],
    ["Not known", "Local variables"],
  ])
    await expect(page.getByRole("region", { name: title })).toContainText(
      words,
    );
  const info = JSON.parse(
    await downloaded(page, ui.button("Download ethdebug-info.json")),
  );
  const { length } = info.programs[1].instructions;
  const tree = page.getByRole("group", { name: "ethdebug-info.json" });
  await expect(tree.getByRole("listitem")).toHaveCount(
    Object.keys(info).length,
  );
  for (const key of [/^programs/, /^1 /, /^instructions/])
    await tree.locator("summary").filter({ hasText: key }).click();
  const instructions = tree
    .locator("summary")
    .filter({ hasText: /^\d+ \{offset/ });
  await expect(instructions).toHaveCount(100);
  await ui.button(`Show more (${length - 100} left)`).click();
  await expect(instructions).toHaveCount(Math.min(length, 200));
  await ui.button("solc’s own output").click();
  const output = JSON.parse(
    await downloaded(page, ui.button("Download solc-output.json")),
  );
  expect(output.ethdebug.resources.pointers).toEqual(info.pointers);

  await upload(
    page,
    "picture.sol",
    Buffer.from([0x89, 0x50, 0, 0, 0, 0xff, 0xfe]),
  );
  await expect(page.locator("main").getByRole("alert")).toContainText(
    "picture.sol: ",
  );
  await expect(ui.files).toHaveText(["c.sol"]);
});

test("solc's preamble and an argument that does not fit are told of", async ({
  page,
}) => {
  const source = (
    mutability,
  ) => `contract C { function f(uint8 x) public ${mutability} {} }
// ----
// C.instructions[0].context.code.range.offset: 59
`;
  const ui = await openSolidity(page);
  await ui.write(source("payable"));
  await ui.run();
  await ui.reports("Compiled. 1 line passed.");
  await expect(
    page.getByRole("group", { name: "Outcome" }).getByRole("note"),
  ).toContainText("is read with solc's preamble");
  await expectAccessible(page, "main");

  const field = (name) => ui.form.getByRole("textbox", { name });
  await field("x uint8").fill("300");
  await field("Ether").fill("5");
  await ui.button("Call", ui.form).click();
  await expect(ui.form.getByRole("alert")).toContainText("holds 0 to 255");

  await ui.write(source("pure"));
  await expect(field("Ether")).toBeHidden();
  await field("x uint8").fill("3");
  await ui.button("Call", ui.form).click();
  await ui.reports("Compiled. 2 lines passed.");
  await expect(ui.source).toContainText("// f(uint8): 3");

  await ui.form.getByRole("combobox").selectOption("typed");
  await field("Call line").fill("f(uint8): 300");
  await ui.button("Call", ui.form).click();
  await ui.reports("Compiled. 3 lines passed.");
  await expect(ui.rows.last()).toContainText("x: 300 does not fit uint8");
});

test("files are added, renamed and removed, and errors are shown in place", async ({
  page,
}) => {
  const ui = await openSolidity(page);
  await ui.write('import "./B.sol";\ncontract A is B {}');
  await ui.run();
  await ui.reports("Not run: 1 error.");
  await expect(ui.problems).toContainText([
    "Add a file with exactly that name",
  ]);

  await ui.button("Add a file").click();
  const name = page.getByLabel("File name");
  await name.fill("Thermostat.sol");
  await name.press("Enter");
  await expect(page.locator("main").getByRole("alert")).toContainText(
    "already a file",
  );
  await name.fill("B.sol");
  await name.press("Enter");
  await ui.write("// é\ncontract B { /* 🙂 */ uint x = nope; }");
  await ui.files.first().click();
  await ui.button("B.sol:2:32").click();
  await expect(ui.source).toBeFocused();
  await expect(ui.source.locator(".cm-lintRange-error")).toHaveText("nope");
  await expect(ui.files).toHaveText(["Thermostat.sol main", "B.sol errors"]);

  await ui.write("contract B { uint transient x; }");
  await expect(ui.rows).toContainText(["Deploy A"]);
  await ui.button("Remove B.sol").click();
  await ui.reports("Not run: 1 error.");
  await ui.button("Undo").click();
  await ui.button("Make main").click();
  await expect(ui.rows).toContainText(["Deploy B"]);
  await page.getByLabel("EVM version").selectOption("paris");
  await expect(ui.problems).toContainText([/transient storage/i]);

  await page.getByLabel("EVM version").selectOption("osaka");
  await ui.write(
    `contract B { uint x = ${"(".repeat(900)}1${")".repeat(900)}; }`,
  );
  await expect(ui.problems).toContainText([
    "The compiler crashed on Thermostat.sol or B.sol: it ran out of stack",
  ]);
  const names = Array.from({ length: 20 }, (_, index) => `a${index}`);
  await ui.write(
    `contract B { function f(uint ${names.join(", uint ")}) public pure returns (uint) { return ${names.join(" + ")}; } }`,
  );
  await expect(ui.problems).toContainText(["Stack too deep"]);
  await ui.optimizer.check();
  await expect(ui.rows).toContainText(["Deploy B"]);
  await expect(
    page.getByText("solc emits ethdebug data for optimized code"),
  ).toBeVisible();
});

test("an endless loop meets a limit, is stopped, or gives way to a newer edit", async ({
  page,
}) => {
  const looping = (calls) =>
    `contract C { function spin() public pure { while (true) {} } }\n// ----${"\n// spin()".repeat(calls)}`;
  const ui = await openSolidity(page);
  await ui.write(looping(1));
  await ui.run();
  await ui.reports("Compiled. 1 line failed.", { timeout: 90_000 });
  await expect(ui.rows.last()).toContainText("is there an endless loop?");
  await expect(ui.slider).toHaveAttribute("max", "500000");
  await expect(page.getByText("Only the first 500,000 steps")).toBeVisible();

  // These would take far longer than the test may.
  await ui.write(looping(1000));
  await ui.reports("Running the calls…");
  await ui.write("contract Newer {}");
  await ui.reports("Compiled.");
  await expect(ui.rows).toContainText(["Deploy Newer"]);

  await ui.write(looping(1000));
  await ui.reports("Running the calls…");
  await ui.button("Stop").click();
  await ui.reports("Stopped. Your text is kept.");
  await expect.poll(() => page.workers().length).toBe(0);
  expect(await downloaded(page, ui.button("Save this file"))).toBe(
    looping(1000),
  );
});

test("a download that fails or stalls is explained, and only the newest text is run", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/Failed to load resource/);
  const ui = await openSolidity(page);
  await ui.write("contract First {}");
  const start = page.getByRole("button", {
    name: /^(Compile and run|Try again)$/,
  });
  for (const [answer, reason] of [
    [(route) => route.abort(), "the connection failed"],
    [(route) => route.fulfill({ status: 503 }), "the server answered 503"],
    [(route) => route.fulfill({ body: "Sign in" }), "7 bytes came instead of"],
  ]) {
    await page.route(COMPILER, answer, { times: 1 });
    await start.click();
    await expect(page.locator("main").getByRole("alert")).toContainText(reason);
  }
  await page.route(COMPILER, () => {}, { times: 1 });
  await start.click();
  await expect(page.getByRole("progressbar")).toHaveAttribute(
    "max",
    String(readFileSync("node_modules/solc/soljson.js").length),
  );
  await ui.button("Stop").click();
  await ui.reports("Stopped. Your text is kept.");
  await expectText(ui.source, "contract First {}");

  await start.click();
  await ui.reports("Compiling…");
  await ui.write("contract Second {}");
  await ui.reports("Compiled.");
  await expect(ui.rows).toContainText(["Deploy Second"]);
});

test("every view passes axe in both themes, and fits a phone", async ({
  page,
}) => {
  async function audit() {
    for (const [colorScheme, width] of [
      ["dark", 360],
      ["light", 1280],
    ]) {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await page.setViewportSize({ width, height: 900 });
      await expect(page.locator("html")).toHaveAttribute(
        "data-theme",
        colorScheme,
      );
      await expectAccessible(page, "main");
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth),
      ).toBeLessThanOrEqual(width);
    }
  }
  const ui = await openSolidity(page, "?preset=token");
  await audit();
  await ui.write(
    "contract C { event E(address a); uint s; function f(uint x) public returns (uint) { emit E(msg.sender); return 1; } }\n// ----\n// f(uint256): 1 -> 1\n// f(uint256): 1 -> 2\n// g()",
  );
  await ui.run();
  await ui.reports("Compiled with 1 warning. 1 line passed, 2 lines failed.");
  await ui.slider.waitFor();
  await audit();
  await ui.button("ethdebug output").click();
  await page.locator("main summary").first().click();
  await ui.button("Rename Token.sol").click();
  await audit();
  await ui.write("contract {");
  await ui.reports("Not run: 1 error.");
  await audit();
});
