// The commands as processes, from `dist/`, when something around them goes wrong.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { rules } from "../reference/format/index.ts";

const MAIN = resolve("dist/cli/main.js");
const OLD = "location: storage\nslot: $wordsize\n";
const NEW = OLD.replace("$", "~");

let cwd;
beforeEach(() => {
  cwd = fs.mkdtempSync(join(tmpdir(), "process-"));
  fs.writeFileSync(join(cwd, "a.yaml"), OLD);
});
afterEach(() => fs.rmSync(cwd, { recursive: true }));

const run = (args, node = []) =>
  spawnSync(process.execPath, [...node, MAIN, ...args], {
    cwd,
    encoding: "utf8",
  });

const folder = () =>
  Object.fromEntries(
    fs
      .readdirSync(cwd)
      .map((name) => [name, fs.readFileSync(join(cwd, name), "utf8")]),
  );

/** Node's arguments that replace a function of `fs/promises`. The body may call `real`. */
function replacing(name, body) {
  const source = `import fs from "node:fs/promises";
    import { writeSync } from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const real = fs.${name};
    const stall = () => (writeSync(1, "now"), new Promise(() => setInterval(() => {}, 1000)));
    fs.${name} = async (...args) => { ${body} };
    syncBuiltinESMExports();`;
  return ["--import", `data:text/javascript,${encodeURIComponent(source)}`];
}

// Windows ends a process at once, whichever signal is sent to it.
describe.skipIf(process.platform === "win32")("a signal", () => {
  /** Sends the signal once the process says that it has stalled. */
  async function interrupt(signal, node, files = ["a.yaml"]) {
    const args = [...node, MAIN, "upgrade", "--write", ...files];
    const child = spawn(process.execPath, args, { cwd });
    await once(child.stdout, "data");
    const before = fs.readdirSync(cwd);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    return before;
  }

  it.each([
    ["SIGINT", "writeFile"],
    ["SIGTERM", "chmod"],
    ["SIGHUP", "rename"],
  ])("%s at %s leaves the old file alone", async (signal, step) => {
    const before = await interrupt(signal, replacing(step, "await stall()"));
    expect(before).toHaveLength(2);
    expect(folder()).toEqual({ "a.yaml": OLD });
  });

  it("after the rename leaves the new file", async () => {
    await interrupt(
      "SIGINT",
      replacing("rename", "await real(...args); await stall()"),
    );
    expect(folder()).toEqual({ "a.yaml": NEW });
  });

  it("ends a command that is busy after a write", async () => {
    fs.writeFileSync(join(cwd, "b.yaml"), OLD);
    const spin = `if (args[0] === "b.yaml") for (stall(); ; ); return real(...args)`;
    await interrupt("SIGINT", replacing("realpath", spin), [
      "a.yaml",
      "b.yaml",
    ]);
    expect(folder()).toEqual({ "a.yaml": NEW, "b.yaml": OLD });
  });
});

it("leaves nothing behind when the disk fills up", () => {
  const fail = `await real(args[0], "loc"); throw Object.assign(new Error(), { code: "ENOSPC" })`;
  expect(
    run(["upgrade", "--write", "a.yaml"], replacing("writeFile", fail)),
  ).toMatchObject({
    status: 2,
    stderr: "error: a.yaml: not updated: the disk is full\n",
  });
  expect(folder()).toEqual({ "a.yaml": OLD });
});

it.each(["check", "upgrade"])(
  "%s refuses what would fill the heap",
  (command) => {
    fs.writeFileSync(join(cwd, "big.json"), `[${"{},".repeat(2e6)}{}]`);
    expect(
      run([command, "big.json"], ["--max-old-space-size=64"]),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("NODE_OPTIONS=--max-old-space-size="),
    });
  },
);

it("explains a rule once in a run, with no server to link to", () => {
  fs.writeFileSync(join(cwd, "b.yaml"), OLD);
  const { stdout } = run(["check", "a.yaml", "b.yaml"]);
  expect(stdout.match(/\[old-spelling]/g)).toHaveLength(2);
  expect(stdout.match(/(?<=^ {2}rule: ).*/gm)).toEqual([
    rules["old-spelling"].summary,
  ]);
  expect(
    JSON.parse(run(["check", "--json", "a.yaml"]).stdout).problems,
  ).toMatchObject([
    {
      explanation: rules["old-spelling"].summary,
      link: "http://localhost:3000/docs/reference/rules#old-spelling",
    },
  ]);
});

const STEERING = "\x1b[2J\u202e\nx";

it.each([
  [[STEERING]],
  [["check", `--${STEERING}`, "a.yaml"]],
  [["upgrade", "--to", STEERING, "a.yaml"]],
])("shows escapes for the wrong call %j", (args) => {
  const { status, stderr } = run(args);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: .*\\u001b\[2J\\u202e\\u000ax.*\n$/);
});

it("keeps the parser's suggestion on a line of its own", () => {
  expect(run(["chek"]).stderr).toBe(
    "error: unknown command 'chek'\n(Did you mean check?)\n",
  );
});

it("keeps lone carriage returns as the line ends of what it adds", () => {
  fs.writeFileSync(join(cwd, "a.yaml"), "types: {}\rpointers: {}\r");
  run(["upgrade", "--write", "a.yaml"]);
  expect(folder()["a.yaml"]).toMatch(
    /^ethdebug:\r {2}schema: [^\n]*\rpointers: {}\r$/,
  );
});

it("passes over what macOS leaves in a folder", () => {
  const builds = join(cwd, "build-info");
  fs.mkdirSync(builds);
  fs.writeFileSync(join(builds, "a.json"), '{"location": "stack", "slot": 0}');
  for (const name of [".DS_Store", "._a.json"])
    fs.writeFileSync(join(builds, name), "\0\x05\x16\x07");
  const { status, stdout } = run(["check", "--json", "."]);
  expect([status, JSON.parse(stdout).file]).toEqual([
    0,
    join("build-info", "a.json"),
  ]);
});
