// `upgrade` may not import the evaluator, so these tests hold it to the meaning.
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { parseText, upgrade } from "../../src/reference/format/index.ts";
import { explain, snapshotState } from "../../src/reference/pointers/index.ts";

const [TWO, to] = ["0.1.0-draft.2", "0.1.0-draft.3"];

// `null` must be quoted in YAML, and `a-outer` is the name that an upgrade would pick.
const NAMES = ["a", "b", "null", "a-outer"];
const name = fc.constantFrom(...NAMES);
const atom = fc.oneof(
  { arbitrary: name, weight: 4 },
  fc.nat(9),
  fc.constant({ ".slot": "a" }),
);
const expression = fc.oneof(
  atom,
  fc.record({ "~sum": fc.tuple(atom, atom) }),
  fc.record({
    "~sized2": fc.record({ "~product": fc.tuple(atom, fc.constant(3)) }),
  }),
);
const region = fc.record({
  name,
  location: fc.constant("storage"),
  slot: expression,
});
const members = fc
  .uniqueArray(fc.tuple(name, expression), {
    selector: ([key]) => key,
    minLength: 2,
  })
  .map(Object.fromEntries);
const { pointer } = fc.letrec((tie) => {
  const inner = tie("pointer");
  return {
    pointer: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      region,
      fc.record({ define: members, in: inner }),
      fc.record({ in: inner, define: members }),
      fc.record({ group: fc.tuple(inner, inner) }),
      fc.record({
        list: fc.record({ count: fc.constant(2), each: name, is: inner }),
      }),
      fc.record({ if: expression, then: inner, else: inner }),
      fc.record({
        templates: fc.record({
          t: fc.record({ expect: fc.constant([]), for: inner }),
        }),
        in: fc.record({ define: members, in: fc.constant({ template: "t" }) }),
      }),
    ),
  };
});
const whole = fc
  .tuple(fc.subarray(NAMES, { minLength: 3 }), pointer)
  .map(([bound, body]) => ({
    define: Object.fromEntries(
      bound.map((each, index) => [each, 10 ** (index + 1)]),
    ),
    in: { group: [{ name: "a", location: "storage", slot: 5 }, body] },
  }));

const yaml = (options) => (value) =>
  stringify(value, { aliasDuplicateObjects: false, ...options });
const style = fc.constantFrom(
  (value) => JSON.stringify(value),
  (value) => `\uFEFF${JSON.stringify(value, null, "\t")}`,
  yaml({}),
  yaml({ indent: 4, indentSeq: false, defaultStringType: "QUOTE_SINGLE" }),
  yaml({ collectionStyle: "flow" }),
  (value) => yaml({})(value).replaceAll("\n", " # a: b\r\n\r\n"),
);

async function regionsOf(value, version) {
  const { view } = await explain(value, snapshotState(), { version });
  return view?.regions.map(({ name, slot }) => [name, slot.toHex()]);
}

test("a pointer in draft.2 and its upgrade give the same regions", async () => {
  let wouldChange = 0;
  const keepsMeaning = fc.asyncProperty(whole, style, async (value, print) => {
    const before = await regionsOf(value, TWO);
    fc.pre(before !== undefined);
    const { text, doubts } = upgrade(print(value), { to });
    const upgraded = parseText(text.replace("\uFEFF", "")).value;
    expect(doubts).toEqual([]);
    expect(await regionsOf(upgraded, to)).toEqual(before);
    expect(await regionsOf(upgraded, TWO)).toEqual(before);
    expect(upgrade(text, { to }).changes).toEqual([]);
    if (String(await regionsOf(value, to)) !== String(before)) wouldChange++;
  });
  await fc.assert(keepsMeaning, {
    seed: 20_261_119,
    numRuns: Number(process.env.RUNS ?? 250),
  });
  expect(wouldChange).toBeGreaterThan(50);
});

const resources = (
  version,
  scope,
) => `ethdebug: { schema: ethdebug/format/info/resources, version: ${version} }
types: {}
pointers:
  t:
    expect: [slot]
    for:
${scope}
`;
const SCOPE = `      define:
        next: { $sum: [slot, 1] } # the outer one
        slot: "0x0123456789abcdef01"
      in: { location: storage, slot: next }`;

test("comments and digits stay, and one run respells, rewrites and stamps", () => {
  const { text, changes, report } = upgrade(resources("0.1.0-draft.1", SCOPE), {
    to,
  });
  expect(text).toBe(
    resources(
      to,
      `      define:
        slot-outer: slot
      in:
        define:
          next: { ~sum: [slot-outer, 1] } # the outer one
          slot: "0x0123456789abcdef01"
        in: { location: storage, slot: next }`,
    ),
  );
  expect(changes).toEqual([
    "1 scope rewritten",
    "1 term respelled",
    "1 stamp renewed",
  ]);
  expect(report.problems).toEqual([]);
});

test("without `to`, and in draft.3 itself, no scope is rewritten", () => {
  const scope = SCOPE.replace("$", "~");
  expect(upgrade(resources(TWO, scope)).changes).toEqual([]);
  expect(upgrade(resources(to, scope), { to }).changes).toEqual([]);
  const { changes, doubts } = upgrade(resources(to, scope));
  expect(changes).toEqual([]);
  expect(doubts[0].message).toContain("nothing was changed");
});

test("a pointer that only draft.3 can read is left alone", () => {
  const forward =
    "define: { b: a, a: 2 }\nin: { location: storage, slot: b }\n";
  const virtual =
    'define: { a: 1 }\nin: { define: { b: a, a: "0x02" }, in: { location: virtual, expression: b } }';
  for (const text of [forward, virtual])
    expect(upgrade(text, { to })).toMatchObject({
      text,
      report: { valid: true },
    });
});

test.each([
  "      define: { next: &n { ~sum: [slot, 1] }, slot: 2 }\n      in: { location: storage, slot: *n }",
  "      group:\n        - { location: storage, slot: &n { ~sum: [slot, 1] } }\n        - { define: { next: *n, slot: 2 }, in: { location: storage, slot: next } }",
])(
  "a scope that shares its text keeps the whole file, and its stamp, as it is",
  (scope) => {
    const written = resources(TWO, scope);
    const { text, changes, doubts } = upgrade(written, { to });
    expect({ text, changes }).toEqual({ text: written, changes: [] });
    expect(doubts).toMatchObject([
      { message: expect.stringContaining("YAML anchor") },
    ]);
  },
);
