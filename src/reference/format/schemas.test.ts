import {
  validate as compile,
  registerSchema,
  unregisterSchema,
} from "@hyperjump/json-schema/draft-2020-12";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bundleSchema, schemaNames, schemas, validate } from "./index.ts";
import { fromJsonPointer } from "./json-pointer.ts";
import { originOf, subschemas } from "./subschemas.ts";
import { accepts } from "./validate/accepts.ts";

const STRAYS = [
  null,
  true,
  false,
  0,
  -1,
  1.5,
  264,
  "",
  "x",
  "0x1",
  "~x",
  [],
  {},
];
const NAMES = ["extra", "constructor", "__proto__", "length", "id", "contains"];

/** Every value that is one edit away: a part replaced, removed, renamed or added. */
function* mutations(value) {
  yield* STRAYS;
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      yield value.toSpliced(index, 1);
      for (const other of mutations(item)) yield value.with(index, other);
    }
  } else if (typeof value === "object" && value !== null) {
    for (const name of NAMES) yield { ...value, [name]: 1 };
    for (const [name, member] of Object.entries(value)) {
      const { [name]: _removed, ...rest } = value;
      yield rest;
      yield { ...rest, [name.slice(0, -1)]: member };
      for (const other of mutations(member)) yield { ...value, [name]: other };
    }
  }
}

function exists(value, path) {
  for (const key of fromJsonPointer(path)) {
    if (!Object.hasOwn(Object(value), key)) return false;
    value = value[key];
  }
  return true;
}

describe.each(schemaNames)("%s", (name) => {
  const schema = schemas[name];
  const parts = [...subschemas(schema)].map(([part]) => part);

  test("is described, and so is each property", () => {
    expect(schema.title).toBe(name);
    expect(schema.description).toMatch(/\w/);
    // Conditions only test a value; they are not fields that a reader meets.
    const undescribed = parts
      .filter(
        (part) =>
          !/\/(if|not)(\/|$)/.test(
            originOf(part).uri.replace("/properties/if", ""),
          ),
      )
      .flatMap((part) => Object.values(part.properties ?? {}))
      .filter((field) => typeof field === "object" && !field.description);
    expect(undescribed.map((part) => originOf(part).uri)).toEqual([]);
  });

  test("has examples, and all are valid", () => {
    expect(schema.examples.length).toBeGreaterThan(0);
    for (const example of schema.examples) {
      expect(validate(name, example)).toEqual({ valid: true, problems: [] });
    }
    for (const part of parts) {
      expect(part.examples?.filter((e) => !accepts(part, e)) ?? []).toEqual([]);
    }
  });

  test("bundled, gives the same verdicts in other validators", async () => {
    const bundle = bundleSchema(name);
    registerSchema(bundle);
    const hyperjump = await compile(bundle.$id);
    unregisterSchema(bundle.$id);
    // Ajv's defaults refuse unknown keywords and check the schema itself.
    const ajv = new Ajv2020({ logger: false }).compile(bundle);
    for (const example of schema.examples) expect(ajv(example)).toBe(true);

    const all = schema.examples.flatMap((example) => [...mutations(example)]);
    const picks = fc.sample(fc.nat(all.length - 1), { seed: 1, numRuns: 200 });
    const values = [...new Set(picks)].map((index) => all[index]);
    for (const value of [...schema.examples, ...values]) {
      const { valid, problems } = validate(name, value);
      const shown = JSON.stringify(value);
      expect(hyperjump(value).valid, shown).toBe(valid);
      expect(problems.length === 0, shown).toBe(valid);
      for (const { rule, path } of problems) {
        expect(rule, shown).not.toBe("schema-mismatch");
        expect(exists(value, path), `${path} in ${shown}`).toBe(true);
      }
    }
  }, 60_000);
});

test("a bundle embeds what it refers to, and nothing else", () => {
  expect(Object.keys(bundleSchema("ethdebug/format/data/value").$defs)).toEqual(
    ["schema:ethdebug/format/data/unsigned", "schema:ethdebug/format/data/hex"],
  );
});

test("changing a bundle leaves the schemas as they were", () => {
  bundleSchema("ethdebug/format/data/hex").examples.length = 0;
  expect(schemas["ethdebug/format/data/hex"].examples).not.toEqual([]);
});
