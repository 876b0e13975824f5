import { hexToBytes } from "@noble/hashes/utils.js";
import { describe, expect, test } from "vitest";

import {
  FORMAT_VERSION,
  validate,
  type Info,
  type Program,
} from "../format/index.ts";
import { Chain } from "../solidity/evm/index.ts";
import { Replay, type Move } from "./index.ts";

/** Line n of the source is the nth letter. */
const line = (n: number, lines = 1) => ({
  source: { id: 0 },
  range: { offset: 2 * n - 2, length: 2 * lines - 1 },
});

/** Runs instructions, each its hex and its context, on the real EVM. */
async function replay(
  code: [string, Program.Context?][],
  context?: Program.Context,
  stage?: string,
) {
  let end = 0;
  const instructions = code.map(([hex, context]) => ({
    offset: (end += hex.length / 2) - hex.length / 2,
    ...(context && { context }),
  }));
  const info: Info = {
    ethdebug: { schema: "ethdebug/format/info", version: FORMAT_VERSION },
    types: {},
    pointers: {},
    compilation: {
      id: 0,
      compiler: { name: "test", version: "1" },
      sources: [
        {
          id: 0,
          path: "a",
          language: "text",
          contents: [..."abcdefghi"].join("\n"),
        },
      ],
    },
    programs: [
      {
        contract: { name: "C", definition: line(1, 9) },
        environment: "create",
        instructions,
        ...(context && { context }),
      },
    ],
  };
  expect(validate("ethdebug/format/info", info).problems).toEqual([]);
  const chain = await Chain.create();
  const { trace } = await chain.send({
    data: hexToBytes(code.map(([hex]) => hex).join("")),
    trace: true,
  });
  return new Replay(trace!, info, { stage });
}

/** One JUMPDEST for each context. */
const straight = (...contexts: Program.Context[]) =>
  replay([
    ...contexts.map((context): [string, Program.Context] => ["5b", context]),
    ["00"],
  ]);

const stackAt = (run: Replay, step: number) =>
  run
    .at(step)
    .stack.map(({ name }) => name ?? "?")
    .reverse()
    .join("");

/** The stack while each context is in force. */
async function stacks(...contexts: Program.Context[]): Promise<string> {
  const run = await straight(...contexts);
  return contexts.map((_, index) => stackAt(run, index + 1)).join(" ");
}

const label = (activation?: string) => (activation ? { activation } : {});
const invoke = (identifier: string, activation?: string): Program.Context => ({
  invoke: { identifier, jump: true, ...label(activation) },
});
const back = (activation?: string): Program.Context => ({
  return: label(activation),
});
const inline = (
  levels: number,
  context?: Program.Context,
): Program.Context => ({
  ...context,
  transform: Array(levels).fill("inline"),
});

