// The guide prints these transcripts. After a change to a command, `vitest -u` writes them again.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { parse } from "yaml";
import { validate } from "ethdebug-handbook/format";
import resources from "./resources.json";

const COMMANDS = {
  "ethdebug-handbook": resolve("dist/cli/main.js"),
  solcjs: resolve("node_modules/solc/solc.js"),
};

let folder: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "guide-"));
  fs.cpSync(import.meta.dirname, folder, { recursive: true });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

/** Runs a line as the guide has it, with this project's own builds for `npx`. */
function shell(line: string) {
  const command = line.replace(
    /npx ([\w-]+)/g,
    (_, name: keyof typeof COMMANDS) =>
      `"${process.execPath}" "${COMMANDS[name]}"`,
  );
  return spawnSync(command, { shell: true, cwd: folder, encoding: "utf8" });
}

async function expectTranscript(
  name: string,
  steps: [line: string, exitCode: number][],
) {
  const parts = steps.map(([line, exitCode]) => {
    const { status, stdout, stderr } = shell(line);
    expect({ status, stderr }).toEqual({ status: exitCode, stderr: "" });
    return `$ ${line}\n${stdout}`;
  });
  await expect(parts.join("")).toMatchFileSnapshot(`printed/${name}.txt`);
}

test("the files that are shown as passing pass", () => {
  const { stdout } = shell(
    "npx ethdebug-handbook test Outputs.sol Syntax.sol Events.sol",
  );
  expect(stdout).toBe(
    "PASS Outputs.sol\nPASS Syntax.sol\nPASS Events.sol\n3 passed, 0 failed\n",
  );
});

test("test", () =>
  expectTranscript("test", [
    ["npx ethdebug-handbook test Vault.sol Stale.sol", 1],
  ]));

test("solc's preamble", () =>
  expectTranscript("preamble", [
    ["npx ethdebug-handbook test Preamble.sol", 0],
  ]));

test("--update", () =>
  expectTranscript("update", [
    ["npx ethdebug-handbook test --update Stale.sol", 0],
    ["tail -n 3 Stale.sol", 0],
  ]));

test("state", () =>
  expectTranscript("state", [
    ["npx ethdebug-handbook state Vault.sol", 0],
    ["npx ethdebug-handbook state --json Vault.sol", 0],
  ]));

test("check", () =>
  expectTranscript("check", [
    ["npx solcjs --standard-json < input.json > output.json", 0],
    ["npx ethdebug-handbook check output.json", 0],
  ]));

test("check finds what the schemas do not", async () => {
  expect(validate("ethdebug/format/info/resources", resources).valid).toBe(
    true,
  );
  await expectTranscript("check-faults", [
    ["npx ethdebug-handbook check resources.json", 1],
  ]);
});

test("the workflow passes, until it meets a stale test file", () => {
  const workflow = parse(fs.readFileSync(join(folder, "workflow.yml"), "utf8"));
  const lines: string[] = workflow.jobs.ethdebug.steps
    .map(({ run = "" }) => run)
    .filter((line: string) => line.startsWith("npx "));
  const addTest = (name: string) =>
    fs.cpSync(join(folder, name), join(folder, "test", name));
  addTest("Vault.sol");
  expect(lines.map((line) => shell(line).status)).toEqual([0, 0, 0]);
  addTest("Stale.sol");
  expect(shell(lines[2]).status).toBe(1);
});
