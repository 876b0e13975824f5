import { readFileSync } from "node:fs";
import { hexToBytes } from "@noble/hashes/utils.js";
import { beforeAll, describe, expect, test } from "vitest";

import { nodeSolc } from "../../src/cli/solc.ts";
import { Debugger } from "../../src/models/program/debugger/index.ts";
import { describe as inWords } from "../../src/models/program/describe.ts";
import { Replay, type Move } from "../../src/reference/programs/index.ts";
import { compile } from "../../src/reference/solidity/compile.ts";
import { Chain } from "../../src/reference/solidity/evm/index.ts";
import {
  buildInfo,
  programFinder,
} from "../../src/reference/solidity/info/index.ts";
import { arrivalsIn, loggingCopy, type Arrival } from "./oracle.ts";

const SOURCE = readFileSync(new URL("Walks.sol", import.meta.url), "utf8");
const textOf = (line: number) => SOURCE.split("\n")[line - 1].trim();

/** Deploys `Walks`, and calls each of its functions with each argument. */
async function run(source: string, enabled: boolean, given = [0, 1, 2, 3]) {
  const optimizer = { enabled };
  const output = await compile(nodeSolc, { "a.sol": source }, { optimizer });
  const { bytecode, methodIdentifiers } = output.contracts!["a.sol"].Walks.evm;
  const chain = await Chain.create();
  const send = (hex: string, to?: string) =>
    chain.send({ to, data: hexToBytes(hex), trace: true });
  const { address, trace: creation } = await send(bytecode.object);
  const traces = new Map<string, NonNullable<typeof creation>>();
  for (const [signature, id] of Object.entries(methodIdentifiers!))
    for (const k of given) {
      const { trace } = await send(id + `${k}`.padStart(64, "0"), address);
      traces.set(signature.replace("uint256", `${k}`), trace!);
    }
  return { output, traces, creation: creation! };
}

async function debug(...args: Parameters<typeof run>) {
  const { output, traces, creation } = await run(...args);
  const { info, bytecodes } = buildInfo(output);
  const programOf = programFinder(bytecodes);
  const replayOf = (trace: typeof creation) =>
    new Replay(trace, info, { programOf });
  return {
    output,
    creation: replayOf(creation),
    replays: new Map([...traces].map(([call, it]) => [call, replayOf(it)])),
    async ending(call: string) {
      const trace = traces.get(call)!;
      const viewer = new Debugger({ trace, info, programOf });
      const pause = await viewer.at(trace.length);
      const lines = pause.spans.map(({ line }) => line);
      return { lines, text: inWords(pause, viewer.outline()) };
    },
  };
}

const lineAt = (replay: Replay, step: number) =>
  replay.at(step).locations[0]?.start.line;

let plain: Awaited<ReturnType<typeof debug>>;
let optimized: typeof plain;
let statements: Set<number>;
const oracle = new Map<string, Arrival[]>();

beforeAll(async () => {
  plain = await debug(SOURCE, false);
  optimized = await debug(SOURCE, true);
  const { copy, lines } = loggingCopy(
    SOURCE,
    plain.output.sources!["a.sol"].ast,
  );
  statements = lines;
  for (const [call, trace] of (await run(copy, false)).traces)
    oracle.set(call, await arrivalsIn(trace));
}, 300_000);

/** Repeats a move by line until it is on a statement, past the headers of functions and clauses. */
function next(replay: Replay, from: number, move: Move): number | undefined {
  const end = move.backward ? 0 : replay.trace.length;
  let step = from;
  do step = replay.move(step, { ...move, by: "line" });
  while (step !== end && !statements.has(lineAt(replay, step)));
  return step === end ? undefined : step;
}

function stopsOf(replay: Replay, backward = false): number[] {
  const stops = [];
  let step: number | undefined = backward ? replay.trace.length : 0;
  while ((step = next(replay, step, { kind: "into", backward })))
    stops.push(step);
  return stops;
}

const linesOf = (replay: Replay) =>
  stopsOf(replay).map((step) => lineAt(replay, step));
const ranIn = (call: string) => oracle.get(call)!.map(({ line }) => line);

