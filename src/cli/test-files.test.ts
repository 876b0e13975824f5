// Runs `test` and `state` as users do: as processes, from `dist/`.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, describe, expect, it } from "vitest";

const MAIN = resolve("dist/cli/main.js");
const folder = fs.mkdtempSync(join(tmpdir(), "test-files-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const withTests = (...lines: string[]): string =>
  [
    "contract C {",
    '  string name = unicode"thé \\x1b[2J\\u009b";',
    "  mapping(int8 => bool) public seen;",
    "  function see(int8 n) public { seen[n] = true; }",
    "}",
    "// ----",
    ...lines.map((line) => `// ${line}`),
    "",
  ].join("\n");

const GOOD = withTests("see(int8): -3 ->", "seen(int8): -3 -> true");
const VARIABLES = { name: "thé \x1b[2J\u009b", seen: { "-3": true } };

function write(name: string, content: string | Buffer): string {
  fs.writeFileSync(join(folder, name), content);
  return name;
}

function run(args: string[], input = "") {
  const options = { cwd: folder, input, encoding: "utf8" } as const;
  return spawnSync(process.execPath, [MAIN, ...args], options);
}

const jsonLines = (text: string): unknown[] =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

const utf16 = (text: string): Buffer =>
  Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");

const good = write("good.sol", GOOD);
const wrong = write(
  "wrong.sol",
  withTests("seen(int8): 1 -> true", "C.contract.name: \x1b"),
);
const broken = write("broken.sol", "contract C {\n  uint x = y;\n}\n");
const skipped = write(
  "skipped.sol",
  withTests("see(int8): -3", "storageEmpty -> 0"),
);

describe("test", () => {
  it("exits with 0 if none fails", () => {
    expect(run(["test", good, "-", skipped], GOOD)).toMatchObject({
      status: 0,
      stderr: "",
      stdout: `PASS good.sol
PASS -
SKIP skipped.sol
  skipped.sol:8: the built-in "storageEmpty" is not run
2 passed, 0 failed, 1 skipped
`,
    });
  });

  it("shows each failure with its place, and exits with 1", () => {
    expect(run(["test", wrong, broken, good])).toMatchObject({
      status: 1,
      stdout: `FAIL wrong.sol
  wrong.sol:7: seen(int8)
    expected: true
    obtained: false
    returned (bool): false
  wrong.sol:8: C.contract.name
    expected: "\\u001b" (string)
    obtained: "C" (string)
FAIL broken.sol
  broken.sol:2:12: DeclarationError: Undeclared identifier.
PASS good.sol
1 passed, 2 failed
`,
    });
  });

  it("goes on after unreadable files, and exits with 2", () => {
    const latin = write("latin.sol", Buffer.from(GOOD, "latin1"));
    const huge = write("huge.sol", " ".repeat(5_000_001));
    const { status, stdout, stderr } = run([
      "test",
      "no\x1bne",
      ".",
      latin,
      huge,
      good,
    ]);
    expect(status).toBe(2);
    expect(stdout).toBe("PASS good.sol\n1 passed, 4 failed\n");
    expect(stderr.trimEnd().split("\n")).toEqual([
      "error: no\\u001bne: there is no such file",
      expect.stringContaining("this is a folder"),
      expect.stringContaining("line 2 is not valid UTF-8"),
      expect.stringContaining("limit of 5 MB"),
    ]);
  });

  it("updates through a link, and keeps encoding, line ends and mode", () => {
    const before = withTests(
      "seen(int8): 1 -> 0x01 # é #",
      "C.contract.name: D",
    );
    const after = withTests(
      "seen(int8): 1 -> false # é #",
      "C.contract.name: C",
    );
    const target = join(folder, write("target.sol", utf16(before)));
    fs.chmodSync(target, 0o660);
    fs.symlinkSync("target.sol", join(folder, "link.sol"));
    const names = fs.readdirSync(folder);
    const untouched = fs.statSync(join(folder, good));

    const { status, stdout } = run(["test", "--update", "link.sol", good]);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/2 passed, 0 failed\n$/),
    ]);
    expect(fs.readFileSync(target)).toEqual(utf16(after));
    expect(fs.statSync(target).mode & 0o777).toBe(0o660);
    expect(fs.readlinkSync(join(folder, "link.sol"))).toBe("target.sol");
    expect(fs.readdirSync(folder)).toEqual(names);
    expect(fs.statSync(join(folder, good)).mtimeMs).toBe(untouched.mtimeMs);
  });

  it("stays quiet when its reader leaves, and keeps its verdict", async () => {
    const child = spawn(process.execPath, [MAIN, "test", good, wrong], {
      cwd: folder,
    });
    child.stdout.destroy();
    let stderr = "";
    child.stderr.on("data", (chunk) => (stderr += chunk));
    expect([(await once(child, "close"))[0], stderr]).toEqual([1, ""]);
  });
});

describe("state", () => {
  it("prints the variables, with control characters escaped", () => {
    expect(run(["state", good])).toMatchObject({
      status: 0,
      stdout: `good.sol
  string name: "thé \\u001b[2J\\u009b"
  mapping(int8 => bool) seen:
    [-3]: true
`,
    });
  });

  it("gives one line of JSON for each file, whatever becomes of it", () => {
    const wide = write("wide.sol", utf16(GOOD));
    const { status, stdout, stderr } = run([
      "state",
      "--json",
      broken,
      wide,
      skipped,
      wrong,
    ]);
    expect(status).toBe(1);
    expect(stderr).toContain("wrong.sol:7");
    expect(jsonLines(stdout)).toEqual([
      { file: broken, error: expect.stringContaining("broken.sol:2:12") },
      { file: wide, variables: VARIABLES },
      { file: skipped, variables: VARIABLES },
      { file: wrong, variables: { ...VARIABLES, seen: { 1: false } } },
    ]);
  });
});

