// Prints the vectors that fail, and then how many pass.
import { Ajv2020 } from "ajv/dist/2020.js";
import { readFileSync } from "node:fs";
import { dereference } from "./evaluator.ts";
import { inputOf, matches, run, type Vector } from "./run.ts";

const readJson = (file: string) => JSON.parse(readFileSync(file, "utf8"));

const { formatVersion, vectors } = readJson("pointers.json");
const isValid = new Ajv2020({ strict: false }).compile(
  readJson("pointer.json"),
);

let passed = 0;
for (const vector of vectors as Vector[]) {
  const input = inputOf(vector, formatVersion);
  const actual = run(vector.pointer, input, { isValid, dereference });
  if (matches(actual, vector.expected)) passed += 1;
  else console.log(`${vector.id}: got ${JSON.stringify(actual)}`);
}
console.log(`${passed} of ${vectors.length} vectors pass`);
process.exitCode = passed === vectors.length ? 0 : 1;
