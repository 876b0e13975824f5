import { describe, expect, test } from "vitest";
import { validate, VERSIONS } from "../../src/reference/format/index.ts";
import { failures, run } from "../usage/run-programs.ts";
import { programSections } from "./index.ts";

// As other implementations get them: through JSON.
const vectors = JSON.parse(
  JSON.stringify(programSections.flatMap((section) => section.vectors)),
);
const cases = vectors.map((vector) => [vector.id, vector]);

describe.each(VERSIONS)("program vectors of %s", (version) => {
  const problems = (schema, value) =>
    validate(`ethdebug/format/${schema}`, value, { version }).problems;

  test.each(cases)("%s", async (_id, vector) => {
    const { programs, sources, templates = {} } = vector;
    expect([
      ...programs.flatMap((each) => problems("program", each)),
      ...sources.flatMap((each) => problems("materials/source", each)),
      ...Object.values(templates).flatMap((each) =>
        problems("pointer/template", each),
      ),
    ]).toEqual([]);
    expect(await run(vector, version)).toStrictEqual(vector.expected);
  });

  test("the runner names a vector that fails", async () => {
    const [first, second] = vectors;
    const wrong = { ...first, expected: first.expected.toReversed() };
    expect(
      await failures({ formatVersion: version, vectors: [wrong, second] }),
    ).toEqual([first.id]);
  });
});

test.each(cases)(
  "%s checks something, on a path that code could take",
  (_id, { programs, trace, expected }) => {
    expect(expected).toHaveLength(trace.length);
    expect(expected.flatMap(Object.keys)).not.toEqual([]);
    trace.forEach(({ pc, op, depth, program }, step) => {
      const listed = programs[program]?.instructions.find(
        ({ offset }) => Number(offset) === pc,
      );
      expect(listed?.operation.mnemonic ?? op).toBe(op);

      const before = trace
        .slice(0, step)
        .findLast((each) => each.depth <= depth);
      if (before?.depth !== depth) {
        expect(pc).toBe(0);
        expect(before?.op ?? "CALL").toMatch(/CALL$|^CREATE/);
        return;
      }
      const size = 1 + Number(/^PUSH(\d+)/.exec(before.op)?.[1] ?? 0);
      if (before.op === "JUMP" || pc !== before.pc + size)
        expect(`${before.op} ${op}`).toMatch(/^JUMPI? JUMPDEST$/);
    });
  },
);
