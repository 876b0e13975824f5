import { describe, expect, test } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import {
  runTestFile,
  updateExpectations,
} from "../../../reference/solidity/index.ts";
import { DEFAULT_SETTINGS } from "../work.ts";
import { Workbench } from "./workbench.ts";

const SOURCE = `
library Fees {
  event Paid(uint256 indexed fee, uint256 rest);
  error Short(uint256 fee);
  function pay() public { emit Paid(5, 6); }
  function refuse() internal pure { revert Short(2); }
}
contract Bank {
  event Paid(uint256 sum, uint256 indexed day);
  event Opened(uint256 indexed year);
  error Short(uint256 missing);
  uint256 immutable year = block.number;
  constructor() { emit Opened(1999); }
  function pay() public { emit Paid(year - year + 1, 2); }
  function refuse() public pure { revert Short(9); }
}
contract Shop {
  event Paid(uint256 indexed price, uint256 count);
  event Note(string indexed tag, string text, int8 change);
  event Left(uint256 indexed a, uint256 b) anonymous;
  event Right(uint256 indexed x, uint256 y) anonymous;
  event Word(string text) anonymous;
  error Short(uint256 stock);
  Bank bank = new Bank();
  function all() public returns (uint256) {
    emit Paid(3, 4);
    try this.undone() {} catch {}
    bank.pay();
    Fees.pay();
    return 7;
  }
  function undone() public { emit Paid(0, 0); revert(); }
  function borrowed() public { (bool ok, ) = address(bank).delegatecall(abi.encodeCall(Bank.pay, ())); require(ok); }
  function quiet() public { emit Right(1, 2); emit Word("hi"); }
  function left() public { emit Left(1, 2); }
  function note() public { emit Note("a", "b", -1); }
  function raw() public { assembly { mstore(0, 2) log1(0, 32, 1) } }
  function passOn() public view { bank.refuse(); }
  function replace() public view { try bank.refuse() {} catch { revert Short(1); } }
  function inLibrary() public pure { Fees.refuse(); }
}
// ----
`;

async function effects(calls, optimize) {
  const text = SOURCE + calls.map((call) => `// ${call}()\n`).join("");
  const { rows } = await new Workbench(nodeSolc).run({
    files: [{ name: "A.sol", text }],
    main: "A.sol",
    settings: { ...DEFAULT_SETTINGS, optimize },
  });
  const told = rows.filter(({ transaction }) => transaction);
  return Object.fromEntries(
    told.map(({ title, transaction: { failed, outcome, events } }) => [
      title,
      failed ? outcome : events,
    ]),
  );
}

const CALLS = [
  "all",
  "borrowed",
  "quiet",
  "raw",
  "passOn",
  "replace",
  "inLibrary",
];

const BY_CODE = {
  "Deploy Shop": ["Opened(year: 1999)"],
  "borrowed()": ["Paid(sum: 1, day: 2)"],
  "passOn()": "reverted: Short(missing: 9)",
  "all()": [
    "Paid(price: 3, count: 4)",
    "Paid(sum: 1, day: 2)",
    "Paid(fee: 5, rest: 6)",
  ],
};

test("an event or error is decoded by the statement that raised it", async () => {
  expect(await effects(CALLS, false)).toEqual({
    ...BY_CODE,
    "quiet()": ["Right(x: 1, y: 2)", 'Word(text: "hi")'],
    "raw()": [expect.stringMatching(/^topics \[0x0+1\], data 0x0+2$/)],
    "replace()": "reverted: Short(stock: 1)",
    "inLibrary()": "reverted: Short(fee: 2)",
  });
});

const UNLESS = "unless inline assembly made this log";

test("optimized code shows each reading that its contract allows", async () => {
  expect(await effects(CALLS, true)).toMatchObject({
    ...BY_CODE,
    "quiet()": [
      `Left(a: 1, b: 2) or Right(x: 1, y: 2) (the data fits each), ${UNLESS}`,
      `Word(text: "hi"), ${UNLESS}`,
    ],
    "raw()": [expect.stringContaining(UNLESS)],
    "replace()": expect.stringMatching(/Short\(stock: 1\).*the data fits each/),
  });
});

