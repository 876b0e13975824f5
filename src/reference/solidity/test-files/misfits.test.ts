import { Hash, Hex } from "ox";
import { describe, expect, it } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import { explainVerdict, runTestFile, updateExpectations } from "./index.ts";

const MAX = 2n ** 256n - 1n;
const SOURCE = `contract C {
  enum Mode { Off, On }
  struct Pair { bool on; int8[] marks; }
  error Big(uint size, int debt);
  constructor(uint8 start) {}
  function small(uint8 x) public pure returns (uint8) { return x; }
  function wide(uint x, int y) public pure returns (uint, int) { return (x, y); }
  function others(address to, bytes4 id, Mode mode) public pure {}
  function nested(Pair memory pair) public pure {}
  function lazy(uint8[] calldata all) external pure {}
  function dirty() public pure returns (address, bytes1) {
    assembly { mstore(0, add(shl(160, 1), 44)) mstore(32, 300) return(0, 64) }
  }
  function big() public pure { revert Big(type(uint).max, -1); }
}
// ----
`;
const file = (lines, start = 1) =>
  SOURCE +
  [`constructor(): ${start}`, ...lines].map((line) => `// ${line}\n`).join("");
const verdictsOf = async (...lines) =>
  (await runTestFile(nodeSolc, file(lines))).verdicts.slice(1);
const REVERTS =
  ". Solidity reverts on such an argument: write one that fits, or expect FAILURE.";

it("sends 300 for a uint8 as 300, and tells why that reverts", async () => {
  const [wrong, meant] = await verdictsOf(
    "small(uint8): 300 -> 44",
    "small(uint8): 300 -> FAILURE",
  );
  expect(
    Hex.toBigInt(Hex.fromBytes(wrong.sent.transaction.data.slice(4))),
  ).toBe(300n);
  expect(explainVerdict(wrong)).toEqual([
    "expected: 44",
    "obtained: FAILURE",
    "reverted: no reason given",
    `x: 300 does not fit uint8, which holds 0 to 255${REVERTS}`,
  ]);
  // A note would be a warning on the command line, about a line that is right.
  expect(meant).toMatchObject({ status: "passed", note: undefined });
});

it("tells of every kind of argument that does not fit, and of none that does", async () => {
  const others = "others(address,bytes4,uint8)";
  const nested = "nested((bool,int8[])): 0x20";
  const cases = [
    ["small(uint8): 255", undefined],
    [
      "small(uint8): -1",
      `x: -1 does not fit uint8, which holds 0 to 255${REVERTS}`,
    ],
    [
      "small(uint8): 0x12c",
      `x: 0x012c does not fit uint8, which holds 0 to 255${REVERTS}`,
    ],
    [`wide(uint256,int256): ${MAX}, 0x${MAX.toString(16)}`, undefined],
    [
      "wide(uint256,int256): -1, -1",
      `x: -1 does not fit uint256, which holds 0 to 2^256 - 1. The contract reads that word as ${MAX}.`,
    ],
    [
      `wide(uint256,int256): 0, ${MAX}`,
      `y: ${MAX} does not fit int256, which holds -2^255 to 2^255 - 1. The contract reads that word as -1.`,
    ],
    [`${others}: ${2n ** 160n - 1n}, left(1), 1`, undefined],
    [
      `${others}: ${2n ** 160n}, 0, 0`,
      `to: ${2n ** 160n} does not fit address, which holds 0 to 2^160 - 1${REVERTS}`,
    ],
    [
      `${others}: 0, 7, 0`,
      `id: 7 does not fit bytes4, which is the 4 bytes at the left of a word, as left(…) puts them${REVERTS}`,
    ],
    [
      `${others}: 0, 0, 2`,
      `mode: 2 does not fit enum C.Mode, which holds 0 to 1${REVERTS}`,
    ],
    [`${nested}, true, 0x40, 2, -128, 127`, undefined],
    [
      `${nested}, 2, 0x40, 0`,
      `on: 2 does not fit bool, which holds 0 to 1${REVERTS}`,
    ],
    [
      `${nested}, true, 0x40, 2, 0, 128`,
      `128 does not fit int8, which holds -128 to 127${REVERTS}`,
    ],
    [
      "lazy(uint8[]): 0x20, 1, 300",
      "300 does not fit uint8, which holds 0 to 255. It was sent as a raw word.",
    ],
  ];
  const verdicts = await verdictsOf(...cases.map(([line]) => line));
  expect(verdicts.map(({ misfit }) => misfit)).toEqual(
    cases.map(([, misfit]) => misfit),
  );
});

it("tells why a constructor reverted", async () => {
  const { calls } = await runTestFile(nodeSolc, file([], 300));
  expect(calls.problem).toContain("start: 300 does not fit uint8");
});

it("shows an expected number with the sign that it was written with, and updates around it", async () => {
  const line = (last) => `wide(uint256,int256): -1, 5 -> -1, ${last}`;
  const verdicts = await verdictsOf(line(MAX));
  expect(verdicts).toMatchObject([
    { expected: `-1, ${MAX}`, obtained: "-1, 5" },
  ]);
  expect(updateExpectations(file([line(MAX)]), verdicts)).toBe(file([line(5)]));
});

it("spells an error's words by their types", async () => {
  const selector = Hash.keccak256(Hex.fromString("Big(uint256,int256)")).slice(
    2,
    10,
  );
  const failure = `FAILURE, hex"${selector}"`;
  const [bare, written] = await verdictsOf(
    "big() -> FAILURE",
    `big() -> ${failure}, -1, 0`,
  );
  expect(bare.obtained).toBe(`${failure}, ${MAX}, -1`);
  expect(written.expected).toBe(`${failure}, -1, 0`);
});

it("shows all of a result that does not fit its type", async () => {
  const [{ note }] = await verdictsOf("dirty()");
  const word = (number) => Hex.fromNumber(number, { size: 32 });
  expect(note).toBe(
    `returned (address, bytes1): ${word(2n ** 160n + 44n)} (does not fit address), ${word(300)} (does not fit bytes1)`,
  );
});

describe("a number that no word holds", () => {
  it.each([
    ["small(uint8): 1.5", "a word cannot hold 1.5: write the whole number", 18],
    ["small(uint8): 15 -> 1.5", "a word cannot hold 1.5", 24],
    [`small(uint8): ${MAX + 45n}`, 'write longer data as hex"', 18],
    [`small(uint8): ${-(2n ** 255n) - 1n}`, "does not fit in 32 bytes", 18],
    ["small(uint8), 1.5 ether: 1", "write it in wei", 18],
  ])("is refused in %s", async (line, message, column) => {
    expect(await runTestFile(nodeSolc, file([line]))).toMatchObject({
      status: "invalid",
      remarks: [
        { message: expect.stringContaining(message), line: 18, column },
      ],
    });
  });

  it("leaves a file for the legacy pipeline skipped", async () => {
    const text =
      "contract C {}\n// ====\n// compileViaYul: false\n// ----\n// f() -> 1.5";
    expect((await runTestFile(nodeSolc, text)).status).toBe("skipped");
  });

  it("is not sent as an amount", async () => {
    const [verdict] = await verdictsOf(
      `small(uint8), ${MAX + 2n} wei: 1 -> FAILURE`,
    );
    expect(verdict.status).toBe("failed");
    expect(verdict.note).toContain(`cannot send ${MAX + 2n} wei`);
  });
});
