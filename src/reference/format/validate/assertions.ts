// The keywords that judge a value without looking inside it.
import { intendedTerm } from "../nearest.ts";
import { isObject } from "../objects.ts";
import type { SchemaRule } from "../problem.ts";
import type { Keywords } from "../subschemas.ts";
import { counted, series, shown } from "../wording.ts";

/** A rule, the rest of a sentence whose subject is the value, and what to do about it. */
export type Complaint = [rule: SchemaRule, predicate: string, remedy?: string];

type Assertion = (schema: Keywords, value: unknown) => Complaint | undefined;

/** The first thing wrong with a value; any others follow from the same mistake. */
export function firstComplaint(
  schemas: Keywords[],
  value: unknown,
): Complaint | undefined {
  for (const assertion of [choice, type, range, spelling]) {
    for (const schema of schemas) {
      const complaint = assertion(schema, value);
      if (complaint) return complaint;
    }
  }
  return undefined;
}

export const allowedValues = (schema: Keywords): unknown[] | undefined =>
  "const" in schema ? [schema.const] : schema.enum;

const choice: Assertion = (schema, value) => {
  const allowed = allowedValues(schema);
  if (!allowed || allowed.includes(value)) return undefined;
  const meant = intendedValue(value, allowed);
  const [given, options] = [shown(value), series(allowed.map(shown), "or")];
  return meant
    ? ["wrong-value", `cannot be ${given}`, `did you mean ${shown(meant)}?`]
    : ["wrong-value", `must be ${options}, not ${given}`];
};

export function intendedValue(
  value: unknown,
  allowed: unknown[],
): string | undefined {
  if (typeof value !== "string") return undefined;
  const names = allowed.filter((name) => typeof name === "string");
  // Solidity's `uint256` is the kind `uint` here.
  return intendedTerm(value.replace(/[0-9]{1,3}$/, ""), names);
}

const TYPES: Record<string, [noun: string, (value: unknown) => boolean]> = {
  null: ["null", (value) => value === null],
  boolean: ["a boolean", (value) => typeof value === "boolean"],
  integer: ["an integer", Number.isInteger],
  number: ["a number", Number.isFinite],
  string: ["a string", (value) => typeof value === "string"],
  array: ["a list", Array.isArray],
  object: ["an object", isObject],
};

export const typesOf = (schema: Keywords): string[] =>
  [schema.type ?? []].flat();

export function fitsType({ type }: Keywords, value: unknown): boolean {
  if (type === undefined) return true;
  if (typeof type === "string") return TYPES[type][1](value);
  return type.some((name) => TYPES[name][1](value));
}

/** Such as "an integer or a hex string". */
export function typeNouns(schemas: Keywords[]): string {
  const nouns = schemas.flatMap((schema) =>
    typesOf(schema).map((name) => wording(schema)?.noun ?? TYPES[name][0]),
  );
  return series(nouns, "or");
}

export function wrongType(schemas: Keywords[], value: unknown): Complaint {
  return ["wrong-type", `must be ${typeNouns(schemas)}, not ${shown(value)}`];
}

const type: Assertion = (schema, value) =>
  fitsType(schema, value) ? undefined : wrongType([schema], value);

const range: Assertion = ({ minimum, maximum, multipleOf }, value) => {
  if (typeof value !== "number") return undefined;
  if (value < (minimum ?? value) || value > (maximum ?? value)) {
    return [
      "out-of-range",
      `must be ${bounds(minimum, maximum)}, not ${value}`,
    ];
  }
  if (multipleOf && value % multipleOf !== 0) {
    const below = value - (value % multipleOf);
    const nearest = `such as ${below} or ${below + multipleOf}`;
    return ["out-of-range", `must be a multiple of ${multipleOf}, ${nearest}`];
  }
  return undefined;
};

function bounds(least?: number, most?: number): string {
  if (most === undefined) return `at least ${least}`;
  return least === undefined ? `at most ${most}` : `from ${least} to ${most}`;
}

const spelling: Assertion = (schema, value) => {
  if (typeof value !== "string") return undefined;
  if (schema.minLength && value.length < schema.minLength) {
    return wrongLength(value.length, "character", schema.minLength);
  }
  if (!schema.pattern || matches(schema.pattern, value)) return undefined;
  return ["wrong-spelling", `must be ${form(schema)}, not ${shown(value)}`];
};

/** Readers know these patterns by a name. Any other is told by its title. */
const WORDING: Record<string, { noun: string; form: string }> = {
  "schema:ethdebug/format/data/hex": {
    noun: "a hex string",
    form: "`0x` and one or more hex digits",
  },
  "schema:ethdebug/format/pointer/identifier": {
    noun: "an identifier",
    form: "letters, digits, `_`, `-` and `$`, with no digit first",
  },
};

const wording = ({ $id = "" }: Keywords) => WORDING[$id];

function form(schema: Keywords): string {
  const known = wording(schema);
  if (known) return `${known.noun} (${known.form})`;
  if (!schema.title) return `a string that matches /${schema.pattern}/`;
  const example = schema.examples && `, such as ${shown(schema.examples[0])}`;
  return `a valid ${schema.title.toLowerCase()}${example ?? ""}`;
}

const patterns = new Map<string, RegExp>();

export function matches(pattern: string, text: string): boolean {
  if (!patterns.has(pattern)) patterns.set(pattern, new RegExp(pattern, "u"));
  return patterns.get(pattern)!.test(text);
}

export function wrongLength(
  length: number,
  noun: string,
  least = 0,
  most = Infinity,
): Complaint | undefined {
  if (length >= least && length <= most) return undefined;
  if (length === 0 && least === 1 && most > 1) {
    return ["wrong-length", "must not be empty"];
  }
  const [word, bound] =
    length < least ? ["at least", least] : ["at most", most];
  const wanted = `${least === most ? "exactly" : word} ${counted(bound, noun)}`;
  return ["wrong-length", `must have ${wanted}, not ${length}`];
}
