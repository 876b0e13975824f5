import solc from "solc";
import { describe, expect, it } from "vitest";
import type { Solc } from "../index.ts";
import {
  explainVerdict,
  runTestFile,
  updateExpectations,
  type TestRun,
} from "./index.ts";

const compiler: Solc = async (input) =>
  JSON.parse(solc.compile(JSON.stringify(input)));
const run = (text: string): Promise<TestRun> =>
  runTestFile(compiler, text, { limits: { steps: 5000 } });
const commented = (lines: string): string => lines.replace(/^/gm, "// ");

const SOURCE = `interface I {}
contract C {
  int public n;
  constructor(int start) payable { require(start != 0, "zero"); n = start; }
  function add(int x) public { n += x; }
  function text() public pure returns (string memory, bool) { return ("hi", true); }
  function spin() public pure { while (true) {} }
}
`;
const withTests = (lines: string): string =>
  `${SOURCE}// ----\n${commented(lines)}\n`;

async function explained(lines: string): Promise<string[]> {
  const { verdicts } = await run(withTests(lines));
  return verdicts.map((verdict) =>
    verdict.status === "passed" ? "passed" : explainVerdict(verdict).join("; "),
  );
}

describe("calls", () => {
  it("run in order on one state, and each has a verdict", async () => {
    expect(
      await explained(`constructor(), 1 ether: 5
add(int256): -7 ->
n() -> -2
n() -> 3
n()
add(int256): left(0x80) -> FAILURE
add(int256), 1 wei: 1 -> FAILURE
txet() -> 1
spin() -> FAILURE
n(), ${2n ** 101n} wei -> FAILURE`),
    ).toEqual([
      "passed",
      "passed",
      "passed",
      "expected: 3; obtained: -2; returned (int256): -2",
      expect.stringContaining("expected: success, with no data; obtained: -2"),
      'expected: FAILURE; obtained: FAILURE, hex"4e487b71", 0x11; reverted: Panic(0x11): Arithmetic operation resulted in underflow or overflow.',
      "passed",
      "expected: 1; obtained: FAILURE; C has no function txet(); the nearest is text()",
      expect.stringContaining("limit of 5,000 steps"),
      expect.stringContaining("the sender has"),
    ]);
  });

  it("never pass without a contract", async () => {
    expect(await explained("constructor(): 0\nadd(int256): 1 ->")).toEqual([
      expect.stringContaining('reverted: Error("zero")'),
      'C was not deployed: its constructor reverted: Error("zero")',
    ]);
    expect(await explained("n() -> FAILURE")).toEqual([
      expect.stringContaining("its constructor takes arguments"),
    ]);
  });

  it("go to the last contract of the last source, compiled with the settings", async () => {
    const { status } = await run(`==== Source: z ====
contract Z {}
==== Source: 1 ====
contract Y {}
contract A { function f() public pure { revert("gone"); } }
interface B {}
// ====
// revertStrings: strip
// optimize: true
// ----
// f() -> FAILURE
// 1:A.contract.name: A`);
    expect(status).toBe("passed");
  });

  it("run on the EVM version that solc compiles for", async () => {
    const { status } = await run(`contract C {
  function f() public pure returns (uint r) { assembly { r := clz(1) } }
}
// ====
// EVMVersion: =osaka
// ----
// f() -> 255`);
    expect(status).toBe("passed");
  });
});

