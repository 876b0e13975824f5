import * as sha3 from "@noble/hashes/sha3.js";
import * as utils from "@noble/hashes/utils.js";
import { transform } from "sucrase";
import type { dereference } from "../../../examples/evaluator/evaluator.ts";

export type Dereference = typeof dereference;

const MODULES = new Map<string, object>([
  ["@noble/hashes/sha3.js", sha3],
  ["@noble/hashes/utils.js", utils],
]);

/** Runs the TypeScript of an evaluator, and gives the `dereference` that it exports. */
export function loadEvaluator(source: string): Dereference {
  const { code } = transform(source, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  });
  const exported: { dereference?: unknown } = {};
  new Function("exports", "require", code)(exported, moduleNamed);
  if (typeof exported.dereference !== "function")
    throw new Error("The code must export a function `dereference`.");
  return exported.dereference as Dereference;
}

function moduleNamed(name: string): object {
  const found = MODULES.get(name);
  if (found) return found;
  const names = [...MODULES.keys()].map((known) => `\`${known}\``);
  throw new Error(
    `Cannot import \`${name}\`. In the page, the code can import ${names.join(" and ")}.`,
  );
}
