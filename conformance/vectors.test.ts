import {
  validate as compile,
  registerSchema,
  unregisterSchema,
} from "@hyperjump/json-schema/draft-2020-12";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkScenario } from "../src/models/pointer/check-scenario.ts";
import { readWorkText } from "../src/models/pointer/linking.ts";
import { toWork } from "../src/models/pointer/to-work.ts";
import { TEXTS } from "../src/models/pointer/work.ts";
import { bundleSchema, schemaNames } from "../src/reference/format/index.ts";
import { files } from "./files.ts";
import { toScenario } from "./scenario.ts";
import * as pointerRunner from "./usage/run-pointers.ts";
import * as schemaRunner from "./usage/run-schemas.ts";

// As other implementations get them: through JSON.
const published = JSON.parse(JSON.stringify(files));
const pointers = published.pointers.vectors;
const schemas = published.schemas.vectors;

describe.each(["pointers", "schemas"])("%s.json", (name) => {
  const ids = published[name].vectors.map(({ id }) => id);
  const list = `conformance/${name}/published-ids.txt`;
  const permanent = readFileSync(list, "utf8").trim().split(/\r?\n/);

  test("keeps every id that has been published", () => {
    expect(permanent.filter((id) => !ids.includes(id))).toEqual([]);
  });

  test(`has each of its ids in ${list}`, () => {
    expect(ids.filter((id) => !permanent.includes(id))).toEqual([]);
  });

  test("has unique ids that are fit for a URL", () => {
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
    expect(ids.filter((id) => !/^[a-z0-9./-]+$/.test(id))).toEqual([]);
  });
});

describe("pointer vectors", () => {
  test.each(pointers.map((vector) => [vector.id, vector]))(
    "%s",
    async (_id, vector) => {
      expect(await pointerRunner.run(vector)).toStrictEqual(vector.expected);
      const { problems } = checkScenario(toScenario(vector));
      expect(problems.length > 0).toBe(vector.expected.outcome === "malformed");
    },
  );

  test("reach the playground's editors unchanged", () => {
    for (const vector of pointers) {
      const scenario = toScenario(vector);
      const work = toWork(scenario);
      for (const name of TEXTS) {
        expect(readWorkText(name, work[name]).parsed?.value, vector.id).toEqual(
          scenario[name] ?? {},
        );
      }
    }
  });

  test("cover every error that the spec lists", () => {
    const page = readFileSync("spec/pointer/concepts.mdx", "utf8");
    const listed = [
      ...page.split("## Errors")[1].matchAll(/^\| `([a-z-]+)` \|/gm),
    ].map(([, code]) => code);
    const covered = pointers.flatMap(({ expected }) => expected.error ?? []);
    expect(new Set(covered)).toEqual(new Set(listed));
  });

  test("the runner names a vector that fails", async () => {
    const wrong = { ...pointers[0], expected: pointers[1].expected };
    expect(await pointerRunner.failures([wrong, pointers[1]])).toEqual([
      wrong.id,
    ]);
  });
});

describe("schema vectors", () => {
  test.each(schemaNames)("%s", async (name) => {
    const own = schemas.filter(({ schema }) => schema === name);
    expect(new Set(own.map(({ valid }) => valid))).toEqual(
      new Set([true, false]),
    );
    expect(schemaRunner.failures(own)).toEqual([]);

    const bundle = bundleSchema(name);
    registerSchema(bundle);
    const hyperjump = await compile(bundle.$id);
    unregisterSchema(bundle.$id);
    expect(
      own.filter(({ value, valid }) => hyperjump(value).valid !== valid),
    ).toEqual([]);
  });

  test("the runner names a vector that fails", () => {
    const wrong = { ...schemas[0], valid: !schemas[0].valid };
    expect(schemaRunner.failures([wrong, schemas[1]])).toEqual([wrong.id]);
  });
});
