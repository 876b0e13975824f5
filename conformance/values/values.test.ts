import { describe, expect, test } from "vitest";
import { decodeScenario } from "../../src/models/value/scenario.ts";
import { schemasOf, VERSIONS } from "../../src/reference/format/index.ts";
import { objectsIn } from "../../src/reference/format/objects.ts";
import { filesOf } from "../files.ts";
import { run } from "../usage/run-values.ts";
import { inputsOf } from "./write.ts";

describe.each(VERSIONS)("value vectors of %s", (version) => {
  // As other implementations get them: through JSON.
  const { vectors } = JSON.parse(JSON.stringify(filesOf(version).values));

  test.each(vectors.map((vector) => [vector.id, vector]))(
    "%s",
    async (_id, vector) => {
      expect(await run(vector, version)).toStrictEqual(vector.expected);
      expect(
        (await decodeScenario(inputsOf(vector), {}, version)).faults,
      ).toEqual([]);
    },
  );

  test("cover every kind of type", () => {
    const known = Object.keys(schemasOf(version)).flatMap(
      (name) => /\/type\/(?:elementary|complex)\/(\w+)$/.exec(name)?.[1] ?? [],
    );
    const types = new Set(vectors.flatMap(({ type, types }) => [type, types]));
    const covered = [...objectsIn(types)].map(({ kind }) => kind);
    expect(known).toHaveLength(16);
    expect(known.filter((kind) => !covered.includes(kind))).toEqual([]);
  });
});
