// Runs `check` and `upgrade` as users do: as processes, from `dist/`.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import samples from "../../.generated/checker/samples.json";

const MAIN = resolve("dist/cli/main.js");
const folder = fs.mkdtempSync(join(tmpdir(), "check-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function write(name: string, content: string | Buffer): string {
  fs.writeFileSync(join(folder, name), content);
  return name;
}

function run(args: string[], input: string | Buffer = "", node: string[] = []) {
  const options = { cwd: folder, input, encoding: "utf8" } as const;
  return spawnSync(process.execPath, [...node, MAIN, ...args], options);
}

/** The streams are pipes, which claim to be terminals. */
const TERMINAL = [
  "--import",
  "data:text/javascript,process.stdout.isTTY=process.stderr.isTTY=true;process.env.TERM='xterm'",
];

const linesOf = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
const utf16 = (text: string): Buffer =>
  Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");

const GOOD = "location: storage\nslot: 0\n";
const BAD =
  '{\n  "location": "storage",\n  "slot": { "~keccak256": [1, 2] }\n}\n';
const OLD = "# $sum\nlocation: storage\nslot: { $sum: [1, $wordsize] }\n";
const NEW = "# $sum\nlocation: storage\nslot: { ~sum: [1, ~wordsize] }\n";
const good = write("good.yaml", GOOD);
const bad = write("bad.json", BAD);

describe("check", () => {
  it("tells what solc's output is, and exits with 0", () => {
    const { status, stdout, stderr } = run(["check", "-"], samples[0].text);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toMatch(
      /^-: valid, no problems\n {2}found: .*solc 0\.8\.39.*\n {2}format: 0\.1\.0-draft\.2\n/,
    );
    expect(stdout).toMatch(
      /coverage: \d+ instructions in 1 program; \d+ with source ranges \(\d+%\), 0 with variables \(0%\)/,
    );
  });

  it("shows a repeated fault once, with its place, remedy and rule, and exits with 1", () => {
    const { status, stdout } = run(["check", good, bad]);
    expect(status).toBe(1);
    expect(stdout).toContain("bad.json: invalid, 2 errors\n");
    expect(stdout).toMatch(
      /\nbad.json:3:28: error: .* \[bytes-expected]\n {2}at: \/slot\/~0keccak256\/0\n {2}2 times, also at 3:31\n {2}remedy: .+\n {2}rule: .*`~keccak256`.*\n$/,
    );
  });

  it("gives one line of JSON for each file, in order, whatever becomes of it", () => {
    const { status, stdout } = run(
      ["check", "--json", bad, "absent.json", "-", "."],
      GOOD,
    );
    expect(status).toBe(2);
    const lines = linesOf(stdout);
    expect(lines).toMatchObject([
      {
        file: bad,
        valid: false,
        problems: [
          { severity: "error", rule: "bytes-expected", line: 3, count: 2 },
        ],
      },
      {
        file: "absent.json",
        valid: false,
        problems: [{ message: "there is no such file" }],
      },
      { file: "-" },
      { file: ".", valid: false },
    ]);
    expect(lines[2]).toEqual({ file: "-", valid: true, problems: [] });
  });

  it("checks files against each other", () => {
    const { ethdebug, contracts } = JSON.parse(samples[0].text);
    const program = write(
      "program.json",
      JSON.stringify(
        contracts["Tally.sol"].Tally.evm.deployedBytecode.ethdebug,
      ),
    );
    ethdebug.compilation.sources[0].contents = "";
    const compilation = write(
      "compilation.json",
      JSON.stringify(ethdebug.compilation),
    );
    expect(run(["check", program]).status).toBe(0);
    expect(run(["check", program, compilation])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("[range-past-end]"),
    });
  });

  it("reads UTF-16 with a banner as it reads UTF-8", () => {
    const plain = run(["check", "--json", "-"], `\n${BAD}`);
    expect(
      run(["check", "--json", "-"], utf16(`>>> Cannot retry\n${BAD}`)).stdout,
    ).toBe(plain.stdout);
  });

  it.each([
    ["", "empty-input"],
    [BAD.slice(0, 30), "cut-off"],
    ['{"name": "app", "private": true}', "unrecognised-input"],
    [Buffer.from([0x1f, 0x8b, 0, 0, 0xff]), "not-text"],
  ])("exits with 2 for %j", (input, rule) => {
    expect(run(["check", "-"], input)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining(`[${rule}]`),
    });
  });

  it.each([
    "data/hex",
    "ethdebug/format/data/hex",
    "schema:ethdebug/format/data/hex",
  ])("takes --schema %s", (name) => {
    expect(run(["check", "--schema", name, "-"], '"0x1"').status).toBe(0);
    expect(run(["check", "--schema", name, "-"], '"1"').status).toBe(1);
  });

  it.each([
    [["check"], /missing required argument/],
    [
      ["check", "--schema", "pointr", good],
      /nearest names are ethdebug\/format\/pointer,/,
    ],
    [["check", "-", "-"], /only once/],
    [["upgrade", good, bad], /use --write/],
    [["upgrade", "--write", "-"], /not standard input/],
  ])("refuses %j", (args, message) => {
    expect(run(args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });

  it.each(["check", "upgrade"])("%s has --help", (command) => {
    expect(run([command, "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Exit code"),
    });
  });

  it.each([[[]], [["--json"]]])(
    "lets no control character through, with %j",
    (options) => {
      const name = write(
        "\x1b[2J.json",
        '{"location": "stack", "slot": 0, "\\u001b[2J\u009b": 1}',
      );
      const { stdout, stderr } = run(["check", ...options, name, "\x07"]);
      expect(stdout).toContain("unknown-field");
      expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    },
  );

  it("shows progress on a terminal, and clears it", () => {
    const { stderr } = run(["check", good], "", TERMINAL);
    expect(stderr).toMatch(/\[\d+%] checking good.yaml/);
    expect(stderr.endsWith("\r\x1b[K")).toBe(true);
  });
});

describe("upgrade", () => {
  it("prints the result, and leaves the file alone", () => {
    const file = write("old.yaml", OLD);
    expect(run(["upgrade", file])).toMatchObject({
      status: 0,
      stdout: NEW,
      stderr: "old.yaml: 2 terms respelled\n",
    });
    expect(fs.readFileSync(join(folder, file), "utf8")).toBe(OLD);
  });

  it("with --write keeps encoding and mode, and touches only what it changes", () => {
    const [wide, cut] = [
      write("wide.yaml", utf16(OLD)),
      write("cut.json", '{"slot": {"$sum": ['),
    ];
    fs.chmodSync(join(folder, wide), 0o640);
    const inodes = () =>
      [good, cut].map((file) => fs.statSync(join(folder, file)).ino);
    const before = inodes();
    const { status, stdout, stderr } = run([
      "upgrade",
      "--write",
      cut,
      wide,
      good,
    ]);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(
      /^error: cut.json: .*truncated.*\nwide.yaml: 2 terms respelled\ngood.yaml: nothing changed\n$/,
    );
    expect(fs.readFileSync(join(folder, wide))).toEqual(utf16(NEW));
    expect(fs.statSync(join(folder, wide)).mode & 0o777).toBe(0o640);
    expect(inodes()).toEqual(before);
  });

  it("says what it could not mend, and exits with 1", () => {
    const { status, stdout, stderr } = run(
      ["upgrade", "-"],
      OLD.replace("[1,", "[x,"),
    );
    expect({ status, stdout }).toEqual({
      status: 1,
      stdout: NEW.replace("[1,", "[x,"),
    });
    expect(stderr).toMatch(
      /left to mend by hand:\n-:3:16: error: .*\[unknown-variable]/,
    );
  });

  it("escapes control characters for a terminal, but not for a pipe", () => {
    const text = '{"remark": "\u009b2J"}\n';
    expect(run(["upgrade", "-"], text).stdout).toBe(text);
    expect(run(["upgrade", "-"], text, TERMINAL).stdout).toBe(
      '{"remark": "\\u009b2J"}\n',
    );
  });
});

describe("versions", () => {
  const SHADOWING =
    "define: { a: 9 }\nin: { define: { b: a, a: 2 }, in: { location: storage, slot: b } }\n";

  it("check says which one it followed, and takes another", () => {
    const virtual = 'location: virtual\nexpression: "0x01"\n';
    const latest = run(["check", "-"], virtual);
    expect(latest.status).toBe(0);
    expect(latest.stdout).toContain(
      "format: no version stamp, checked as 0.1.0-draft.3",
    );
    expect(
      run(["check", "--format-version", "draft.2", "-"], virtual).status,
    ).toBe(1);
  });

  it("upgrade rewrites a scope only on the way to draft.3", () => {
    expect(run(["upgrade", "-"], SHADOWING).stdout).toBe(SHADOWING);
    const { status, stdout, stderr } = run(
      ["upgrade", "--to", "0.1.0-draft.3", "-"],
      SHADOWING,
    );
    expect({ status, stderr }).toEqual({
      status: 0,
      stderr: "-: 1 scope rewritten\n",
    });
    expect(stdout).toContain(
      "{ define: { a-outer: a }, in: { define: { b: a-outer, a: 2 }",
    );
  });

  it.each([
    [
      "upgrade --to 0.1.0-draft.4",
      "The versions are 0.1.0-draft.2, 0.1.0-draft.3.",
    ],
    ["check --format-version 1", "The versions are"],
    ["upgrade --schema pointer/region/virtual", "It is in 0.1.0-draft.3."],
    [
      "check --format-version draft.2 --schema pointer/scheme/fragment",
      "It is in 0.1.0-draft.3.",
    ],
  ])("%s is a wrong call", (args, message) => {
    const { status, stderr } = run([...args.split(" "), good]);
    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });
});
