import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

async function faultsOf(filePath, specifier) {
  const text = `export type { X } from "${specifier}";\n`;
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.map(({ message }) => message).join("\n");
}

test.each([
  ["src/reference/pointers/new.ts", "../format/index.ts"],
  ["src/components/views/New.tsx", "../ui/Button.tsx"],
  ["examples/pebble/new.ts", "ethdebug-handbook/format"],
])("%s may import %s", async (file, specifier) => {
  expect(await faultsOf(file, specifier)).toBe("");
});

test.each([
  ["src/reference/format/new.ts", "../pointers/index.ts", "may not import"],
  [
    "src/reference/values/new.ts",
    "ethdebug-handbook/programs",
    "may not import",
  ],
  [
    "src/reference/solidity/new.ts",
    "../../models/workers.ts",
    "may not import",
  ],
  ["src/models/new.ts", "@site/src/components/ui/Button.tsx", "may not import"],
  ["src/models/new.ts", "react", "React"],
  ["src/components/ui/New.tsx", "../views/Viewer/index.tsx", "may not import"],
  ["src/plugins/new.ts", "../components/ui/Button.tsx", "may not import"],
  ["src/stray/new.ts", "../models/workers.ts", "Add this file's folder"],
  [
    "src/reference/pointers/scope.ts",
    "./generate.ts",
    "scope.ts → src/reference/pointers/generate.ts → src/reference/pointers/scope.ts",
  ],
])("%s may not import %s", async (file, specifier, fault) => {
  expect(await faultsOf(file, specifier)).toContain(fault);
});
