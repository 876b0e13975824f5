import type { StandardOutput } from "../standard-json.ts";
import { isContainer, spellValue, typeOf } from "./json-values.ts";
import {
  IGNORE,
  PATH_NOT_FOUND,
  SCOPE_NOT_FOUND,
  type Filter,
  type OutputExpectation,
  type OutputScope,
} from "./syntax.ts";
import type { Verdict } from "./verdict.ts";

/** The output of solc that each scope reads. */
export const SCOPE_OUTPUTS: Record<OutputScope["output"], string> = {
  compilation: "ethdebug.compilation",
  resources: "ethdebug.resources",
  contract: "evm.bytecode.ethdebug",
  creation: "evm.bytecode.ethdebug",
  runtime: "evm.deployedBytecode.ethdebug",
};

/** A question that has no answer, not even "not found". */
class BadQuestion extends Error {}

/** Checks one expectation on ethdebug output. */
export function checkOutput(
  expectation: OutputExpectation,
  output: StandardOutput,
): Verdict {
  try {
    return compare(expectation, lookUp(expectation, output));
  } catch (error) {
    if (!(error instanceof BadQuestion)) throw error;
    return { expectation, status: "failed", note: error.message };
  }
}

/** What an expectation is compared with. Undefined if there is no such thing. */
export function obtainedValue(
  expectation: OutputExpectation,
  output: StandardOutput,
): unknown {
  try {
    const { value, missing } = lookUp(expectation, output);
    return missing ? undefined : value;
  } catch (error) {
    if (!(error instanceof BadQuestion)) throw error;
    return undefined;
  }
}

interface Obtained {
  value: unknown;
  /** Why the value is one of the two that say "not found". */
  missing?: string;
}

function compare(expectation: OutputExpectation, found: Obtained): Verdict {
  const { expected, line, lastLine } = expectation;
  const { value, missing } = found;
  const difference = firstDifference(expected, value, "");
  const passed = missing ? expected === value : difference === undefined;
  const answer = missing ? value : keepIgnored(expected, value);
  return {
    expectation,
    status: passed ? "passed" : "failed",
    expected: describe(expected),
    obtained: describe(value),
    note: passed ? undefined : (missing ?? (difference || undefined)),
    answer: passed ? undefined : spellValue(answer, lastLine > line),
  };
}

function lookUp(
  { scope, path, filter }: OutputExpectation,
  output: StandardOutput,
): Obtained {
  let value = scopeValue(scope, output);
  if (value === undefined || value === null)
    return { value: SCOPE_NOT_FOUND, missing: noScope(scope) };
  for (const key of path) {
    const fits =
      typeOf(value) === (typeof key === "number" ? "array" : "object");
    if (!fits || !Object.hasOwn(value as object, key))
      return { value: PATH_NOT_FOUND, missing: noKey(value, key) };
    value = (value as Record<string, unknown>)[key];
  }
  return { value: filter ? applyFilter(filter, value) : value };
}

function scopeValue(scope: OutputScope, output: StandardOutput): unknown {
  if (!("contract" in scope)) return output.ethdebug?.[scope.output];
  const homes = Object.entries(output.contracts ?? {}).filter(
    ([path, contracts]) =>
      path === (scope.source ?? path) &&
      Object.hasOwn(contracts, scope.contract),
  );
  if (homes.length > 1) {
    const names = homes.map(([path]) => `${path}:${scope.contract}`);
    throw new BadQuestion(`say which ${scope.contract}: ${names.join(" or ")}`);
  }
  const evm = homes[0]?.[1][scope.contract].evm;
  if (scope.output === "runtime") return evm?.deployedBytecode?.ethdebug;
  const program = evm?.bytecode?.ethdebug;
  return scope.output === "contract" ? program?.contract : program;
}

function applyFilter(filter: Filter, value: unknown): unknown {
  const type = typeOf(value);
  if (filter === "type") return type;
  if (filter === "keys" && type === "object") return Object.keys(value!).sort();
  if (filter === "length" && typeof value === "string")
    return [...value].length;
  if (filter === "length" && isContainer(value))
    return Object.keys(value).length;
  throw new BadQuestion(`"${filter}" does not apply to ${describe(value)}`);
}

/** Undefined if they match. Otherwise where they differ, or `""` if that is at the top. */
function firstDifference(
  expected: unknown,
  obtained: unknown,
  path: string,
): string | undefined {
  if (expected === IGNORE && obtained !== undefined) return undefined;
  if (!isContainer(expected) || typeOf(expected) !== typeOf(obtained)) {
    if (expected === obtained) return undefined;
    const sides = `expected ${describe(expected)}, obtained ${describe(obtained)}`;
    return path && `first difference at ${path}: ${sides}`;
  }
  const [ours, theirs] = [expected, obtained!].map(
    (side) => new Map(Object.entries(side)),
  );
  for (const key of new Set([...ours.keys(), ...theirs.keys()])) {
    const step = Array.isArray(expected) ? `[${key}]` : `.${key}`;
    const found = firstDifference(ours.get(key), theirs.get(key), path + step);
    if (found) return found;
  }
  return undefined;
}

/** What the author chose to ignore stays ignored in an updated answer. */
function keepIgnored(expected: unknown, obtained: unknown): unknown {
  if (expected === IGNORE) return IGNORE;
  if (!isContainer(expected) || typeOf(expected) !== typeOf(obtained))
    return obtained;
  const entries = Object.entries(obtained!).map(([key, value]) => [
    key,
    keepIgnored(expected[key], value),
  ]);
  return Array.isArray(obtained)
    ? entries.map(([, value]) => value)
    : Object.fromEntries(entries);
}

/** Always with its type, so that `true` and `"true"` cannot look alike. */
function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (value === IGNORE || value === PATH_NOT_FOUND || value === SCOPE_NOT_FOUND)
    return value;
  return `${shorten(JSON.stringify(value))} (${typeOf(value)})`;
}

function shorten(text: string): string {
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}

function noScope(scope: OutputScope): string {
  if (!("contract" in scope)) return `solc gave no ${scope.output}`;
  const where = scope.source === undefined ? "" : ` in ${scope.source}`;
  return `there is no contract ${scope.contract}${where} that has code`;
}

function noKey(value: unknown, key: string | number): string {
  const step = typeof key === "number" ? `[${key}]` : `.${key}`;
  if (Array.isArray(value)) return `no ${step} in an array of ${value.length}`;
  if (!isContainer(value)) return `no ${step} in ${describe(value)}`;
  return `no ${step} among the keys ${shorten(JSON.stringify(Object.keys(value)))}`;
}
