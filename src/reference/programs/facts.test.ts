import { expect, test } from "vitest";

import type { Program } from "../format/index.ts";
import { factsOf } from "./index.ts";

const at = (offset: number) => ({
  source: { id: 0 },
  range: { offset, length: 1 },
});
const type = { kind: "bool" } as const;
const pointer = { location: "stack", slot: 0 } as const;
const gathering = (...lists: Program.Variable[][]) =>
  factsOf({ gather: lists.map((variables) => ({ variables })) }).variables;

test("a gather is flattened, and a pick is kept apart", () => {
  const pick = [
    { code: at(2), variables: [{ identifier: "x" }] },
    { code: at(3) },
  ];
  const facts = factsOf({
    transform: ["inline"],
    gather: [
      { code: at(1), transform: ["inline"] },
      { gather: [{ pick }, { remark: "hi" }] },
    ],
  });
  expect(facts).toMatchObject({
    code: [at(1)],
    variables: [],
    remarks: ["hi"],
    transforms: ["inline", "inline"],
    picks: [
      [{ code: [at(2)], variables: [{ identifier: "x" }] }, { code: [at(3)] }],
    ],
  });
});

test("a stage keeps its own facts, those nested in them, and those of no stage", () => {
  const context = {
    gather: [
      {
        frame: "ir",
        gather: [{ code: at(1) }, { pick: [{ code: at(4) }, {}] }],
      },
      { frame: "source", code: at(2) },
      { code: at(3) },
    ],
  };
  expect(factsOf(context, "ir").code).toEqual([at(1), at(3)]);
  expect(factsOf(context, "source")).toMatchObject({
    code: [at(2), at(3)],
    picks: [],
  });
  expect(factsOf(context).code).toHaveLength(3);
});

test("facts about one variable are merged, by name or by declaration", () => {
  expect(
    gathering(
      [{ identifier: "x", type }],
      [{ identifier: "x", declaration: at(1) }],
      [
        {
          declaration: {
            source: { id: 0 },
            range: { offset: "0x1", length: 1 },
          },
          pointer,
        },
      ],
    ),
  ).toEqual([{ identifier: "x", type, declaration: at(1), pointer }]);
});

test("shadowed, nameless and other stages' variables stay apart", () => {
  const [outer, inner] = [1, 2].map((offset) => ({
    identifier: "x",
    declaration: at(offset),
  }));
  expect(gathering([outer], [inner])).toHaveLength(2);
  expect(
    gathering([outer, inner], [{ identifier: "x", pointer }]),
  ).toHaveLength(3);
  expect(gathering([{ type }], [{ pointer }])).toHaveLength(2);
  const gather = ["ir", "source"].map((frame) => ({
    frame,
    variables: [outer],
  }));
  expect(factsOf({ gather }).variables).toHaveLength(2);
});
