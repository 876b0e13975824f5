// The page prints these transcripts. After a change, `vitest -u` writes them again.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { LATEST_VERSION } from "../../src/reference/format/index.ts";
import { files, filesOf, KIND_NAMES } from "../files.ts";

const hasPython = spawnSync("python3", ["--version"]).status === 0;

test("the page downloads a file that is published", () => {
  const page = fs.readFileSync("src/pages/conformance/running.mdx", "utf8");
  const [, path] = /^curl .*\/conformance\/(\S+)\.json$/m.exec(page);
  expect(files[path]).toEqual(filesOf(LATEST_VERSION).values);
});

describe.skipIf(!hasPython)("the Python runner (needs python3)", () => {
  let folder: string;
  const write = (name, text) => fs.writeFileSync(join(folder, name), text);
  const shell = (line) =>
    spawnSync(line, { shell: true, cwd: folder, encoding: "utf8" });

  beforeEach(() => {
    folder = fs.mkdtempSync(join(tmpdir(), "vectors-"));
    fs.cpSync(import.meta.dirname, folder, { recursive: true });
    for (const [kind, file] of Object.entries(filesOf(LATEST_VERSION)))
      write(`${kind}.json`, JSON.stringify(file));
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  const RUN = "python3 run_vectors.py values.json my_decoder.py";

  test.each([
    ["passing", [[`${RUN} --only integer/`, 0]]],
    ["failing", [[`${RUN} --only invalid/uint-padding`, 1]]],
    [
      "known",
      [
        ["echo narrow/address narrow/bytes > known.txt", 0],
        [`${RUN} --only narrow/ --known known.txt`, 0],
      ],
    ],
  ])("prints the transcript %s", async (name, steps) => {
    const parts = steps.map(([line, exitCode]) => {
      const { status, stdout, stderr } = shell(line);
      expect({ status, stderr }).toEqual({ status: exitCode, stderr: "" });
      return `$ ${line}\n${stdout}`;
    });
    await expect(parts.join("")).toMatchFileSnapshot(`printed/${name}.txt`);
  });

  /** The last line of a run in which `run` has this body. */
  function summary(kind, body, flags = "") {
    write("fake.py", `def run(vector, version):\n    ${body}\n`);
    const { stdout } = shell(
      `python3 run_vectors.py ${kind}.json fake.py ${flags}`,
    );
    return stdout.trim().split(/\r?\n/).at(-1);
  }
  const counts = (passed, failed) =>
    `${passed} passed, ${failed} failed, 0 known to fail`;
  const vectorsOf = (kind) => filesOf(LATEST_VERSION)[kind].vectors;

  test.each(KIND_NAMES)("tells right from wrong results for %s", (kind) => {
    const { length } = vectorsOf(kind);
    expect(
      summary(kind, 'return vector.get("expected", vector.get("valid"))'),
    ).toBe(counts(length, 0));
    expect(summary(kind, "return None")).toBe(counts(0, length));
  });

  test("lets the code import the files beside it, wherever it is", () => {
    fs.mkdirSync(join(folder, "mine"));
    write("mine/answer.py", "ANSWER = True\n");
    write(
      "mine/main.py",
      "from answer import ANSWER\nrun = lambda vector, version: ANSWER\n",
    );
    const { stdout } = shell(
      "python3 run_vectors.py values.json mine/main.py --only kind/true",
    );
    expect(stdout.trim()).toBe(counts(1, 0));
  });

  test("does not take 1 for true", () => {
    expect(summary("values", "return 1", "--only kind/true")).toBe(
      counts(0, 1),
    );
  });

  test("compares a pointer's error code only if one is given", () => {
    const only = "--only stack/popped";
    expect(summary("pointers", 'return {"outcome": "failing"}', only)).toBe(
      counts(1, 0),
    );
    expect(
      summary("pointers", 'return {"outcome": "failing", "error": "x"}', only),
    ).toBe(counts(0, 1));
  });

  test("compares only the fields that a program's step expects", () => {
    const { length } = vectorsOf("programs");
    const steps = (fields) =>
      `return [${fields} for step in vector["expected"]]`;
    expect(summary("programs", steps('{"more": 1, **step}'))).toBe(
      counts(length, 0),
    );
    expect(summary("programs", steps("{}"))).toBe(counts(0, length));
  });

  test("can skip rulings", () => {
    const required = vectorsOf("values").filter(
      ({ basis }) => basis === "format",
    );
    expect(summary("values", "return None", "--skip-rulings")).toBe(
      counts(0, required.length),
    );
  });

  test("fails on a known failure that passes, and on an empty selection", () => {
    write("known.txt", "integer/zero\n");
    expect(shell(`${RUN} --only integer/ --known known.txt`)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/integer\/zero.*\s+passes now/),
    });
    expect(shell(`${RUN} --only nothing/`).status).toBe(2);
  });
});
