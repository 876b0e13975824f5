// Runs the shared verdicts against `validate`, and against a second validator
// that sees only the bundled schemas, as someone who downloads them would.
import {
  registerSchema,
  unregisterSchema,
  validate as compile,
} from "@hyperjump/json-schema/draft-2020-12";
import { bundleSchema, validate } from "../../dist/reference/format/index.js";
import { verdictCases } from "./lib/cases.mjs";

const cases = verdictCases();

const secondValidators = new Map();
for (const { schema, version } of cases) {
  if (secondValidators.has(version + schema)) continue;
  const bundle = bundleSchema(schema, { version });
  registerSchema(bundle);
  secondValidators.set(version + schema, await compile(bundle.$id));
  unregisterSchema(bundle.$id);
}

let failed = 0;
let single = 0;
for (const { schema, version, value, valid } of cases) {
  const { problems, ...ours } = validate(schema, value, { version });
  const faults = [
    ours.valid !== valid && "validate disagrees",
    secondValidators.get(version + schema)(value).valid !== valid &&
      "@hyperjump/json-schema disagrees",
    (problems.length === 0) !== valid && "the problems do not fit the verdict",
    problems.some(({ rule }) => rule === "schema-mismatch") &&
      "a problem has no wording",
  ].filter(Boolean);
  if (problems.length === 1) single++;
  if (faults.length === 0) continue;
  failed++;
  console.log(`${schema} ${JSON.stringify(value)}: ${faults.join("; ")}`);
}

const invalid = cases.filter(({ valid }) => !valid).length;
console.log(`${single} of ${invalid} invalid values give exactly one problem`);
console.log(`${cases.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