describe("without the optimizer", () => {
  test("into stops on the lines that run, in their order, in both directions", () => {
    expect(oracle.size).toBeGreaterThanOrEqual(30 * 4);
    for (const [call, replay] of plain.replays) {
      expect(linesOf(replay), call).toEqual(ranIn(call));
      expect(stopsOf(replay, true).reverse(), call).toEqual(stopsOf(replay));
    }
  });

  test.each([false, true])(
    "over goes to the next line outside the calls made, backward: %s",
    (backward) => {
      for (const [call, replay] of plain.replays) {
        const [stops, arrivals] = [stopsOf(replay), [...oracle.get(call)!]];
        if (backward) [stops, arrivals].forEach((list) => list.reverse());
        arrivals.forEach((from, nth) => {
          const goal = arrivals.findIndex(
            ({ calls }, later) =>
              later > nth && calls.length <= from.calls.length,
          );
          // After a return, a second call of the same statement has no stop before it.
          if (goal >= 0 && !from.calls.includes(arrivals[goal].calls.at(-1)!))
            return;
          const step = next(replay, stops[nth], { kind: "over", backward });
          expect(step, `${call} from line ${from.line}`).toBe(stops[goal]);
        });
      }
    },
  );

  test.each([false, true])(
    "out passes the rest of a call, with its modifiers, and no more, backward: %s",
    (backward) => {
      for (const [call, replay] of plain.replays) {
        const [stops, arrivals] = [stopsOf(replay), [...oracle.get(call)!]];
        if (backward) [stops, arrivals].forEach((list) => list.reverse());
        arrivals.forEach(({ line, calls: own }, nth) => {
          const step = replay.move(stops[nth], {
            kind: "out",
            by: "line",
            backward,
          });
          const goal = arrivals.findIndex(
            ({ calls }, later) => later > nth && !calls.includes(own.at(-1)!),
          );
          const ahead = stops.findIndex((stop) =>
            backward ? stop <= step : stop >= step,
          );
          expect(ahead, `${call} from line ${line}`).toBe(goal);
        });
      }
    },
  );

  test("a revert points at the last statement that ran, through the calls that passed it on", async () => {
    const failed = [...plain.replays].filter(
      ([, it]) => it.trace.frames[0].failed,
    );
    expect(failed.length).toBeGreaterThan(10);
    for (const [call] of failed)
      expect((await plain.ending(call)).lines, call).toEqual(
        ranIn(call).slice(-1),
      );
    const [outer, , , inner] = ranIn("halfCaught(2)");
    expect((await plain.ending("halfCaught(2)")).text).toContain(
      `began in halfCaught a.sol:${outer} → take a.sol:${inner}.`,
    );
    expect(
      await plain.replays.get("caught(1)")!.revertOrigin(),
    ).toBeUndefined();
  });

  test("a base's initializers come before its constructor's body", async () => {
    const { creation } = await debug(
      `contract Root {
        uint a = 4;
        constructor(uint k) {
          a += k;
        }
      }
      contract Walks is Root(2) {
        uint b = 6;
      }`,
      false,
    );
    const lines = [];
    const move: Move = { kind: "into", by: "line" };
    for (let at = 0; (at = creation.move(at, move)) < creation.trace.length;)
      lines.push(lineAt(creation, at));
    expect(lines.filter((line) => line % 2 === 0)).toEqual([2, 4, 8]);
  });
});

describe("with the optimizer", () => {
  test("every stop is on a statement that ran, or on an identical one that was merged with it", () => {
    let stops = 0;
    for (const [call, replay] of optimized.replays)
      for (const line of linesOf(replay)) {
        expect(ranIn(call).map(textOf), call).toContain(textOf(line));
        stops++;
      }
    expect(stops).toBeGreaterThan(300);
  });

  test("a revert has its own line or none", async () => {
    const found = new Set<number>();
    for (const [call, replay] of optimized.replays) {
      if (!replay.trace.frames[0].failed) continue;
      const { lines, text } = await optimized.ending(call);
      found.add(lines.length);
      if (lines.length === 0) expect(text).toContain("Its line is unknown");
      else expect(lines, call).toEqual(ranIn(call).slice(-1));
    }
    expect(found).toEqual(new Set([0, 1]));
  });

  test("merged reverts say so, and show no line", async () => {
    const { ending } = await debug(
      `contract Walks {
        uint n;
        error No();
        function f(uint k) external {
          if (k == 0) revert No();
          n = k;
          if (k == 1) revert No();
          n += 2;
        }
      }`,
      true,
      [0, 1],
    );
    for (const call of ["f(0)", "f(1)"]) {
      const { lines, text } = await ending(call);
      expect(lines).toEqual([]);
      expect(text).toContain("The optimizer has merged");
    }
  });
});
