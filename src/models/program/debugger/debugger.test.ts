import { AbiItem } from "ox";
import { beforeAll, describe, expect, test } from "vitest";

import { nodeSolc } from "../../../cli/solc.ts";
import {
  Data,
  dereference,
  snapshotState,
} from "../../../reference/pointers/index.ts";
import {
  buildInfo,
  Chain,
  compile,
  programFinder,
} from "../../../reference/solidity/index.ts";
import { Debugger } from "./index.ts";

const SOURCES = {
  "Main.sol": `import "Parts.sol"; // Größe
contract Main {
  uint count;
  mapping(uint => uint) seen;
  uint8[100] many;
  uint transient lock;
  Parts immutable parts = new Parts();
  function run() external {
    lock = 1;
    count = 1;
    seen[count + 6] = 9;
    many[70] = 5;
    address(parts).delegatecall(abi.encodeCall(Parts.set, (2)));
    address(parts).delegatecall(abi.encodeCall(Parts.set, (300)));
    parts.set(4);
    count += 10;
  }
  function fail() external { count = 99; revert(); }
  function deep() external { dive(100); }
  function dive(uint n) internal {
    if (n > 0) dive(n - 1);
    else count = 0;
  }
  function wide() external pure { assembly { mstore(5000, 1) } }
}`,
  "Parts.sol": `contract Parts {
  uint own;
  function set(uint to) external {
    own = to;
    require(to < 100);
  }
}`,
};

let built;
beforeAll(async () => {
  built = buildInfo(await compile(nodeSolc, SOURCES));
}, 60_000);

async function debug(name: string, known = built.bytecodes) {
  const chain = await Chain.create();
  const { code } = built.bytecodes.find((each) => each.name === "Main");
  const { address: to } = await chain.send({ data: code });
  const data = Data.fromHex(AbiItem.getSelector(`${name}()`));
  const { trace } = await chain.send({ to, data, trace: true });
  const { preimages } = chain;
  return new Debugger({
    trace,
    info: built.info,
    programOf: programFinder(known),
    preimages,
  });
}

const main = (line: number) => ({ source: 0, line });
const parts = (line: number) => ({ source: 1, line });
const runTo = (session, stop, from = 0) =>
  session.move(from, { kind: "run" }, [stop]);
const nodeOf = (pause, id) =>
  pause.groups.flatMap(({ nodes }) => nodes).find((node) => node.id === id);

