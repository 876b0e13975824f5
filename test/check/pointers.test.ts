// The checker may not import the evaluator, so these tests hold the two together.
import fc from "fast-check";
import { expect, test } from "vitest";
import { filesOf } from "../../conformance/files.ts";
import {
  check,
  LATEST_VERSION,
  VERSIONS,
} from "../../src/reference/format/index.ts";
import {
  dereference,
  snapshotState,
} from "../../src/reference/pointers/index.ts";

const STATIC = [
  "unknown-variable",
  "unknown-region",
  "unknown-template",
  "no-such-property",
  "circular-reference",
  "bytes-expected",
  "out-of-range",
];

const CODES = {
  "missing-variable": "unknown-variable",
  "old-spelling": "unknown-variable",
  "fragment-past-end": "out-of-range",
};

/** The rules that a pointer breaks, under the evaluator's names for them. */
function broken(pointer, version, pointers = {}) {
  const ethdebug = {
    schema: "ethdebug/format/info/resources",
    version,
  };
  const documents = [pointer, { ethdebug, types: {}, pointers }];
  const report = check(
    documents.map((value, index) => ({
      name: `${index}`,
      content: JSON.stringify(value),
    })),
  );
  const rules = report.files
    .flatMap(({ problems }) => problems)
    .filter(({ rule }) => rule !== "order-dependent-define")
    .map(({ rule }) => CODES[rule] ?? rule);
  return { valid: report.valid, rules };
}

test.each(
  VERSIONS.flatMap((version) =>
    filesOf(version).pointers.vectors.map((vector) => [
      vector.id,
      version,
      vector,
    ]),
  ),
)("%s in %s", (_id, version, { pointer, templates, expected }) => {
  const { valid, rules } = broken(pointer, version, templates);
  if ([...STATIC, "division-by-zero"].includes(expected.error))
    expect(rules).toEqual([expected.error]);
  else expect(valid).toBe(expected.outcome !== "malformed");
});

const memory = (offset, name?) => ({
  ...(name && { name }),
  location: "memory",
  offset,
  length: 1,
});

test.each([
  [
    "an earlier item's region",
    {
      list: {
        count: 2,
        each: "i",
        is: { if: "i", then: memory({ "~read": "r" }), else: memory(0, "r") },
      },
    },
  ],
  [
    "an outer round's variable",
    {
      templates: {
        t: {
          expect: ["inner"],
          for: {
            if: "inner",
            then: memory("x"),
            else: { define: { inner: 1, x: 0 }, in: { template: "t" } },
          },
        },
      },
      in: { define: { inner: 0 }, in: { template: "t" } },
    },
  ],
  [
    "a template from the place of use",
    {
      templates: { a: { expect: [], for: { template: "b" } } },
      in: {
        templates: { b: { expect: [], for: memory(0) } },
        in: { template: "a" },
      },
    },
  ],
])("a pointer may use %s", async (_, pointer) => {
  expect(await failureOf(pointer, LATEST_VERSION)).toBeUndefined();
  expect(broken(pointer, LATEST_VERSION).valid).toBe(true);
});

async function failureOf(pointer, version) {
  try {
    await (await dereference(pointer, { version })).view(snapshotState({}));
  } catch (error) {
    return error.code;
  }
}

const variable = fc.constantFrom("x", "y");
const region = fc.constantFrom("r", "s");
const templateName = fc.constantFrom("t", "u");
const literal = fc.constantFrom(0, 1, 2, "0x01");
const keyed = (keys, value) =>
  fc
    .tuple(fc.constantFrom(...keys), value)
    .map(([key, each]) => ({ [key]: each }));
const atom = fc.oneof(
  { arbitrary: literal, weight: 6 },
  variable,
  keyed(
    [".slot", ".offset", ".length", "~read"],
    fc.oneof(region, region, fc.constant("~this")),
  ),
);
const expression = fc.oneof(
  { arbitrary: atom, weight: 6 },
  keyed(["~concat", "~sum"], fc.tuple(atom)),
  keyed(["~sized1"], atom),
);

// Conditions and counts are literals, so one run tells all that any state could.
const { pointer } = fc.letrec((tie) => {
  const inner = tie("pointer");
  return {
    pointer: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.record({
        name: region,
        location: fc.constant("memory"),
        offset: expression,
        length: literal,
      }),
      fc.record({
        name: region,
        location: fc.constant("storage"),
        slot: expression,
        offset: expression,
      }),
      fc.record({ group: fc.array(inner, { minLength: 2, maxLength: 3 }) }),
      fc.record({
        list: fc.record({ count: literal, each: variable, is: inner }),
      }),
      fc.record({ if: literal, then: inner, else: inner }),
      fc.record({
        define: fc.dictionary(variable, expression, { minKeys: 1 }),
        in: inner,
      }),
      fc.record({
        template: templateName,
        yields: fc.dictionary(region, region),
      }),
      fc.record({
        templates: fc.dictionary(
          templateName,
          fc.record({ expect: fc.subarray(["x"]), for: inner }),
          { minKeys: 1 },
        ),
        in: inner,
      }),
    ),
  };
});
const template = fc.record({ expect: fc.subarray(["x"]), for: pointer });
const prepared = fc.record({
  templates: fc.record({ t: template, u: template }),
  in: fc.record({
    define: fc.record({ x: literal }),
    in: fc.record({
      group: fc.tuple(fc.constant(memory(0, "r")), pointer, pointer),
    }),
  }),
});

test.each(VERSIONS)(
  "in %s, the checker finds what the evaluator throws, and no error in what it runs",
  async (version) => {
    const outcomes = new Set();
    const agrees = fc.asyncProperty(
      fc.oneof(pointer, prepared),
      async (given) => {
        const failure = await failureOf(given, version);
        const { valid, rules } = broken(given, version);
        outcomes.add(failure);
        if (failure === undefined) expect(valid).toBe(true);
        // A name that has ever meant a region with a slot is let pass for `.slot`.
        else if (STATIC.includes(failure) && failure !== "no-such-property")
          expect(rules).not.toEqual([]);
      },
    );
    await fc.assert(agrees, {
      seed: 20_261_007,
      numRuns: Number(process.env.RUNS ?? 1000),
    });
    expect([...outcomes]).toEqual(
      expect.arrayContaining([undefined, ...STATIC.slice(0, -1)]),
    );
  },
);