it.each([
  ["test --help", 0],
  ["state --help", 0],
  ["test", 2],
  ["state --jsno good.sol", 2],
  ["state none.sol", 2],
  ["test - -", 2],
  ["test --update -", 2],
])("%s exits with %i", (line, code) => {
  const { status, stdout, stderr } = run(line.split(" "));
  expect(status).toBe(code);
  expect(code === 0 ? stdout : stderr).toMatch(
    code === 0 ? /^Usage: / : /^error: /,
  );
});

describe("state --json loses nothing", () => {
  it("keeps a function in hex, and names it beside the variables", () => {
    const file = write(
      "hooks.sol",
      "contract C { function() internal[2] hooks; function f() internal {} constructor() { hooks[0] = f; } }",
    );
    const { stdout } = spawnSync(
      process.execPath,
      [MAIN, "state", "--json", file],
      { cwd: folder, encoding: "utf8" },
    );
    expect(JSON.parse(stdout)).toEqual({
      file,
      variables: { hooks: ["0x0000000000000001", "0x0000000000000000"] },
      functions: { "hooks/0": "f", "hooks/1": "not set" },
    });
  });

  const stateOf = (text: string) => {
    const { stdout } = run(["state", "--json", "-"], text);
    return JSON.parse(stdout).variables;
  };

  it("of the keys that the optimizer folds, and adds none from code that never ran", () => {
    const variables = stateOf(`contract C {
  mapping(uint => mapping(uint => uint)) nested;
  mapping(bytes4 => uint)[2] inArray;
  mapping(string => uint) byText;
  function f() public { nested[3][type(uint8).max] = 1; inArray[1]["ab"] = 2; byText[""] = 3; }
  function never() public { nested[17][1] = 1; }
}
// ====
// optimize: true
// ----
// f() ->`);
    expect(variables).toEqual({
      nested: { 3: { 255: "1" } },
      inArray: [{}, { "0x61620000": "2" }],
      byText: { "": "3" },
    });
  });

  it("of bad bytes, or of keys that are spelled alike", () => {
    const variables = stateOf(`contract C {
  string overlong;
  mapping(string => uint) m;
  uint[2**64][1] huge;
  constructor() {
    assembly { sstore(overlong.slot, 0x40) }
    m["0xff"] = 1;
    m[string(bytes(hex"ff"))] = 2;
  }
}`);
    expect(variables).toEqual({
      overlong: { bytes: `0x${"00".repeat(31)}40` },
      m: { "0xff": "1", "0xff (0xff)": "2" },
      huge: [{ omitted: String(2n ** 64n) }],
    });
  });
});

describe("a crash of the compiler is one line, and later files run", () => {
  const deep = write(
    "deep.sol",
    `contract C { uint${"[]".repeat(30_000)} x; }`,
  );
  const vast = write(
    "vast.sol",
    "==== Source: v.sol ====\ncontract C { uint[2**200] a; function f() public view { abi.encode(a); } }\n// ----\n// f()",
  );
  const told = [
    "deep.sol: Error: The compiler crashed on this source: it ran out of stack, so split up long or deeply nested expressions.",
    "vast.sol: InternalCompilerError: The compiler crashed on v.sol: Array size does not fit unsigned.",
  ];

  it("in test", () => {
    expect(run(["test", deep, deep, vast, good])).toMatchObject({
      status: 1,
      stderr: "",
      stdout: `FAIL deep.sol
  ${told[0]}
FAIL deep.sol
  ${told[0]}
FAIL vast.sol
  ${told[1]}
PASS good.sol
1 passed, 3 failed
`,
    });
  });

  it("in state", () => {
    const { status, stdout, stderr } = run([
      "state",
      "--json",
      deep,
      vast,
      good,
    ]);
    expect([status, stderr]).toEqual([1, `${told.join("\n")}\n`]);
    expect(jsonLines(stdout)).toEqual([
      { file: deep, error: told[0] },
      { file: vast, error: told[1] },
      { file: good, variables: VARIABLES },
    ]);
  });
});

describe("a file that counts solc's preamble", () => {
  const range = (length: number): string =>
    `contract C { uint x; }\n// ----\n// C.instructions[0].context.code.range: {"length": ${length}, "offset": 59}\n`;

  it("is told so, and stays one when it is updated", () => {
    const file = write("preamble.sol", range(1));
    const note = "preamble.sol: read with solc's preamble";
    expect(run(["state", file]).stderr).toContain(note);
    const { status, stdout } = run(["test", "--update", file]);
    expect(status).toBe(0);
    expect(stdout).toContain(`UPDATED ${file}\n  ${note}`);
    expect(stdout).toContain(`PASS ${file}\n  ${note}`);
    expect(stdout).toMatch(/\n1 passed, 0 failed\n$/);
    expect(fs.readFileSync(join(folder, file), "utf8")).toBe(range(22));
    expect(run(["state", file])).toMatchObject({
      status: 0,
      stderr: "",
      stdout: "preamble.sol\n  uint256 x: 0\n",
    });
  });
});

it("tells of an argument that does not fit, unless its line passes", () => {
  const file = write("misfit.sol", withTests("see(int8): 200 ->"));
  const told = "\n    n: 200 does not fit int8, which holds -128 to 127.";
  expect(run(["test", file]).stdout).toContain(told);
  const { stdout } = run(["test", "--update", file]);
  expect(stdout).toContain(`now: FAILURE${told}`);
  expect(stdout).toMatch(/\nPASS misfit.sol\n1 passed, 0 failed\n$/);
});
