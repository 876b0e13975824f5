import { expect, replaceText, visit } from "./test.ts";

export const ROUTE = "/playground/solidity";

/** The parts of the Solidity playground, by their accessible names. */
export function solidityParts(page) {
  const button = (name, root = page) =>
    root.getByRole("button", { name, exact: true });
  const source = page.getByRole("textbox", { name: /^Source of/ });
  const progress = page.getByRole("status", { name: "Progress" });
  const viewer = page.getByRole("group", { name: "Debugger" });
  return {
    button,
    source,
    progress,
    viewer,
    variables: viewer.getByRole("group", { name: "Variables" }).first(),
    slider: viewer.getByRole("slider"),
    files: page.getByRole("group", { name: "Files" }).getByRole("button"),
    preset: page.getByRole("combobox", { name: "Preset" }),
    optimizer: page.getByRole("checkbox", { name: "Optimizer" }),
    form: page.getByRole("form", { name: "New call" }),
    rows: page.getByRole("list", { name: "Results" }).getByRole("listitem"),
    problems: page
      .getByRole("list", { name: "Problems" })
      .getByRole("listitem"),
    write: (text) => replaceText(source, text),
    run: () => button("Compile and run").click(),
    reports: (text, options?) => expect(progress).toHaveText(text, options),
  };
}

export async function openSolidity(page, suffix = "") {
  await page.goto("about:blank");
  await visit(page, ROUTE + suffix);
  const parts = solidityParts(page);
  await parts.source.waitFor();
  return parts;
}

/** What a short editor holds, with its line ends. */
export async function expectText(editor, text) {
  await expect
    .poll(async () =>
      (await editor.locator(".cm-line").allTextContents()).join("\n"),
    )
    .toBe(text);
}
