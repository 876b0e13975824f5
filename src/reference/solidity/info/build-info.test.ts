import { hexToBytes } from "@noble/hashes/utils.js";
import { AbiFunction, type Abi } from "ox";
import { beforeAll, describe, expect, test } from "vitest";

import { nodeSolc } from "../../../cli/solc.ts";
import { validate } from "../../format/index.ts";
import {
  Replay,
  type Location,
  type Moment,
  type Move,
} from "../../programs/index.ts";
import { compile } from "../compile.ts";
import { Chain } from "../evm/index.ts";
import { buildInfo, programFinder } from "./index.ts";
import { jumpMarks } from "./source-map.ts";

const SOURCES = {
  "Math.sol": `// Größen: 数学 🧮\r
library Math {\r
  function twice(uint x) internal pure returns (uint) { return x * 2; }\r
  function thrice(uint x) external pure returns (uint) { return twice(x) + x; }\r
}\r
function plusSeven(uint x) pure returns (uint) { return x + 7; }\r
`,
  "Main.sol": `import "Math.sol"; // «é» 😀
interface Nothing { function f() external; }
abstract contract Base {
  uint total;
  constructor(uint start) { total = start; }
  function hook() internal virtual returns (uint);
}
contract Child {
  uint n;
  uint immutable floor;
  constructor(uint x) { floor = x; }
  function set(uint x) external { check(x); n = x; }
  function check(uint x) internal view { require(x > floor, "low"); }
}
contract Main is Base {
  uint transient lock;
  uint immutable seed;
  modifier counted(uint a) { require(a < 100); _; total++; }
  constructor(uint x) Base(x) { seed = fact(x); }
  function fact(uint n) public returns (uint) {
    if (n == 0) return 1;
    return n * fact(n - 1);
  }
  function hook() internal override returns (uint) { return seed; }
  function store(uint a) internal returns (uint) { return total = a; }
  function pointed(uint a) external counted(a) returns (uint) {
    function(uint) returns (uint) p = a > 1 ? fact : store;
    return p(a) + Math.twice(a) + plusSeven(hook());
  }
  function attempt(uint a) external {
    Child child = new Child(5);
    try child.set(a) {} catch { store(9); }
  }
  function linked(uint a) external pure returns (uint) { return Math.thrice(a); }
  function overflow() external pure returns (uint) { return Math.twice(type(uint).max); }
  function loop(uint times) external {
    for (uint i; i < times; i++) {
      total += fact(1);
    }
    lock = 1;
  }
  fallback() external { store(1); }
}`,
};

async function setUp(enabled: boolean) {
  const output = await compile(nodeSolc, SOURCES, { optimizer: { enabled } });
  const built = buildInfo(output);
  const chain = await Chain.create();
  const programOf = programFinder(built.bytecodes);
  const send = async (hex: string, to?: string) => {
    const { trace, address } = await chain.send({
      to,
      data: hexToBytes(hex),
      trace: true,
    });
    return { address, replay: new Replay(trace!, built.info, { programOf }) };
  };
  const { Math } = output.contracts!["Math.sol"];
  const { Main } = output.contracts!["Main.sol"];
  const library = await send(Math.evm.bytecode.object);
  const linked = Main.evm.bytecode.object.replace(
    /__\$\w+\$__/g,
    library.address.slice(2),
  );
  const main = await send(linked + "3".padStart(64, "0"));
  const call = async (name: string, ...args: bigint[]) => {
    const data = name
      ? AbiFunction.encodeData(
          AbiFunction.fromAbi(Main.abi as Abi.Abi, name),
          args,
        )
      : "0x";
    return (await send(data.slice(2), main.address)).replay;
  };
  return {
    output,
    built,
    call,
    deployment: main.replay,
    library: library.address,
  };
}

const moments = (replay: Replay) =>
  Array.from({ length: replay.trace.length + 1 }, (_, step) => replay.at(step));
const names = ({ stack }: Moment) =>
  stack
    .map(({ name }) => name)
    .reverse()
    .join(" ");
const stacks = (replay: Replay) =>
  moments(replay)
    .map(names)
    .filter((stack, step, all) => stack !== all[step - 1]);
const text = ([{ source, start, end }]: Location[]) =>
  source.contents.slice(start.index, end.index);
const firstWith = (replay: Replay, stack: string) =>
  moments(replay).find((at) => names(at) === stack)!;
const lineOf = (code: string) =>
  SOURCES["Main.sol"].split("\n").findIndex((line) => line.includes(code)) + 1;

