import { describe, expect, test } from "vitest";
import {
  bundleSchema,
  check,
  checkValue,
  schemasOf,
  stampedVersion,
  upgrade,
  validate,
} from "./index.ts";

const [TWO, THREE] = ["0.1.0-draft.2", "0.1.0-draft.3"];
const RESOURCES = "ethdebug/format/info/resources";
const VIRTUAL = { location: "virtual", expression: "0x01" };
const resources = (version, body: object = VIRTUAL, expect = []) => ({
  ethdebug: { schema: RESOURCES, version },
  types: {},
  pointers: { t: { expect, for: body } },
});
const reports = (values, options?) =>
  check(
    values.map((value, at) => ({
      name: `${at}`,
      content: JSON.stringify(value),
    })),
    options,
  ).files;
const rulesIn = (values, options?) =>
  reports(values, options).flatMap(({ problems }) =>
    problems.map(({ rule }) => rule),
  );

test("draft.2 has 73 schemas, and draft.3 has 75", () => {
  const sizes = [TWO, THREE].map((each) => Object.keys(schemasOf(each)).length);
  expect(sizes).toEqual([73, 75]);
});

test.each([TWO, THREE])(
  "every example of %s holds in that version, and is stamped so",
  (version) => {
    for (const [name, schema] of Object.entries(schemasOf(version))) {
      for (const example of schema.examples as unknown[]) {
        expect(checkValue(name, example, { version }).problems, name).toEqual(
          [],
        );
        expect(stampedVersion(example) ?? version).toBe(version);
      }
    }
  },
);

test("a bundle has only its own version's schemas", () => {
  const text = (version) =>
    JSON.stringify(bundleSchema(RESOURCES, { version }));
  expect(text(TWO)).not.toMatch(/virtual|draft\.3"/);
  expect(text(THREE)).toContain("pointer/region/virtual");
});

describe.each([validate, checkValue])("%o", (judge) => {
  test.each([
    ["0.1.0-draft.1", false],
    [TWO, false],
    [THREE, true],
    ["0.1.0-draft.10", true],
    ["0.1.0", true],
  ])("follows the stamp %s", (version, valid) => {
    expect(judge(RESOURCES, resources(version)).valid).toBe(valid);
  });

  test("follows the version asked for, whatever the stamp", () => {
    expect(judge(RESOURCES, resources(TWO), { version: THREE }).valid).toBe(
      true,
    );
    expect(judge(RESOURCES, resources(THREE), { version: TWO }).valid).toBe(
      false,
    );
  });

  test("takes the latest version for a value with no stamp, and names it as a way out", () => {
    const name = "ethdebug/format/pointer";
    expect(judge(name, VIRTUAL).valid).toBe(true);
    const { problems } = judge(name, VIRTUAL, { version: TWO });
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(/not "virtual" \(0\.1\.0-draft\.3 allows it\)$/),
    ]);
  });

  test("throws for a version or a schema that it lacks, but never for a stamp", () => {
    const name = "ethdebug/format/pointer/region/virtual";
    expect(() => judge(name, VIRTUAL, { version: "draft.3" })).toThrow(
      `The versions are ${TWO}, ${THREE}.`,
    );
    expect(() => judge(name, VIRTUAL, { version: TWO })).toThrow(
      `It is in ${THREE}.`,
    );
    expect(judge(name, resources(TWO)).valid).toBe(false);
  });
});

describe("check", () => {
  test("warns of a stamp only if it checks by another version", () => {
    const plain = (version) =>
      resources(version, { location: "stack", slot: 0 });
    expect(rulesIn([plain(TWO)])).toEqual([]);
    expect(rulesIn([plain(THREE)])).toEqual([]);
    expect(rulesIn([plain(TWO)], { version: THREE })).toEqual([
      "older-version",
    ]);
    expect(rulesIn([plain(THREE)], { version: TWO })).toEqual([
      "newer-version",
    ]);
    expect(
      checkValue("ethdebug/format/data/stamp", plain(TWO).ethdebug).problems,
    ).toEqual([]);
  });

  test("reads a pointer by the resources beside it, and says so", () => {
    const beside = (version) =>
      reports([VIRTUAL, resources(version, { location: "stack", slot: 0 })])[0];
    expect(beside(TWO)).toMatchObject({ valid: false, checkedAs: TWO });
    expect(beside(THREE)).toMatchObject({ valid: true, checkedAs: THREE });
  });

  const scope = {
    define: { b: "a", a: 2 },
    in: { location: "storage", slot: "b" },
  };
  const shadowing = { define: { a: 9 }, in: scope };
  const WARNING = ["order-dependent-define"];

  test("warns of a meaning that depends on the draft, unless that is known to be draft.3", () => {
    expect(rulesIn([shadowing], { version: TWO })).toEqual(WARNING);
    expect(rulesIn([shadowing])).toEqual(WARNING);
    expect(rulesIn([shadowing], { version: THREE })).toEqual([]);
    expect(rulesIn([resources(TWO, scope, ["a"])])).toEqual(WARNING);
    expect(rulesIn([resources(THREE, scope, ["a"])])).toEqual([]);
  });

  test("does not warn where only one draft has a meaning", () => {
    expect(rulesIn([scope])).toEqual([]);
    expect(rulesIn([scope], { version: TWO })).toEqual(["unknown-variable"]);
  });

  test("warns where the outer variable comes through a reference", () => {
    const pointer = {
      templates: { t: { expect: [], for: scope } },
      in: { define: { a: 9 }, in: { template: "t" } },
    };
    expect(rulesIn([pointer])).toEqual(WARNING);
  });

  test.each([{}, { class: "elementary" }])(
    "says that a kind is only proposed: %j",
    (rest) => {
      const [{ problems, valid }] = reports([{ kind: "flags", ...rest }]);
      expect(valid).toBe("class" in rest);
      expect(problems).toMatchObject([
        {
          rule: "proposed-kind",
          path: "/kind",
          remedy: expect.stringContaining("only proposed"),
        },
      ]);
    },
  );
});

test("upgrade refuses a version that it does not know", () => {
  expect(() => upgrade("{}", { to: "0.1.0-draft.9" })).toThrow(
    "Unknown version",
  );
});
