// The small evaluator shares no code with the library, so each checks the other.
import { VERSIONS, validate } from "ethdebug-handbook/format";
import fc from "fast-check";
import { expect, test } from "vitest";
import { run as runLibrary } from "../../conformance/usage/run-pointers.ts";
import { dereference } from "./evaluator.ts";
import { inputOf, matches, run } from "./run.ts";

const name = fc.constantFrom("a", "b", "c");
const keyed = (keys, operand) =>
  fc
    .tuple(fc.constantFrom(...keys), operand)
    .map(([key, value]) => ({ [key]: value }));
const some = (item, minLength = 0) =>
  fc.array(item, { minLength, maxLength: 3 });
const table = (value) => fc.dictionary(name, value, { noNullPrototype: true });
const record = (fields, ...optional) =>
  fc.record(fields, {
    requiredKeys: Object.keys(fields).filter((key) => !optional.includes(key)),
    noNullPrototype: true,
  });

const { pointer } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 8,
      arbitrary: fc.oneof(
        fc.nat(2),
        fc.nat(70),
        fc.constantFrom("0x1", "0x0002", "~wordsize"),
        name,
      ),
    },
    keyed(
      [".slot", ".offset", ".length", "~read"],
      fc.oneof(name, fc.constant("~this")),
    ),
    keyed(
      ["~sum", "~product", "~concat", "~keccak256"],
      some(tie("expression")),
    ),
    keyed(
      ["~difference", "~quotient", "~remainder"],
      fc.tuple(tie("expression"), tie("expression")),
    ),
    keyed(["~sized1", "~wordsized"], tie("expression")),
  ),
  region: fc.oneof(
    record(
      {
        name,
        location: fc.constantFrom("stack", "storage"),
        slot: tie("expression"),
        offset: tie("expression"),
        length: tie("expression"),
      },
      "offset",
      "length",
    ),
    record({
      name,
      location: fc.constant("memory"),
      offset: tie("expression"),
      length: tie("expression"),
    }),
    record(
      {
        name,
        location: fc.constant("virtual"),
        expression: keyed(["~wordsized"], tie("expression")),
        offset: tie("expression"),
        length: tie("expression"),
      },
      "offset",
      "length",
    ),
  ),
  pointer: fc.oneof(
    { maxDepth: 3 },
    tie("region"),
    record({ group: some(tie("pointer"), 1) }),
    record(
      { if: tie("expression"), then: tie("pointer"), else: tie("pointer") },
      "else",
    ),
    record({
      list: record({ count: fc.nat(3), each: name, is: tie("pointer") }),
    }),
    record({ define: table(tie("expression")), in: tie("pointer") }),
    record({
      templates: record({
        t: record({ expect: fc.uniqueArray(name), for: tie("pointer") }),
      }),
      in: record({ template: fc.constant("t"), yields: table(name) }, "yields"),
    }),
  ),
}));

/** Most names then mean something, so that most pointers get far. */
const withNames = (inner) => ({
  define: { a: 1, b: "0x02" },
  in: {
    group: [
      ...["a", "b"].map((name, offset) => ({
        name,
        location: "memory",
        offset,
        length: 1,
      })),
      inner,
    ],
  },
});

const state = {
  stack: ["0x01", "0x02", `0x${"ab".repeat(32)}`, "0x04"],
  storage: { "0x0": "0x03", "0x1": `0x${"cd".repeat(32)}` },
  memory: "0x0102030405",
};

test.each(VERSIONS)(
  "random pointers give the library's regions in %s, or fail in both",
  async (version) => {
    const isValid = (value) =>
      validate("ethdebug/format/pointer", value, { version }).valid;
    let succeeded = 0;
    const property = fc.asyncProperty(
      pointer.map(withNames),
      fc.integer({ min: 3, max: 5 }),
      async (pointer, height) => {
        const vector = {
          pointer,
          state,
          observedState: { stack: Array(height).fill("0x0") },
        };
        const expected = await runLibrary(vector, version);
        const actual = run(pointer, inputOf(vector, version), {
          isValid,
          dereference,
        });
        // Of two faults in one pointer, each may meet another first.
        if (expected.error) return void expect(actual.error).toMatch(/-/);
        expect(matches(actual, expected)).toBe(true);
        succeeded += 1;
      },
    );
    await fc.assert(property, {
      seed: 20_261_224,
      numRuns: 1000,
    });
    // Two evaluators that always failed would agree too.
    expect(succeeded).toBeGreaterThan(150);
  },
);