describe("a call that delegates, fails inside and calls out", () => {
  let session: Debugger;
  beforeAll(async () => {
    session = await debug("run");
  });

  test("the outline starts at the first source code", async () => {
    const { entry, sources } = session.outline();
    const [before, first] = [
      await session.at(entry - 1),
      await session.at(entry),
    ];
    expect(before.spans).toEqual([]);
    expect(sources[0].contents.slice(first.spans[0].start)).toMatch(
      /^function run/,
    );
    expect(sources[1].lines).toEqual(expect.arrayContaining([4, 5]));
    expect(sources[1].lines).not.toContain(2);
  });

  test("no statement is reached before those above it", async () => {
    const { entry, steps } = session.outline();
    const lines: number[] = [];
    for (
      let step = entry;
      step < steps;
      step = session.move(step, { kind: "over", by: "line" })
    )
      lines.push((await session.at(step)).spans[0].line);
    expect(lines).toEqual([8, 9, 10, 11, 12, 13, 14, 15, 16]);
  });

  test("variables are grouped, and changes marked either way", async () => {
    const [early, late] = [runTo(session, main(9)), runTo(session, main(13))];
    const pause = await session.at(late, { since: early });
    expect(
      pause.groups.map(({ home, nodes }) => [home, nodes.map(({ id }) => id)]),
    ).toEqual([
      ["storage", ["count", "seen", "many"]],
      ["transient", ["lock"]],
      ["code", ["parts"]],
    ]);
    expect(nodeOf(pause, "seen").children).toMatchObject([
      { label: "7", value: "9" },
    ]);
    const roots = ({ changed }) => changed.filter((id) => !id.includes("/"));
    expect(roots(pause)).toEqual(["count", "seen", "lock"]);
    expect(roots(await session.at(early, { since: late }))).toEqual(
      roots(pause),
    );
    const paged = await session.at(late, {
      since: early,
      pages: { many: "64" },
    });
    expect(paged.changed).toContain("many/70");
  });

  test("a delegate call has its own variables over its caller's storage", async () => {
    const first = runTo(session, parts(5));
    const second = runTo(session, parts(5), first);
    const third = runTo(session, parts(5), second);
    const pauses = await Promise.all(
      [first, second, third].map((step) => session.at(step)),
    );
    expect(pauses.map((pause) => nodeOf(pause, "own").value)).toEqual([
      "2",
      "300",
      "4",
    ]);
    expect(
      pauses.map(({ calls: [{ frame }] }) => [frame.kind, frame.failed]),
    ).toEqual([
      ["delegatecall", false],
      ["delegatecall", true],
      ["call", false],
    ]);
    expect(
      pauses[0].calls.map(({ name, spans }) => [name, spans[0]?.line]),
    ).toEqual([
      ["set", 5],
      ["Parts", undefined],
      ["run", 13],
      ["Main", undefined],
    ]);

    // Coming out, what counts is the caller's state before the call.
    const after = (step) =>
      session.at(runTo(session, main(step === first ? 14 : 15), step), {
        since: step,
      });
    const [kept, undone] = [await after(first), await after(second)];
    expect([nodeOf(kept, "count").value, kept.changed]).toEqual([
      "2",
      ["count"],
    ]);
    expect([nodeOf(undone, "count").value, undone.changed]).toEqual(["2", []]);
  });

  test("a message's operands are read before it", async () => {
    const inside = await session.at(runTo(session, parts(4)));
    const { operands } = await session.at(
      session.move(inside.calls[2].step, { kind: "over", by: "instruction" }),
    );
    const bytes = (name) =>
      operands.find((each) => each.name === name).regions.at(-1).bytes;
    expect(bytes("target")).toBe(inside.calls[0].frame.codeAddress);
    expect(bytes("input")).toBe(
      AbiItem.getSelector("set(uint256)") + "2".padStart(64, "0"),
    );
  });

  test("source and instructions find each other, and either takes a breakpoint", async () => {
    const { program } = await session.at(0);
    const index = SOURCES["Main.sol"].indexOf("count + 6");
    const { spans, offsets } = session.codeAt(program, 0, index + 6);
    expect(spans).toEqual([
      { source: 0, start: index, end: index + 9, line: 11 },
    ]);
    const row = session
      .instructions(program)
      .find(({ offset }) => offset === offsets[0]);
    expect(row.spans).toEqual(spans);
    const { next } = await session.at(
      runTo(session, { program, offset: row.offset }),
    );
    expect(next).toMatchObject({
      offset: row.offset,
      opcode: row.text.split(" ")[0],
    });
  });

  test("every variable's scenario gives its bytes elsewhere", async () => {
    const step = runTo(session, main(13));
    const pause = await session.at(step);
    for (const node of [
      ...["count", "lock", "parts"].map((id) => nodeOf(pause, id)),
      nodeOf(pause, "seen").children[0],
    ]) {
      const { pointer, templates, state } = await session.scenario(
        step,
        node.pointer,
      );
      const view = await (
        await dereference(pointer, { templates })
      ).view(snapshotState(state));
      expect((await view.read(view.regions.at(-1))).asUint()).toBe(
        BigInt(node.value),
      );
      expect("code" in state).toBe(node.id === "parts");
    }
  });

  test("a raw word is marked when it changes, and not when the stack moves over it", async () => {
    const [early, late] = [runTo(session, main(9)), runTo(session, main(13))];
    const { rows } = await session.words(late, "transient", { since: early });
    expect(rows).toEqual([
      { key: "0x0", digits: "1".padStart(64, "0"), changed: true },
    ]);
    let step = late;
    while (!(await session.at(step)).next.opcode.startsWith("PUSH")) step++;
    const stack = await session.words(step + 1, "stack", { since: step });
    expect(stack.total).toBeGreaterThan(1);
    expect(
      stack.rows.filter(({ changed }) => changed).map(({ key }) => key),
    ).toEqual(["0"]);
    expect((await session.words(step, "calldata")).rows[0].digits).toBe(
      AbiItem.getSelector("run()").slice(2),
    );
  });

  test("every pause can leave a worker", async () => {
    const { steps } = session.outline();
    for (let step = steps; step >= 0; step -= 97) {
      const pause = await session.at(step, { since: steps - step });
      expect(structuredClone(pause)).toStrictEqual(pause);
    }
  });

  test("what does not exist is named", async () => {
    await expect(session.at(-1)).rejects.toThrow("no step -1");
    expect(() => session.instructions(9)).toThrow("no program 9");
    expect(() => runTo(session, { source: 5, line: 1 })).toThrow("no source 5");
  });
});

test("the last step of a failed transaction has its changes undone", async () => {
  const session = await debug("fail");
  const { steps } = session.outline();
  expect(nodeOf(await session.at(steps - 1), "count").value).toBe("99");
  const end = await session.at(steps, { since: steps - 1 });
  expect([nodeOf(end, "count").value, end.changed, end.next]).toEqual([
    "0",
    ["count"],
    undefined,
  ]);
});

test("a deep stack keeps both its ends", async () => {
  const session = await debug("deep");
  const { calls } = await session.at(runTo(session, main(22)));
  expect(calls).toHaveLength(64);
  expect([calls[0].depth, calls.at(-2).name]).toEqual([102, "deep"]);
});

test("memory comes in pages, and past the end is the last", async () => {
  const session = await debug("wide");
  const { steps } = session.outline();
  const page = await session.words(steps, "memory", { start: 640, since: 0 });
  expect(page).toMatchObject({ start: 128, total: 158 });
  expect(page.rows.filter(({ changed }) => changed)).toMatchObject([
    { key: "0x13a0" },
  ]);
});

test("code without a program has a frame and raw state, and nothing else", async () => {
  const session = await debug(
    "run",
    built.bytecodes.filter(({ name }) => name === "Main"),
  );
  let step = runTo(session, main(13));
  while ((await session.at(step)).program !== undefined) step++;
  const pause = await session.at(step);
  expect(pause).toMatchObject({ groups: [], spans: [], next: { offset: 0 } });
  expect(pause.calls.map(({ name }) => name)).toEqual([
    undefined,
    "run",
    "Main",
  ]);
  expect((await session.words(step, "calldata")).total).toBe(2);
});
