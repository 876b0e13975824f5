import { describe, expect, test } from "vitest";

import { prepare as inlining } from "../../../../examples/programs/inlining.ts";
import { prepare as tailCalls } from "../../../../examples/programs/tail-calls.ts";
import {
  assemble,
  rangeIn,
} from "../../../../examples/programs/tools/assemble.ts";
import { prepare as variables } from "../../../../examples/programs/variables.ts";
import { nodeSolc } from "../../../cli/solc.ts";
import { debug } from "../../../models/program/prepared.ts";
import { Data } from "../../../reference/pointers/index.ts";
import { buildInfo, compile } from "../../../reference/solidity/index.ts";
import { widgetsIn } from "../testing.ts";
import { picturesOf } from "./pictures.ts";

async function pausesOf(program) {
  const session = await debug(program);
  const length = session.outline().steps + 1;
  return Promise.all(Array.from({ length }, (_, step) => session.at(step)));
}

const distinct = (list) => list.filter((item, at) => item !== list[at - 1]);
const stacks = (pauses) =>
  distinct(
    pauses.map(({ calls }) =>
      calls
        .map(({ name }) => name)
        .reverse()
        .join(" "),
    ),
  );
const values = (pauses, id) =>
  distinct(
    pauses
      .flatMap(({ groups }) => groups.flatMap(({ nodes }) => nodes))
      .filter((node) => node.id === id)
      .map(
        ({ value, problem, children }) =>
          problem ?? value ?? children.map((item) => item.value).join(),
      ),
  );

describe.each([variables(), inlining(), tailCalls()])(
  "$info.compilation.id",
  (program) => {
    test(
      "stores what solc's code for its source stores",
      { timeout: 60_000 },
      async () => {
        const [{ path, contents }] = program.info.compilation.sources;
        const { info, bytecodes } = buildInfo(
          await compile(nodeSolc, { [path]: contents }),
        );
        const bySolc = {
          ...program,
          info,
          bytecodes: bytecodes.map(({ code }) => ({
            code: Data.fromBytes(code).toHex(),
          })),
        };
        const stored = async (prepared) => {
          const session = await debug(prepared);
          return (await session.words(session.outline().steps, "storage")).rows;
        };
        expect(await stored(program)).toHaveLength(1);
        expect(await stored(program)).toEqual(await stored(bySolc));
      },
    );
  },
);

// A wrong slot on any one instruction would add a value to these lists.
test("locals keep their values while their slots move", async () => {
  const pauses = await pausesOf(variables());
  expect(values(pauses, "n")).toEqual(["3"]);
  expect(values(pauses, "i")).toEqual(["0", "1", "2", "3"]);
  expect(values(pauses, "list")).toEqual(["0,0,0", "0,1,0", "0,1,4"]);
  expect(values(pauses, "total")).toEqual(["0", "1", "5"]);
});

test("inlined calls come and go with their labels", async () => {
  const pauses = await pausesOf(inlining());
  expect(stacks(pauses).map((stack) => stack.slice(5))).toEqual([
    "",
    "swap",
    "swap feeOn",
    "swap",
    "swap feeOn",
    "swap feeOn half",
    "swap feeOn",
    "swap",
  ]);
  for (const id of ["amount", "sum", "x"])
    expect(values(pauses, id)).toEqual(["12"]);
  const { calls } = pauses.find(({ calls }) => calls.length === 4);
  expect(calls.slice(1, 3).map(({ spans }) => spans[0].line)).toEqual([9, 5]);
});

test("tail calls do not grow the stack", async () => {
  const pauses = await pausesOf(tailCalls());
  expect(stacks(pauses)).toEqual([
    "Euclid",
    "Euclid run",
    "Euclid run gcd",
    "Euclid run",
  ]);
  expect(["x", "y", "a", "b"].map((id) => values(pauses, id).join())).toEqual([
    "9",
    "6",
    "9,6,3",
    "6,3,0",
  ]);
});

test("a variable that shadows another has an id of its own", async () => {
  const program = variables();
  const [first] = program.info.programs;
  for (const { context } of [first, ...first.instructions])
    context.variables = context.variables.map((each) => ({
      ...each,
      identifier: "v",
    }));
  const { groups } = (await pausesOf(program))[20];
  const nodes = groups.flatMap(({ nodes }) => nodes);
  expect(nodes.map(({ label }) => label)).toEqual(["v", "v", "v", "v"]);
  expect(new Set(nodes.map(({ id }) => id)).size).toBe(4);
});

test("a range counts bytes", () => {
  expect(rangeIn("é\n  a + a\n", "2: a").range).toEqual({
    offset: 9,
    length: 1,
  });
  expect(rangeIn("é\n  a\n  b\n", "2-3").range).toEqual({
    offset: 5,
    length: 5,
  });
});

test.each([
  ["FLY | | 1: a", "no opcode FLY"],
  ["PUSH1 @far | _ | 1: a", "no label @far"],
  ["PUSH1 0x100 | _ | 1: a", "256 does not fit in a PUSH1"],
  ["STOP | x | 1: a", "no local x"],
  ["STOP | | 1: b", 'no "1: b"'],
  ["STOP | | 1: a | leave", "no context leave"],
])("the assembler refuses %s", (rows, message) => {
  expect(() =>
    assemble({
      name: "A",
      source: "a",
      rows,
      state: [],
      locals: {},
      contexts: {},
    }),
  ).toThrow(message);
});

test("an invalid info, or a moment that never comes, fails the build", async () => {
  await expect(
    picturesOf({ ...inlining(), moments: { never: () => false } }),
  ).rejects.toThrow('moment "never"');
  const program = inlining();
  program.info.programs[0].context = { variables: [] };
  await expect(picturesOf(program)).rejects.toThrow(
    "/programs/0/context/variables",
  );
});

test.each([
  [
    'program="nope"',
    /page.mdx:3: There is no program "nope". The programs are .*inlining/,
  ],
  ['program="inlining" moment="nope"', /The moments are nested, entry/],
  ['program="inlining" by="word"', /no unit "word". The units are range/],
  ['program="inlining" step={3}', /takes program, moment, by, id, title/],
])("a page with %s is refused", async (attributes, message) => {
  const page = `Text\n\n<ProgramWidget ${attributes} />`;
  await expect(widgetsIn(page)).rejects.toThrow(message);
});
