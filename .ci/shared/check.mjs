// Runs `check` on the shared output of each solc release, pointers and verdicts.
import { isDeepStrictEqual } from "node:util";
import {
  check,
  checkValue,
  schemaRules,
} from "../../dist/reference/format/index.js";
import { pointerCases, read, verdictCases } from "./lib/cases.mjs";

const reports = (...contents) =>
  check(contents.map((content, index) => ({ name: `${index}`, content })))
    .files;
const errorsOf = (problems) =>
  [
    ...new Set(
      problems
        .filter(({ severity }) => severity === "error")
        .map(({ rule }) => rule),
    ),
  ].sort();

let [passed, failed] = [0, 0];
function same(what, obtained, expected) {
  if (isDeepStrictEqual(obtained, expected)) return void passed++;
  failed++;
  console.log(
    `${what}: ${JSON.stringify(obtained)}, not ${JSON.stringify(expected)}`,
  );
}

const RELEASES = {
  "0.8.29": ["missing-field", "out-of-range"],
  "0.8.35": ["missing-field"],
  "0.8.38": ["missing-field"],
  "0.8.39": [],
};
for (const [release, errors] of Object.entries(RELEASES)) {
  const [input, output] = ["input", "output"].map((part) =>
    read(`solc/${release}.${part}.json`),
  );
  for (const [report] of [
    reports(output),
    reports(output, input),
    reports(`{"input":${input},"output":${output}}`),
  ]) {
    same(release, errorsOf(report.problems), errors);
    same(`${release} is named`, report.recognised.endsWith(release), true);
    same(`${release} lacks`, report.lacks.length > 0, release !== "0.8.39");
  }
}

const NEEDS_STATE = [undefined, "stack-underflow", "limit-exceeded"];
const CODES = {
  "missing-variable": "unknown-variable",
  "fragment-past-end": "out-of-range",
};
for (const { id, version, pointer, templates = {}, error } of pointerCases()) {
  const ethdebug = { schema: "ethdebug/format/info/resources", version };
  const problems = reports(
    JSON.stringify(pointer),
    JSON.stringify({ ethdebug, types: {}, pointers: templates }),
  ).flatMap((report) => report.problems);
  const codes = errorsOf(problems).map((rule) => CODES[rule] ?? rule);
  same(id, codes, NEEDS_STATE.includes(error) ? [] : [error]);
}

// Most of these values are broken somewhere, and no rule may trip over that.
for (const verdict of verdictCases()) {
  const { schema, version, value, valid } = verdict;
  const line = JSON.stringify(verdict);
  const errors = errorsOf(checkValue(schema, value, { version }).problems);
  same(line, !errors.some((rule) => rule in schemaRules), valid);
  const [named] = check([{ name: "value", content: JSON.stringify(value) }], {
    schema,
    version,
  }).files;
  if (!valid) same(line, named.outcome, "invalid");
  reports(JSON.stringify(value));
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