describe.each([false, true])("with the optimizer %s", (optimized) => {
  let world: Awaited<ReturnType<typeof setUp>>;
  beforeAll(async () => void (world = await setUp(optimized)));

  test("the info is valid, complete and plain data", () => {
    const { info, warnings, bytecodes } = structuredClone(world.built);
    expect(validate("ethdebug/format/info", info).problems).toEqual([]);
    expect(JSON.parse(JSON.stringify(info))).toStrictEqual(info);
    expect(warnings).toEqual([]);
    expect(
      bytecodes.map(({ name, program }) => `${name} ${program.environment}`),
    ).toEqual(
      ["Child", "Main", "Math"].flatMap((name) => [
        `${name} create`,
        `${name} call`,
      ]),
    );
    expect(
      world.output.contracts!["Main.sol"].Main.evm.bytecode.ethdebug!.context,
    ).toBeUndefined();
  });

  test("recursion stacks up and unwinds", async () => {
    const depths = [0, 1, 2, 3, 2, 1, 0];
    expect(stacks(await world.call("fact", 2n))).toEqual(
      depths.map((n) => "Main" + " fact".repeat(n)),
    );
  });

  test.each([
    ["pointed", 3n],
    ["pointed", 1n],
    ["attempt", 1n],
    ["attempt", 8n],
    ["linked", 2n],
    ["loop", 3n],
  ] as const)(
    "%s(%s) agrees at every step with a count of the source map's jumps",
    async (name, argument) => {
      const replay = await world.call(name, argument);
      const open = new Map<unknown, (string | undefined)[]>();
      for (const { frame, listing, ran, stack } of moments(replay)) {
        const { path, name } = world.built.bytecodes.find(
          ({ program }) => program === listing!.program,
        )!;
        const { evm } = world.output.contracts![path][name];
        const { sourceMap, functionDebugData } =
          frame!.kind === "create" ? evm.bytecode : evm.deployedBytecode;
        const calls = open.get(frame) ?? [];
        open.set(frame, calls);
        if (!ran) continue;
        const entered = Object.entries(functionDebugData).find(
          ([, { entryPoint }]) => entryPoint === ran.offset,
        );
        if (calls.at(-1) === "entering")
          calls[calls.length - 1] = entered?.[0].match(
            /^(?:fun|modifier|constructor)_([a-z]+)/i,
          )?.[1];
        const shown = stack.filter(
          ({ activation }) =>
            activation.frame === frame && activation.invoke?.declaration,
        );
        expect(shown.length).toBe(calls.filter(Boolean).length);
        const mark = jumpMarks(sourceMap)[listing!.rows.indexOf(ran)];
        if (mark === "i") calls.push("entering");
        if (mark === "o") calls.pop();
      }
    },
  );

  test("a contract that a contract creates is found, and a caught revert unwinds it", async () => {
    const replay = await world.call("attempt", 1n);
    const [, created, called] = replay.trace.frames;
    expect(replay.at(created.first).listing!.program).toMatchObject({
      contract: { name: "Child" },
      environment: "create",
    });
    expect(replay.at(called.first).listing!.program).toMatchObject({
      contract: { name: "Child" },
      environment: "call",
    });
    expect(called.failed).toBe(true);
    expect(names(replay.at(called.last + 1))).toBe(
      names(replay.at(called.first - 1)),
    );
    expect(
      text(
        replay
          .at(called.last)
          .stack.find(({ activation }) => activation.frame !== called)!
          .locations,
      ),
    ).toBe("child.set(a)");
  });

  test("a delegate call follows the library's code, and its operands are read before it", async () => {
    const replay = await world.call("linked", 2n);
    const { stack, step } = replay.at(replay.trace.frames[1].first);
    expect(stack[0]).toMatchObject({
      name: "Math",
      activation: { invoke: { delegate: true } },
    });
    const read = async (field: string) => {
      const { pointer, observedAt } = stack[0].operands.find(
        ({ name }) => name === field,
      )!;
      expect(observedAt).toBe(step - 1);
      const view = await (
        await replay.cursor(pointer, observedAt)
      ).view(replay.trace.stateAt(observedAt));
      return (await view.read(view.regions.at(-1)!)).toHex();
    };
    expect(await read("target")).toBe(world.library);
    expect(await read("input")).toBe(
      AbiFunction.getSelector("thrice(uint256)") + "2".padStart(64, "0"),
    );
  });

  test("state variables and immutables are in force at every step", async () => {
    const listed = (at: Moment) =>
      at.facts.variables
        .slice(0, 3)
        .map(({ identifier, pointer }) => `${identifier}${pointer ? "" : "?"}`)
        .join();
    expect(new Set(moments(world.deployment).map(listed))).toEqual(
      new Set(["total,lock,seed"]),
    );
    const replay = await world.call("pointed", 1n);
    expect(new Set(moments(replay).map(listed))).toEqual(
      new Set(["total,lock,seed"]),
    );
    const cursor = await replay.cursor(
      replay.at(0).facts.variables[2].pointer!,
      0,
    );
    const view = await cursor.view(replay.trace.stateAt(0));
    expect((await view.read(view.regions[0])).asUint()).toBe(6n);
  });

  test("a breakpoint in a loop stops once each time round, both ways", async () => {
    const replay = await world.call("loop", 3n);
    const points = [{ source: 0, line: lineOf("total += fact(1)") }];
    const stopsFrom = (step: number, move: Move): number[] => {
      const next = replay.move(step, move, points);
      return next % replay.trace.length === 0
        ? []
        : [next, ...stopsFrom(next, move)];
    };
    const forward = stopsFrom(0, { kind: "run" });
    expect(forward).toHaveLength(3);
    expect(
      stopsFrom(replay.trace.length, { kind: "run", backward: true }),
    ).toEqual(forward.reverse());
  });

  if (optimized) return;

  test("modifiers, function pointers, libraries, free and virtual functions are named", async () => {
    const body = "Main pointed counted pointed";
    expect(stacks(await world.call("pointed", 1n))).toEqual([
      "Main",
      "Main pointed",
      "Main pointed counted",
      body,
      ...["store", "twice", "hook", "plusSeven"].flatMap((name) => [
        `${body} ${name}`,
        body,
      ]),
      "Main pointed counted",
      "Main pointed",
      "Main",
    ]);
    expect(stacks(await world.call(""))).toContain("Main fallback store");
    expect(stacks(world.deployment)).toContain("Main constructor constructor");
    expect(stacks(world.deployment)).toContain(
      "Main constructor fact fact fact fact",
    );
  });

  test("call sites are found through a function pointer, in sources that are not ASCII", async () => {
    const replay = await world.call("pointed", 1n);
    expect(
      text(
        firstWith(replay, "Main pointed counted pointed store").stack[1]
          .locations,
      ),
    ).toBe("p(a)");
    const { stack } = firstWith(replay, "Main pointed counted pointed twice");
    expect(text(stack[1].locations)).toBe("Math.twice(a)");
    expect(text(stack[0].locations)).toMatch(/^function twice.*}$/);
    expect(stack[0].locations[0].start).toMatchObject({ line: 3, column: 3 });
  });

  test("a panic keeps its code, and the stack that led to it", async () => {
    const replay = await world.call("overflow");
    const end = replay.at(replay.trace.length);
    expect(end.facts.reverts.map(({ mark }) => mark)).toEqual([
      { panic: 0x11 },
    ]);
    expect(names(end)).toBe("Main overflow twice");
    expect(text(end.stack[0].locations)).toBe("x * 2");
  });

  test("stepping by line goes over, into and out of calls", async () => {
    const replay = await world.call("loop", 1n);
    const line = (step: number) => replay.at(step).locations[0].start.line;
    const go = (step: number, kind: Move["kind"]) =>
      replay.move(step, { kind, by: "line" });
    const body = replay.move(0, { kind: "run" }, [
      { source: 0, line: lineOf("total += fact(1)") },
    ]);
    expect(line(go(0, "over"))).toBe(lineOf("function loop"));
    expect(line(go(body, "over"))).toBe(lineOf("for (uint i"));
    expect(line(go(body, "into"))).toBe(lineOf("function fact"));
    expect(text(replay.at(go(go(body, "into"), "out")).locations)).toBe(
      "fact(1)",
    );
  });

  test("foreign code, and code that two contracts share, has no program", () => {
    const { bytecodes } = world.built;
    const { code, program } = bytecodes[1];
    expect(programFinder(bytecodes)({ kind: "call", code })).toBe(program);
    expect(
      programFinder(bytecodes)({ kind: "call", code: code.with(0, 0) }),
    ).toBeUndefined();
    expect(
      programFinder(bytecodes)({
        kind: "call",
        code: Uint8Array.of(...code, 0),
      }),
    ).toBeUndefined();
    expect(
      programFinder([...bytecodes, bytecodes[1]])({ kind: "call", code }),
    ).toBeUndefined();
  });
});

test("output without ethdebug is refused", () => {
  expect(() => buildInfo({})).toThrow("`ethdebug.resources`");
});
