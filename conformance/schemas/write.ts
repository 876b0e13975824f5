// Shorthand for writing vectors. Every verdict is stated here or by the caller:
// nothing reads a schema or asks a validator.
import type { Version } from "../../src/reference/format/versions.ts";
import type { SchemaVector, Section } from "../vector.ts";

export type Case = Pick<
  SchemaVector,
  "id" | "description" | "value" | "valid" | "since" | "before"
>;

export const valid = (
  id: string,
  description: string,
  value: unknown,
): Case => ({ id, description, value, valid: true });
export const invalid = (
  id: string,
  description: string,
  value: unknown,
): Case => ({ id, description, value, valid: false });

export function schema(
  name: string,
  ...cases: (Case | Case[])[]
): Section<SchemaVector> {
  const vectors = cases.flat().map(({ id, description, ...rest }) => ({
    id: `${name}/${id}`,
    description,
    rule: `/spec/${name}`,
    basis: "format" as const,
    schema: `ethdebug/format/${name}`,
    ...rest,
  }));
  return { id: name, title: name, vectors };
}

/** What a field holds, a value that is one, a near miss, and any version that came to allow that. */
export type Field = [
  what: string,
  good: unknown,
  bad: unknown,
  allowedIn?: Version,
];

export const constant = (good: unknown, bad: unknown): Field => [
  `\`${good}\``,
  good,
  bad,
];

interface Shape {
  closed: boolean;
  required?: Record<string, Field>;
  optional?: Record<string, Field>;
}

/** The cases that every object has: its type, each field's presence and value, and an extra field. */
export function object({
  closed,
  required = {},
  optional = {},
}: Shape): Case[] {
  const least = Object.fromEntries(
    Object.entries(required).map(([name, [, good]]) => [name, good]),
  );
  const extra = { ...least, extra: 1 };
  return [
    valid("minimal", "No optional field is needed.", least),
    invalid("not-an-object", "It must be an object.", []),
    closed
      ? invalid("extra-field", "It has no other fields.", extra)
      : valid("extra-field", "It may have other fields.", extra),
    ...Object.keys(required).map((name) => {
      const { [name]: _dropped, ...rest } = least;
      return invalid(`without-${name}`, `\`${name}\` is required.`, rest);
    }),
    ...Object.entries(optional).map(([name, [what, good]]) =>
      valid(`with-${name}`, `It may have \`${name}\`: ${what}.`, {
        ...least,
        [name]: good,
      }),
    ),
    ...Object.entries({ ...required, ...optional }).map(
      ([name, [what, , bad, before]]) => ({
        ...invalid(`bad-${name}`, `\`${name}\` must be ${what}.`, {
          ...least,
          [name]: bad,
        }),
        before,
      }),
    ),
  ];
}

/** Moves cases about a part of a document to their place in the whole. */
export function inside(
  id: string,
  where: string,
  wrap: (part: unknown) => unknown,
  cases: Case[],
): Case[] {
  return cases.map((each) => ({
    ...each,
    id: `${id}.${each.id}`,
    description: `${where}: ${each.description}`,
    value: wrap(each.value),
  }));
}

/** The same for a field of an object, whose other fields are `rest`. */
export const under = (name: string, rest: object, cases: Case[]): Case[] =>
  inside(name, `In \`${name}\``, (part) => ({ ...rest, [name]: part }), cases);

/** A union accepts each of its forms, and holds each to its own rules. */
export const forms = (
  table: Record<string, [good: unknown, bad: unknown]>,
): Case[] =>
  Object.entries(table).flatMap(([name, [good, bad]]) => [
    valid(`as-${name}`, `It may take the \`${name}\` form.`, good),
    invalid(
      `as-bad-${name}`,
      `The \`${name}\` form is held to its own rules.`,
      bad,
    ),
  ]);
