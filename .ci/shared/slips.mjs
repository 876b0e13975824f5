// Runs `check` on the reported files that have a slip of typing, or a merge key.
import { deepStrictEqual, match } from "node:assert";
import { check } from "../../dist/reference/format/index.js";
import { read } from "./lib/cases.mjs";

const problemsOf = (name) =>
  check([{ name, content: read(`reports/${name}`) }]).files[0].problems;

for (const [name, words, place] of [
  ["trailing-comma.json", /trailing comma/, [1, 34]],
  ["no-break-space.json", /no-break space/, [2, 1]],
  ["smart-quotes.json", /typographic quote/, [1, 2]],
]) {
  const [{ message, line, column }] = problemsOf(name);
  match(message, words);
  deepStrictEqual([line, column], place);
}
deepStrictEqual(problemsOf("merge-key.yaml"), []);
console.log("4 passed, 0 failed");
