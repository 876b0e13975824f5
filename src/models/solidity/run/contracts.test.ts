// Contracts as people write them, and not as test files have them.
import { expect, test } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import { runTestFile } from "../../../reference/solidity/index.ts";
import { withLine } from "../edits.ts";
import { summary } from "../summary.ts";
import { DEFAULT_SETTINGS } from "../work.ts";
import { Workbench } from "./workbench.ts";

const project = (text) => ({
  files: [{ name: "A.sol", text }],
  main: "A.sol",
  settings: DEFAULT_SETTINGS,
});

async function run(text) {
  const bench = new Workbench(nodeSolc);
  return { bench, report: await bench.run(project(text)) };
}

/** The first pause on a line. */
function pauseOn(session, line) {
  return session.at(session.move(0, { kind: "run" }, [{ source: 0, line }]));
}

const LINKED = `contract Child { function six() public pure returns (uint) { return Twice.of_(3); } }
contract C { uint[] public list;
  function add(uint n) public returns (uint) { return Lists.add(list, n) + new Child().six(); } }
library Twice { function of_(uint n) public pure returns (uint) {
  return 2 * n; } }
library Lists { function add(uint[] storage list, uint n) external returns (uint) {
  list.push(Twice.of_(n)); return list.length; } }
library Unused { function f() public {} }
// ----
// add(uint256): 4 -> 7
// list(uint256): 0 -> 8
`;

test("libraries are deployed, linked and stepped into, wherever they stand in the file", async () => {
  const { bench, report } = await run(LINKED);
  expect(summary(report)).toBe("Compiled. 2 lines passed.");
  expect(report.rows.map(({ title }) => title.split(" at ")[0])).toEqual([
    "Deploy library Lists",
    "Deploy library Twice",
    "Deploy C",
    "add(n: 4)",
    "list(0)",
  ]);
  const { calls } = await pauseOn(await bench.debug(1), 5);
  expect(calls.map(({ name }) => name)).toEqual([
    "of_",
    "Twice",
    "add",
    "Lists",
    "add",
    "C",
  ]);
  expect(report.rows[1].title.toLowerCase()).toContain(
    calls[0].frame.codeAddress,
  );
  expect((await runTestFile(nodeSolc, LINKED)).status).toBe("passed");
});

test("a library that is alone is the contract", async () => {
  const { report } =
    await run(`library L { function f() public pure returns (uint) { return 1; } }
// ----
// f() -> 1`);
  expect(summary(report)).toBe("Compiled. 1 line passed.");
});

test("a proxy takes the functions of other contracts", async () => {
  const { report } =
    await run(`contract Logic { function twice(uint n) external payable returns (uint result) { return 2 * n; } }
contract Proxy { address immutable logic = address(new Logic());
  fallback(bytes calldata data) external payable returns (bytes memory out) { (, out) = logic.delegatecall(data); } }
// ----
// twice(uint256), 1500000000000000000 wei: 4
// twise(uint256): 4`);
  const [, known, slip] = report.rows;
  expect(report.contract.forwarded.map(({ name }) => name)).toEqual(["twice"]);
  expect(known).toMatchObject({
    title: "twice(n: 4) with 1.5 ether",
    transaction: { outcome: "returned result: 8" },
    verdict: { answer: ["8"] },
  });
  expect(slip.note).toContain("the nearest is twice(uint256)");
  expect(slip.verdict.answer).toBeUndefined();
});

test("a breakpoint in a function with a result waits for the lines above it", async () => {
  const { bench } = await run(`contract C { uint count;
  function bump(uint n) external returns (uint) {
    count += n;
    check(n);
    return count; }
  function check(uint n) internal pure { require(n < 9); } }
// ----
// bump(uint256): 3 -> 3`);
  const { groups } = await pauseOn(await bench.debug(1), 4);
  expect(groups[0].nodes[0].value).toBe("3");
});

test.each([false, true])(
  "an immutable that is read thrice leaves the creation code whole (optimizer: %s)",
  async (optimize) => {
    const text = `contract Base { uint immutable first;
  constructor() {
    first = block.number; } }
contract C is Base { uint x; constructor() { x = 1; }
  function f() public view returns (uint) { return first; }
  function g() public view returns (uint) { return first + 1; }
  function h() public view returns (uint) { return first + 2; } }`;
    const bench = new Workbench(nodeSolc);
    await bench.run({
      ...project(text),
      settings: { ...DEFAULT_SETTINGS, optimize },
    });
    const session = await bench.debug(0);
    for (let step = 0; step < session.outline().steps; step++) {
      const { program, next } = await session.at(step);
      const listed = session
        .instructions(program)
        .find(({ offset }) => offset === next.offset);
      expect(listed?.text.replace(/(?<=^PUSH\d+) .*/, "")).toBe(next.opcode);
    }
    const { calls } = await pauseOn(session, 3);
    expect(calls.map(({ name }) => name)).toEqual(
      optimize ? ["C"] : ["constructor", "constructor", "C"],
    );
  },
);

test.each(["f(3)", "f(uint256, 0x10)", "constructor(1)"])(
  "%s is refused, with the way to write it",
  (line) => {
    expect(() => withLine(project("contract C {}"), line)).toThrow(
      "values follow a colon",
    );
  },
);
