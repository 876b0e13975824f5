// What to write in place of a value that has the wrong type or spelling. Each
// rewrite is only a guess, so none is offered unless the schemas accept it.
import { fromDecimal } from "../formula.ts";
import { isObject, merged, type JsonObject } from "../objects.ts";
import type { Keywords, Schema } from "../subschemas.ts";
import { fromTypeName } from "../type-names.ts";
import { code, literal } from "../wording.ts";
import { accepts } from "./accepts.ts";
import { includes, inherited } from "./applicable.ts";

/** A value that may have been meant, and how to get there. Without words, it is shown. */
type Rewrite = [meant: unknown, words?: string];

export function rewrite(schemas: Schema[], value: unknown): string | undefined {
  for (const [meant, words] of rewrites(value, inherited(schemas))) {
    if (meant === undefined || !schemas.every((s) => accepts(s, meant)))
      continue;
    const text = words ?? literal(meant);
    if (text) return words ?? `write ${text}`;
  }
  return undefined;
}

function rewrites(value: unknown, wanted: Keywords[]): Iterable<Rewrite> {
  if (typeof value === "string") return ofString(value, wanted);
  if (Array.isArray(value)) return ofList(value, wanted);
  if (isObject(value)) return ofObject(value, wanted);
  const isScalar = typeof value === "boolean" || Number.isFinite(value);
  return isScalar ? ofScalar(value as number | boolean, wanted) : [];
}

const BOOLEANS = new Map([
  ["true", true],
  ["yes", true],
  ["false", false],
  ["no", false],
]);

function* ofString(text: string, wanted: Keywords[]): Generator<Rewrite> {
  if (text.length > 100) return;
  if (/^(0|[1-9]\d*)$/.test(text)) {
    const meant = fromDecimal(text);
    const unquoted = `write \`${text}\`, without quotes`;
    yield [meant, typeof meant === "number" ? unquoted : undefined];
  } else if (/^(0X)?[\da-fA-F]+$/.test(text) && !/^\d+e\d+$/i.test(text)) {
    yield [`0x${text.replace("0X", "")}`];
  }
  yield [BOOLEANS.get(text.toLowerCase())];
  if (includes(wanted, "pointer/identifier") && /^[\w ]+$/.test(text))
    yield [text.trim().replace(/ +/g, "-")];
  const type = fromTypeName(text);
  yield [type];
  yield [type && { type }];
  yield [text.split(",").map((item) => item.trim())];
  // "PUSH1 0x80" is more than a `mnemonic`, so only one word is wrapped.
  if (/^\w+$/.test(text)) yield* wrapped(text, wanted);
}

function* ofScalar(
  value: number | boolean,
  wanted: Keywords[],
): Generator<Rewrite> {
  if (includes(wanted, "pointer/expression")) return yield [Number(value)];
  yield [String(value), "put it in quotes"];
  // YAML reads hex without quotes as a number.
  if (Number.isSafeInteger(value)) yield [`0x${value.toString(16)}`];
  yield [[value]];
  yield* wrapped(value, wanted);
}

/** The value as the one field that an object needs, as in `{ id: 0 }`. */
function* wrapped(value: unknown, wanted: Keywords[]): Generator<Rewrite> {
  const required = new Set(wanted.flatMap((schema) => schema.required ?? []));
  const [name] = required;
  // Any word passes for the `kind` of a base type, which proves nothing.
  if (required.size === 1 && name !== "kind") yield [{ [name]: value }];
}

function* ofList(list: unknown[], wanted: Keywords[]): Generator<Rewrite> {
  if (list.length === 0) return;
  if (list.length === 1) yield [list[0], "write its item without the list"];
  if (includes(wanted, "pointer/expression")) return;
  if (includes(wanted, "pointer"))
    yield [{ group: list }, "put the list inside `group`"];
  if (includes(wanted, "program/context"))
    yield [{ gather: list }, "put the list inside `gather`"];
  yield [merged(list)];
  yield [merged(list), "join its items into one object"];
}

function* ofObject(object: JsonObject, wanted: Keywords[]): Generator<Rewrite> {
  // A list of anything would accept every guess.
  if (!wanted.some(({ items }) => items)) return;
  yield [[object], "put it in a list, as the only item"];
  const entries = Object.entries(object);
  if (entries.length === 0) return;
  for (const label of ["name", "identifier"]) {
    yield [
      entries.map(([key, item]) => isObject(item) && { [label]: key, ...item }),
      `write a list, with each key as the ${code(label)} of its item`,
    ];
  }
  yield [Object.values(object), "write a list of its values, without the keys"];
}