describe("the context in force", () => {
  test("is the program's at first, and then that of the instruction that ran last", async () => {
    const run = await replay(
      [
        ["6004", { remark: "push" }],
        ["56", { remark: "jump" }],
        ["fe", { remark: "skipped" }],
        ["5b"],
        ["00", { remark: "stop" }],
      ],
      { remark: "start" },
    );
    expect(
      [0, 1, 2, 3, 4].map((step) => run.at(step).facts.remarks.join()),
    ).toEqual(["start", "push", "jump", "", "stop"]);
    expect(run.at(2)).toMatchObject({
      ran: { offset: 2 },
      next: { offset: 4 },
    });
    expect(() => run.at(5)).toThrow("There is no step 5");
  });

  test("has pointers that keep to their stack item", async () => {
    const variables: Program.Variable[] = [
      { identifier: "x", pointer: { location: "stack", slot: 0 } },
    ];
    const run = await replay([["6007", { variables }], ["6009"], ["00"]]);
    const cursor = await run.cursor(run.at(1).facts.variables[0].pointer!, 1);
    const view = await cursor.view(run.trace.stateAt(2));
    expect((await view.read(view.regions[0])).asUint()).toBe(7n);
  });

  test("waits for a creation to end, whose operands are from before it", async () => {
    const top = { pointer: { location: "stack", slot: 0 } } as const;
    const create: Program.Context = {
      code: line(2),
      invoke: { create: true, value: top },
      return: { success: top },
    };
    // The new contract's code is one zero byte of memory: STOP.
    const run = await replay([
      ["6001", invoke("f")],
      ["5f"],
      ["5f"],
      ["f0", create],
      ["50"],
      ["00"],
    ]);
    expect([3, 4, 5, 6].map((step) => stackAt(run, step))).toEqual([
      "Cf",
      "Cf?",
      "Cf",
      "Cf",
    ]);
    expect(run.at(4)).toMatchObject({
      listing: undefined,
      ran: undefined,
      facts: { invokes: [] },
      stack: [
        { operands: [{ observedAt: 3 }] },
        { step: 3, locations: [{ start: { line: 2 } }] },
        {},
      ],
    });
    expect(run.at(5).operands).toMatchObject([
      { name: "value", observedAt: 3 },
      { name: "success", observedAt: 5 },
    ]);
  });

  test("shows a pick's code as uncertain, and never the whole contract", async () => {
    const run = await straight(
      { pick: [{ code: line(1) }, { code: line(2) }] },
      { code: line(1, 9) },
    );
    expect(run.at(1)).toMatchObject({
      uncertain: true,
      locations: [{}, {}],
      facts: { code: [] },
    });
    expect(run.at(2)).toMatchObject({ uncertain: false, locations: [] });
  });

  test("follows one stage", async () => {
    const gather = [
      { frame: "ir", code: line(1) },
      { frame: "source", code: line(2) },
    ];
    const shown = async (stage?: string) =>
      (await replay([["00", { gather }]], undefined, stage)).at(1).facts.code;
    expect([await shown(), await shown("ir")]).toEqual([[line(2)], [line(1)]]);
  });
});

describe("the call stack", () => {
  const tail: Program.Context = {
    ...back(),
    ...invoke("g"),
    transform: ["tailcall"],
  };
  test.each<[string, Program.Context[], string]>([
    [
      "pops after a return",
      [invoke("f"), invoke("g"), back(), {}, back(), {}],
      "Cf Cfg Cfg Cf Cf C",
    ],
    ["pops after a revert", [invoke("f"), { revert: {} }, {}], "Cf Cf C"],
    [
      "shows a body of one instruction",
      [invoke("f"), { ...invoke("f"), ...back() }, {}],
      "Cf Cff Cf",
    ],
    [
      "does not grow in a tail call",
      [invoke("f"), tail, back(), {}],
      "Cf Cg Cg C",
    ],
    [
      "knows a tail call by its labels",
      [invoke("f", "1"), { ...back("1"), ...invoke("f", "2") }, {}],
      "Cf Cf Cf",
    ],
    [
      "leaves the caller's code out of an inlined call",
      [inline(1, invoke("f")), {}, inline(1, back()), inline(1)],
      "Cf C Cf C",
    ],
    [
      "counts levels of inlining",
      [
        inline(1, invoke("f")),
        inline(2, invoke("g")),
        inline(1),
        inline(2),
        {},
      ],
      "Cf Cfg Cf Cfg C",
    ],
    [
      "opens two levels at once",
      [{ gather: [inline(1, invoke("f")), inline(1, invoke("g"))] }, inline(1)],
      "Cfg Cf",
    ],
    [
      "keeps inlined code under a real call",
      [inline(1, invoke("f")), invoke("g"), back(), {}, invoke("h")],
      "Cf Cfg Cfg C Ch",
    ],
    [
      "pairs by label before order",
      [
        inline(1, invoke("f", "1")),
        inline(1, invoke("g", "2")),
        inline(1, back("1")),
        inline(1),
        inline(1, back("2")),
        inline(1),
      ],
      "Cf Cg Cf Cg Cg C",
    ],
    [
      "drops inlined calls with their host",
      [invoke("f"), inline(1, invoke("g", "1")), back(), inline(1)],
      "Cf Cfg Cf C",
    ],
    [
      "recovers from a missing return",
      [invoke("f"), invoke("g"), { return: { identifier: "f" } }, {}],
      "Cf Cfg Cf C",
    ],
    [
      "ignores a return without an invoke",
      [back(), invoke("f"), { return: { identifier: "g" } }, {}],
      "C Cf Cf Cf",
    ],
    [
      "ignores a call that only may have happened",
      [{ pick: [invoke("f"), {}] }],
      "C",
    ],
    [
      "leaves a picked callee nameless",
      [{ pick: [invoke("f"), invoke("g")] }, { pick: [back(), back()] }, {}],
      "C? C? C",
    ],
  ])("%s", async (_, contexts, expected) => {
    expect(await stacks(...contexts)).toBe(expected);
  });

  test("takes a jump with both marks for a tail call, which keeps the first call site", async () => {
    const run = await replay([
      ["5b", { code: line(1) }],
      ["6004", { code: line(2), ...invoke("f") }],
      ["56", { ...back(), ...invoke("f") }],
      ["5b"],
      ["00"],
    ]);
    expect(run.at(4).stack).toMatchObject([
      { activation: { first: 3, replaced: { first: 2 } } },
      { locations: [{ start: { line: 1 } }] },
    ]);
  });

  test("finds an inlined call's site among its gathered ranges", async () => {
    const run = await straight(
      { code: line(1) },
      inline(1, {
        invoke: { jump: true, declaration: line(7, 2) },
        gather: [{ code: line(8) }, { code: line(3) }],
      }),
    );
    expect(run.at(2).stack[1].locations).toMatchObject([
      { start: { line: 3 } },
    ]);
  });
});

