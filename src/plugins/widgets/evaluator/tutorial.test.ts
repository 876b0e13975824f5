import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { Project } from "ts-morph";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundleSchema } from "../../../reference/format/index.ts";
import { buildListings } from "../../listings/listing.ts";
import { readCatalog } from "../../listings/catalog.ts";
import {
  EVALUATOR,
  pointerVectors,
  sourcesByStep,
  tutorialFiles,
} from "./tutorial.ts";

const sources = sourcesByStep();
const progress = Object.values(tutorialFiles()["progress.json"]);
const finished = readFileSync(EVALUATOR, "utf8");

test("the last step is the evaluator, of about 250 lines of code", () => {
  expect(Object.values(sources).at(-1)).toBe(finished);
  const code = finished
    .split("\n")
    .filter((line) => !/^\s*(\/[/*]|$)/.test(line));
  expect(code.length).toBeLessThan(275);
});

test("each step passes more vectors than the one before, and the last passes all", () => {
  const counts = progress.map(({ scores }) => scores[0].all.passed);
  expect(counts).toEqual([...new Set(counts)].sort((a, b) => a - b));
  for (const { all } of progress.at(-1).scores)
    expect(all.passed).toBe(all.total);
});

test("each step's code is free of type errors", () => {
  const project = new Project({
    tsConfigFilePath: "tsconfig.json",
    skipAddingFilesFromTsConfig: true,
    compilerOptions: { types: [] },
  });
  const files = Object.entries(sources).map(([step, text]) =>
    project.createSourceFile(`examples/evaluator/after-${step}.ts`, text),
  );
  const checker = project.getProgram();
  const errors = files.flatMap((file) => checker.getSemanticDiagnostics(file));
  expect(project.formatDiagnosticsWithColorAndContext(errors)).toBe("");
});

test("the pages show every line of code once, but for the lines around a change", async () => {
  const workspace = { root: resolve("."), watchFile() {}, watchFolder() {} };
  const requests = (await readCatalog(workspace)).filter(
    ({ file, name, step, extract }) =>
      file === EVALUATOR && (name || step || extract),
  );
  const listings = await buildListings(workspace, "page.mdx", requests);
  const shown = listings.flatMap(({ lines }, index) => {
    const { name, step } = requests[index];
    return lines
      .filter(({ added }) => added || name || !step)
      .map(({ number }) => number);
  });
  const lines = finished.split("\n");
  const faults = lines.filter(
    (line, index) =>
      line &&
      !line.startsWith("//") &&
      shown.filter((number) => number === index + 1).length !== 1,
  );
  expect(faults).toEqual([]);
});

describe("main.ts, in a folder set up as the tutorial says", () => {
  function runMain(source, file) {
    // Inside the project, so that its packages are found.
    mkdirSync("node_modules/.cache", { recursive: true });
    const folder = mkdtempSync(resolve("node_modules/.cache/evaluator-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const save = (name, value) =>
      writeFileSync(join(folder, name), JSON.stringify(value));
    for (const name of ["main.ts", "run.ts"])
      cpSync(`examples/evaluator/${name}`, join(folder, name));
    writeFileSync(join(folder, "evaluator.ts"), source);
    save("package.json", { type: "module" });
    save("pointers.json", file);
    save(
      "pointer.json",
      bundleSchema("ethdebug/format/pointer", { version: file.formatVersion }),
    );
    const { status, stdout } = spawnSync(
      process.execPath,
      ["--import", "tsx", "main.ts"],
      { cwd: folder, encoding: "utf8" },
    );
    return { status, lines: stdout.trimEnd().split("\n") };
  }

  test("gives the page's count after the first step, and names the rest", () => {
    const { passed, total } = progress[0].scores[0].all;
    const { status, lines } = runMain(sources.regions, pointerVectors()[0]);
    expect(lines.at(-1)).toBe(`${passed} of ${total} vectors pass`);
    expect(lines).toHaveLength(total - passed + 1);
    expect(status).toBe(1);
  });

  test.each(pointerVectors())("passes $formatVersion at the end", (file) => {
    const { length } = file.vectors;
    expect(runMain(finished, file)).toEqual({
      status: 0,
      lines: [`${length} of ${length} vectors pass`],
    });
  });
});
