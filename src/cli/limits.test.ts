// Runs the commands as processes, from `dist/`. Without its limit, most of these runs would take a minute or more.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, it } from "vitest";

const folder = fs.mkdtempSync(join(tmpdir(), "time-limit-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function write(name, text) {
  fs.writeFileSync(join(folder, name), text);
  return name;
}

function run(args, nodeFlags = []) {
  const line = [...nodeFlags, resolve("dist/cli/main.js"), ...args];
  return spawnSync(process.execPath, line, { cwd: folder, encoding: "utf8" });
}

// The first four bytes are BLAKE2's number of rounds.
const HASH =
  "assembly { mstore(0, shl(224, 90000000)) pop(staticcall(gas(), 9, 0, 213, 0, 0)) }";
const SLOW = `contract C { function one() public pure returns (uint) { return 1; } function slow() public view { ${HASH} } }
// ----
// one() -> 2
// slow() -> FAILURE
`;

it("a call that is stopped inside a precompile fails, is not updated, and later files run", () => {
  const slow = write("slow.sol", SLOW);
  const next = write(
    "next.sol",
    "contract C {}\n// ----\n// C.contract.name: C",
  );
  expect(run(["test", "--update", "--timeout", "2", slow, next])).toMatchObject(
    {
      status: 1,
      stdout: `FAIL slow.sol
  slow.sol:4: stopped at the time limit of 2 seconds, while calling slow(). If that is no endless loop, allow more with --timeout SECONDS.
PASS next.sol
1 passed, 1 failed
`,
    },
  );
  expect(fs.readFileSync(join(folder, slow), "utf8")).toBe(SLOW);
});

it("state gives an error for a constructor that is stopped", () => {
  const file = write("born.sol", `contract C { constructor() { ${HASH} } }`);
  const { status, stdout } = run(["state", "--json", "--timeout", "0.5", file]);
  expect([status, JSON.parse(stdout)]).toEqual([
    1,
    { file, error: expect.stringContaining("0.5 seconds, while deploying C") },
  ]);
});

it("a call that fills the heap fails its own file only", () => {
  const file = write(
    "logs.sol",
    `contract C { function f() public { assembly { log0(0, 4000000) } } }\n// ----${"\n// f()".repeat(99)}`,
  );
  const { status, stdout } = run(
    ["test", "--timeout", "600", file],
    ["--max-old-space-size=150"],
  );
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(
      /ran out of memory while calling f\(\).*\n0 passed, 1 failed\n$/,
    ),
  ]);
});

it("says when nothing was checked", () => {
  const file = write(
    "old.sol",
    "contract C {}\n// ====\n// EVMVersion: <paris",
  );
  expect(run(["test", file]).stderr).toContain("nothing was checked");
});

it.each(["0", "soon"])("refuses --timeout %s", (seconds) => {
  expect(run(["state", "--timeout", seconds, "a.sol"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("seconds above 0"),
  });
});

it("--max-values sets how much of a file's state is shown", () => {
  const file = write("arrays.sol", "contract C { uint[900] a; uint[900] b; }");
  const lengths = (count) =>
    Object.values(
      JSON.parse(run(["state", "--json", "--max-values", count, file]).stdout)
        .variables,
    ).map((value) => value.length ?? value);
  expect(lengths("1500")).toEqual([900, { omitted: "900" }]);
  expect(lengths("2500")).toEqual([900, 900]);
  expect(run(["state", "--max-values", "1e6", file])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Give a whole number"),
  });
});