describe("moving", () => {
  const program = () =>
    straight(
      { code: line(1) },
      { code: line(1) },
      { code: line(2) },
      { code: line(7), ...invoke("f") },
      {},
      { code: line(8), ...back() },
      { code: line(2) },
      { code: line(3) },
    );

  test.each<[number, Move, number]>([
    [1, { kind: "into", by: "instruction" }, 2],
    [1, { kind: "into" }, 3],
    [3, { kind: "into" }, 4],
    [4, { kind: "into" }, 6],
    [3, { kind: "over" }, 7],
    [3, { kind: "over", by: "line" }, 8],
    [3, { kind: "over", by: "instruction" }, 7],
    [5, { kind: "out" }, 7],
    [1, { kind: "out" }, 9],
    [7, { kind: "into", backward: true }, 6],
    [7, { kind: "over", backward: true }, 3],
    [6, { kind: "out", backward: true }, 3],
    [0, { kind: "into", backward: true }, 0],
    [9, { kind: "run" }, 9],
  ])("from %i by %j ends at %i", async (from, move, to) => {
    expect((await program()).move(from, move)).toBe(to);
  });

  test("stops at breakpoints, also inside a call that is stepped over", async () => {
    const run = await program();
    expect(run.move(3, { kind: "over" }, [{ source: 0, line: 8 }])).toBe(6);
    expect(run.move(3, { kind: "run" }, [{ source: 0, line: 2 }])).toBe(9);
    expect(
      run.move(9, { kind: "run", backward: true }, [
        { program: run.info.programs[0], offset: 4 },
      ]),
    ).toBe(4);
  });

  test("steps over a tail call", async () => {
    const run = await straight(
      { ...invoke("f"), code: line(5) },
      { ...back(), ...invoke("g"), transform: ["tailcall"], code: line(6) },
      { ...back(), code: line(7) },
      { code: line(1) },
    );
    expect(run.move(1, { kind: "over" })).toBe(4);
    expect(run.move(2, { kind: "over" })).toBe(3);
  });

  test("leaves an inlined call only when it has ended", async () => {
    const run = await straight(
      inline(1, { ...invoke("f"), code: line(7) }),
      { code: line(1) },
      inline(1, { ...back(), code: line(8) }),
      { code: line(2) },
    );
    expect(run.move(1, { kind: "out" })).toBe(4);
  });

  test("stops each time round a loop of one line", async () => {
    const code = line(1);
    const run = await replay([
      ["6003"],
      ["5b", { code }],
      ["6001"],
      ["90"],
      ["03"],
      ["80"],
      ["6002"],
      ["57"],
      ["00"],
    ]);
    expect(run.move(2, { kind: "run" }, [{ source: 0, line: 1 }])).toBe(9);
  });
});

