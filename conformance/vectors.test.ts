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
import {
  bundleSchema,
  schemasOf,
  VERSIONS,
} from "../src/reference/format/index.ts";
import { files, KIND_NAMES, KINDS, vectorsOf } from "./files.ts";
import { pointerSections } from "./pointers/index.ts";
import { toScenario } from "./scenario.ts";
import * as pointerRunner from "./usage/run-pointers.ts";
import * as schemaRunner from "./usage/run-schemas.ts";
import { holdsIn } from "./vector.ts";

// As other implementations get them: through JSON.
const published = JSON.parse(JSON.stringify(files));

describe.each(KIND_NAMES)("%s.json", (name) => {
  const ids = vectorsOf(name).map(({ id }) => id);
  const list = `conformance/${name}/published-ids.txt`;
  const permanent = readFileSync(list, "utf8").trim().split(/\r?\n/);

  test("keeps every id that has been published", () => {
    expect(permanent.filter((id) => !ids.includes(id))).toEqual([]);
  });

  test(`has each of its ids in ${list}`, () => {
    expect(ids.filter((id) => !permanent.includes(id))).toEqual([]);
  });

  // The page links each section's first rule, and the build checks that link.
  test("has one rule for each section", () => {
    for (const { id, vectors } of KINDS[name].sections)
      expect(new Set(vectors.map(({ rule }) => rule)).size, id).toBe(1);
  });

  test("has unique ids that are fit for a URL", () => {
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
    expect(ids.filter((id) => !/^[a-z0-9./-]+$/.test(id))).toEqual([]);
  });
});

test("only pointers and schemas are published without a version, as draft.2's", () => {
  const names = Object.keys(published).filter((path) => !path.includes("/"));
  expect(names).toEqual(["pointers", "schemas"]);
  for (const name of names) {
    expect(published[name].formatVersion).toBe("0.1.0-draft.2");
    expect(published[name]).toEqual(published[`0.1.0-draft.2/${name}`]);
  }
});

const pointers = pointerSections.flatMap(({ vectors }) => vectors);

describe.each(VERSIONS)("pointer vectors of %s", (version) => {
  const file = published[`${version}/pointers`];

  test.each(file.vectors.map((vector) => [vector.id, vector]))(
    "%s",
    async (_id, vector) => {
      const actual = await pointerRunner.run(vector, file.formatVersion);
      expect(actual).toStrictEqual(vector.expected);
      const { problems } = checkScenario({ ...toScenario(vector), version });
      expect(problems.length > 0).toBe(vector.expected.outcome === "malformed");
    },
  );

  test("the runner names a vector that fails", async () => {
    const [first, second] = file.vectors;
    const vectors = [{ ...first, expected: second.expected }, second];
    expect(await pointerRunner.failures({ ...file, vectors })).toEqual([
      first.id,
    ]);
  });
});

describe("pointer vectors", () => {
  test("reach the playground's editors unchanged", () => {
    for (const vector of pointers) {
      const scenario = toScenario(vector);
      const work = toWork(scenario);
      expect(holdsIn(work.version, vector), vector.id).toBe(true);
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
});

describe.each(VERSIONS)("schema vectors of %s", (version) => {
  const file = published[`${version}/schemas`];

  test.each(Object.keys(schemasOf(version)))("%s", async (name) => {
    const own = file.vectors.filter(({ schema }) => schema === name);
    expect(new Set(own.map(({ valid }) => valid))).toEqual(
      new Set([true, false]),
    );
    expect(schemaRunner.failures({ ...file, vectors: own })).toEqual([]);

    const bundle = bundleSchema(name, { version });
    registerSchema(bundle);
    const hyperjump = await compile(bundle.$id);
    unregisterSchema(bundle.$id);
    expect(
      own.filter(({ value, valid }) => hyperjump(value).valid !== valid),
    ).toEqual([]);
  });

  test("the runner names a vector that fails", () => {
    const [first, second] = file.vectors;
    const vectors = [{ ...first, valid: !first.valid }, second];
    expect(schemaRunner.failures({ ...file, vectors })).toEqual([first.id]);
  });
});
