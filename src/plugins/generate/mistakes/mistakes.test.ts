import { describe, expect, test } from "vitest";
import { subjects } from "../../../../examples/evaluator/mistakes/index.ts";
import {
  againstFormat,
  againstRuling,
  plant,
  sinceDraft3,
  subject,
} from "../../../../examples/evaluator/mistakes/mistake.ts";
import { VERSIONS } from "../../../reference/format/index.ts";
import { mistakesPage } from "./page.ts";
import { draftsOf, evaluatorWith, failuresOf, VECTORS } from "./trial.ts";

const mistakes = subjects.flatMap((each) => each.mistakes);
const NONE = againstFormat("none", "Does nothing wrong.");
const idsOf = (failures) => failures.map(({ vector }) => vector.id);

// Otherwise every mistake would seem to be caught.
test.each(VERSIONS)("with no mistake, no vector of %s fails", (version) => {
  expect(idsOf([...failuresOf({ ...NONE, unguarded: true }, version)])).toEqual(
    [],
  );
});

test.each(mistakes.map((mistake) => [mistake.id, mistake]))(
  "the vectors catch %s",
  (_id, mistake) => {
    const dereference = evaluatorWith(mistake);
    expect(draftsOf(mistake)).not.toEqual([]);
    for (const version of draftsOf(mistake)) {
      const failures = [...failuresOf(mistake, version, dereference)];
      expect(idsOf(failures), `vectors of ${version} that fail`).not.toEqual(
        [],
      );

      // Implementers may skip our rulings. One who does must still learn of a
      // broken rule of the format, and must not be failed for differing from us.
      const required = idsOf(
        failures.filter(({ vector }) => vector.basis === "format"),
      );
      const label = `required vectors of ${version} that fail`;
      if (mistake.ruling) expect(required, label).toEqual([]);
      else expect(required, label).not.toEqual([]);

      // An evaluator that does not work at all would prove nothing about the vectors.
      expect(failures.length).toBeLessThan(VECTORS[version].length / 2);
      const crashes = failures.filter(({ actual }) => actual.error === "crash");
      if (!mistake.unguarded)
        expect(crashes.map(({ actual }) => actual.message)).toEqual([]);
    }
  },
);

test("each mistake has an id and edits of its own", () => {
  for (const key of ["id", "edits"]) {
    const values = mistakes.map((mistake) => JSON.stringify(mistake[key]));
    expect(
      values.filter((value, index) => values.indexOf(value) !== index),
    ).toEqual([]);
  }
});

describe("planting", () => {
  const mistake = againstFormat("minus", "Subtracts.", ["a + b", "$& - b"]);

  test("replaces the text literally", () => {
    expect(plant(mistake, "(a + b)")).toBe("($& - b)");
  });

  test.each([
    ["a * b", 0],
    ["a + b, a + b", 2],
  ])("refuses the source %j", (source, count) => {
    expect(() => plant(mistake, source)).toThrow(
      `The mistake minus replaces "a + b", which must occur once in evaluator.ts but occurs ${count} times.`,
    );
  });
});

describe("the page", () => {
  const pageOf = (mistake) =>
    mistakesPage([subject("sums", "Sums", [mistake])]);

  test("links a mistake to its ruling and to the vector that catches it", () => {
    const { edits } = mistakes.find(
      ({ id }) => id === "arithmetic/quotient-by-zero",
    );
    expect(
      pageOf(
        sinceDraft3(againstRuling("division", "zero", "Gives 0.", ...edits)),
      ),
    ).toContain(
      "| Gives 0. _A mistake since draft.3._ _Against [our ruling](/docs/reference/rulings#division)._ | [arithmetic/quotient-by-zero](/conformance/pointers#arithmetic/quotient-by-zero) |",
    );
  });

  test("fails the build if nothing catches a mistake", () => {
    expect(() => pageOf(NONE)).toThrow(
      "No vector catches the mistake sums/none.",
    );
  });
});