describe("expectations on ethdebug output", () => {
  it("pass by value, whatever the layout", async () => {
    const lines = `.compilation.compiler: {"version": <IGNORE>, "name": "solc"}
(compilation) sources | length: 1
.resources.types.t_int256 | keys: ["bits", "kind"]
C.contract.name | length: 1
C.runtime.environment: "call"
C.instructions[0].operation.arguments[0]: 0x80
(C creation) instructions | type: array
C.runtime.instructions.length: <PATH NOT FOUND>
C.runtime.constructor: <PATH NOT FOUND>
I.runtime: <SCOPE NOT FOUND>
a.sol:C.runtime: <SCOPE NOT FOUND>`;
    expect(await explained(lines)).toEqual(
      lines.split("\n").map(() => "passed"),
    );
  });

  it("fail with both sides and their types", async () => {
    expect(
      await explained(`C.instructions[0].offset: "0"
.resources.types.t_int256: {"kind": "int"}
C.contract.nme: <IGNORE>
D.runtime.x: <PATH NOT FOUND>
C.instructions[0].offset | length: 1`),
    ).toEqual([
      'expected: "0" (string); obtained: 0 (number)',
      expect.stringContaining(
        "first difference at .bits: expected nothing, obtained 256 (number)",
      ),
      expect.stringContaining(
        "obtained: <PATH NOT FOUND>; no .nme among the keys",
      ),
      expect.stringContaining("obtained: <SCOPE NOT FOUND>"),
      '"length" does not apply to 0 (number)',
    ]);
  });

  it("do not guess between two contracts of one name", async () => {
    const { verdicts } = await run(
      "==== Source: a ====\ncontract C {}\n==== Source: b ====\ncontract C {}\n// ----\n// C.contract.name: C",
    );
    expect(verdicts).toMatchObject([
      { status: "failed", note: "say which C: a:C or b:C" },
    ]);
  });

  it("have solc produce only what they read", async () => {
    const { output } = await run(withTests("C.runtime.environment: call"));
    expect(Object.keys(output!.contracts![""].C.evm)).toEqual([
      "deployedBytecode",
    ]);
    expect(output!.ethdebug?.resources).toBeUndefined();
  });
});

it("places a compile error in the file, and ignores warnings", async () => {
  const { status, remarks } = await run(
    "==== Source: a ====\r\ncontract A {}\r\n==== Source: b ====\r\n/* é */ contract B is X {}\r\n",
  );
  expect(status).toBe("invalid");
  expect(remarks).toEqual([
    {
      line: 4,
      column: 23,
      message: expect.stringContaining("DeclarationError"),
    },
  ]);
});

it.each(["", "constructor(): 1\nn() -> 1\nstorageEmpty -> 0"])(
  "does not pass a file that it has not checked in full: %j",
  async (lines) => {
    expect((await run(withTests(lines))).status).toBe("skipped");
  },
);

it.each(["\n", "\r\n"])(
  "updates failing answers alone, with line ends %j",
  async (end) => {
    const changes = [
      ["constructor():   0x05"],
      ["n()  ->  0x5 # kept as written #"],
      ["n() -> 1, # first #\n  2 # last #", "n() -> 5 # first # # last #"],
      ["text() # no arrow #", 'text() -> 0x40, true, 2, "hi" # no arrow #'],
      ["add(int256): 1\n-> FAILURE", "add(int256): 1\n->"],
      ["gas legacy: 1"],
      ["C.contract.name: [\n  1\n] # why #", "C.contract.name: C # why #"],
      ["C.runtime.environment:", "C.runtime.environment: call"],
      ["C.x:  1", "C.x:  <PATH NOT FOUND>"],
      [
        ".compilation.compiler | keys: 0",
        '.compilation.compiler | keys: ["name", "version"]',
      ],
      [
        '.compilation.compiler:\n{"name": 1, "version": <IGNORE>}',
        '.compilation.compiler:\n{\n    "name": "solc",\n    "version": "<IGNORE>"\n}',
      ],
      ["txet() -> 1"],
    ];
    const [before, after] = [0, -1].map((side) =>
      withTests(changes.map((change) => change.at(side)).join("\n")).replaceAll(
        "\n",
        end,
      ),
    );
    expect(updateExpectations(before, (await run(before)).verdicts)).toBe(
      after,
    );
    const failed = (await run(after)).verdicts.filter(
      ({ status }) => status !== "passed",
    );
    expect(failed).toMatchObject([{ expectation: { subject: "txet()" } }]);
  },
);

it("a call may run out of gas, however many steps that takes", async () => {
  const { status, verdicts } = await runTestFile(
    compiler,
    withTests("constructor(): 1\nspin() -> FAILURE"),
    { limits: { gas: 25_000_000 } },
  );
  expect(status).toBe("passed");
  expect(verdicts[1].sent!.receipt.steps).toBeGreaterThan(5_000_000);
}, 120_000);