describe("~ emit lines", () => {
  const run = (lines) => runTestFile(nodeSolc, SOURCE + lines);

  test("are written by an update, and then pass", async () => {
    const stale = [
      "constructor()",
      "all() -> 7",
      "note() -> # why #",
      "quiet()",
    ]
      .map((call) => `// ${call}\n// ~ emit Gone()\n`)
      .join("");
    const failing = await run(stale);
    expect(failing.verdicts.map(({ status }) => status)).toEqual(
      Array(4).fill("failed"),
    );
    const updated = updateExpectations(SOURCE + stale, failing.verdicts).slice(
      SOURCE.length,
    );
    expect(updated.replace(/0x[\da-f]{40,}/g, "0x…").split("\n")).toEqual([
      "// constructor() ->",
      "// ~ emit Opened(uint256) from 0x…: #1999",
      "// all() -> 7",
      "// ~ emit Paid(uint256,uint256): #3, 4",
      "// ~ emit Paid(uint256,uint256) from 0x…: #2, 1",
      "// ~ emit Paid(uint256,uint256): #5, 6",
      "// note() ->",
      '// ~ emit Note(string,string,int8): #0x…, 0x40, -1, 1, "b" # why #',
      "// quiet() ->",
      "// ~ emit <anonymous>: #1, 2",
      '// ~ emit <anonymous>: 32, 2, "hi"',
      "",
    ]);
    expect((await run(updated)).status).toBe("passed");
  });

  test("fail on a wrong value, source or count, and say which", async () => {
    const { verdicts } = await run(
      `
// left() ->
// ~ emit <anonymous>: #0x01, 0x02
// left() ->
// ~ emit <anonymous>: #0x04, 0x02
// left() ->
// ~ emit <anonymous> from 0x12: #0x01, 0x02
// quiet() ->
// ~ emit <anonymous>: #0x01, 0x02
// all() -> 7
// passOn() ->
// ~ emit Paid(uint256,uint256): #1, 2
`.trimStart(),
    );
    expect(verdicts).toMatchObject([
      { status: "passed" },
      {
        status: "failed",
        expected: "~ emit <anonymous>: #4, 2",
        obtained: "~ emit <anonymous>: #1, 2",
      },
      { status: "failed", note: "event 1 differs" },
      {
        status: "failed",
        expected: "no more events",
        note: "event 2 differs (1 event expected, 2 emitted)",
      },
      { status: "passed" },
      { status: "failed", note: "reverted: Short(missing: 9)" },
    ]);
  });
});

describe("library: lines", () => {
  const LINKED = `==== Source: a.sol ====
library L { function f() public pure returns (uint256) { return 1; } }
==== Source: b.sol ====
import "a.sol" as A;
library L { function f() public pure returns (uint256) { return 10 + A.L.f(); } }
library Idle { function f() public {} }
contract C { function f() public pure returns (uint256) { return L.f(); } }
// ----
`;

  test("deploy in their order from the sender of the calls, and the rest is still linked", async () => {
    const plain = await runTestFile(nodeSolc, `${LINKED}// f() -> 11\n`);
    const { status, calls } = await runTestFile(
      nodeSolc,
      `${LINKED}// library: Idle\n// library: "b.sol":L\n// f() -> 11\n`,
    );
    expect(status).toBe("passed");
    expect(
      calls.libraries.map(({ source, name }) => `${source}:${name}`),
    ).toEqual(["b.sol:Idle", "b.sol:L", "a.sol:L"]);
    expect(calls.libraries[0].receipt.address).toBe(
      plain.calls.deployment.receipt.address,
    );
  });

  test.each([
    ["L", 'several sources have a library L: say which, as in "a.sol":L'],
    ["C", "there is no library C"],
    ['"a.sol":Idle', 'there is no library Idle in "a.sol"'],
  ])("refuse %s", async (name, message) => {
    const run = await runTestFile(
      nodeSolc,
      `${LINKED}// library: ${name}\n// f() -> 11\n`,
    );
    expect(run).toMatchObject({
      status: "invalid",
      remarks: [{ line: 9, message }],
    });
  });
});
