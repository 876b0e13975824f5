import fc from "fast-check";
import { expect, test } from "vitest";
import { checkValue, validate } from "../../src/reference/format/index.ts";
import { mutations } from "./mutations.ts";

test("one mistake that breaks a schema gets one message, from every rule together", () => {
  const oneProblem = fc.property(fc.nat(mutations.length - 1), (index) => {
    const { schema, version, change, value } = mutations[index];
    const { valid, problems } = validate(schema, value, { version });
    fc.pre(!valid);
    const about = `${schema} in ${version}: ${change}`;
    expect(problems, about).toHaveLength(1);
    expect(problems[0].rule, about).not.toBe("schema-mismatch");
    expect(checkValue(schema, value, { version }).problems, about).toEqual(
      problems,
    );
  });
  fc.assert(oneProblem, {
    seed: 11,
    numRuns: 4000,
    unbiased: true,
    endOnFailure: true,
  });
});