test("a source position leads to the instructions of the narrowest code around it", async () => {
  const run = await straight(
    { code: line(1, 3) },
    { code: line(2) },
    { code: line(5) },
    { code: line(2) },
  );
  const listing = run.listing(run.info.programs[0]);
  const offsets = (index: number) =>
    listing.atPosition(0, index)?.rows.map(({ offset }) => offset);
  expect([offsets(2), offsets(0), offsets(6)]).toEqual([
    [1, 3],
    [0],
    undefined,
  ]);
  expect(listing.lines(0)).toEqual(new Set([1, 2, 5]));
});

describe("other producers' output", () => {
  const operand = { pointer: { location: "stack", slot: 0 } } as const;
  const jumpTo = (jump: Program.Context, landing: Program.Context) =>
    replay([
      ["6004"],
      ["56", jump],
      ["fe"],
      ["5b", landing],
      ["5b", back()],
      ["00", { remark: "after" }],
    ]);
  const allStacks = (run: Replay) =>
    [1, 2, 3, 4, 5].map((step) => stackAt(run, step)).join(" ");

  test("the same invoke on a JUMP and its JUMPDEST is one call, with the operands of both", async () => {
    const run = await jumpTo(
      { invoke: { identifier: "f", jump: true, target: operand } },
      { invoke: { identifier: "f", jump: true, arguments: operand } },
    );
    expect(allStacks(run)).toBe("C Cf Cf Cf C");
    const names = run.at(3).stack[0].operands.map(({ name }) => name);
    expect(names.sort()).toEqual(["arguments", "target"]);
  });

  test("another invoke on the JUMPDEST is another call", async () => {
    expect(allStacks(await jumpTo(invoke("f"), invoke("g")))).toBe(
      "C Cf Cfg Cfg Cf",
    );
    expect(allStacks(await jumpTo(invoke("f", "1"), invoke("f", "2")))).toBe(
      "C Cf Cff Cff Cf",
    );
  });

  test("the program's variables in storage and code stay in view, once each", async () => {
    const at = (identifier: string, location: "stack" | "storage") => ({
      identifier,
      pointer: { location, slot: 0 },
    });
    const code = {
      identifier: "c",
      pointer: { location: "code", offset: 0, length: 1 },
    } as const;
    const run = await replay(
      [
        ["5f"],
        ["5b", { variables: [at("s", "storage")] }],
        ["5b", { variables: [at("s", "stack")] }],
        ["00"],
      ],
      { variables: [at("s", "storage"), code, at("local", "stack")] },
    );
    const inView = [0, 1, 2, 3, 4].map((step) =>
      run
        .at(step)
        .facts.variables.map(({ identifier }) => identifier)
        .join(),
    );
    expect(inView).toEqual(["s,c,local", "s,c", "s,c", "s,s,c", "s,c"]);
  });

  test("a cursor follows the stamp of the info", async () => {
    const { trace, info } = await straight({ remark: "" });
    const inner = {
      define: { b: "a", a: 2 },
      in: { location: "storage", slot: "b" },
    } as const;
    const slots = ["0.1.0-draft.2", "0.1.0-draft.3"].map(async (version) => {
      const run = new Replay(trace, {
        ...info,
        ethdebug: { ...info.ethdebug, version },
      });
      const cursor = await run.cursor({ define: { a: 9 }, in: inner }, 0);
      return (await cursor.view(trace.stateAt(0))).regions[0].slot.asUint();
    });
    expect(await Promise.all(slots)).toEqual([9n, 2n]);
  });
});
