import { toJsonPointer } from "../json-pointer.ts";
import { parseText } from "../parse/index.ts";
import type { TextOutline } from "../parse/outline.ts";
import { applyEdits, type Edit } from "./edits.ts";

/** One term that started with `$` before draft.2, and starts with `~` now. */
export interface Respelling {
  path: string;
  /** Whether the term is the key at `path` (an operator) or the value there. */
  part: "key" | "value";
  from: string;
}

export type PointerPart = "pointer" | "templates" | "template" | "expression";

/** A member of an object or a list. The surveyed value itself has no place. */
type Place = { holder: unknown; key: string; outer: Place } | undefined;

/** A term before its path is written out. */
export interface Term extends Omit<Respelling, "path"> {
  at: Place;
}

const OPERATOR =
  /^\$(sum|difference|product|quotient|remainder|read|concat|keccak256|wordsized|sized[1-9]\d*)$/;

/**
 * Finds the old terms in a pointer or a table of templates. Names may start with
 * `$` too, so it follows the grammar, and leaves `$wordsize` and `$this` alone
 * where the document gives something that name.
 */
export function findRespellings(
  value: unknown,
  part: PointerPart,
): Respelling[] {
  const found: Respelling[] = [];
  const names = surveyTerms(value, part, (term) =>
    found.push(respellingOf(term)),
  );
  return found.filter(({ from }) => from !== "$this" || !names.has(from));
}

/** Tells of all that may be an old term. Gives which of `$this` and `$wordsize` are given as names. */
export function surveyTerms(
  value: unknown,
  part: PointerPart,
  onTerm: (term: Term) => void,
): Set<string> {
  const finder = new Finder(onTerm);
  finder[part](value, undefined, false);
  return finder.names;
}

/** `base` is the path of the value that was surveyed. */
export function respellingOf({ at, part, from }: Term, base = ""): Respelling {
  const keys: string[] = [];
  for (; at; at = at.outer) keys.push(at.key);
  return { path: base + toJsonPointer(keys.reverse()), part, from };
}

/** Upgrades JSON or YAML text, changing nothing but the first sign of each old term. */
export function respellText(text: string, part: PointerPart): string {
  const parsed = parseText(text);
  const edits = findRespellings(parsed.value, part).flatMap(
    (term) => editFor(term.part, parsed.locate(term.path), text) ?? [],
  );
  return applyEdits(text, edits);
}

/** The term's `$`, perhaps escaped, after any quote or header of a YAML block. */
const SIGN = /^(["']?|[|>].*\s+)(\$|\\(?:x|u00|U000000)24)/;

/** There is none if the term is written elsewhere, and a YAML alias stands here. */
export function editFor(
  part: Respelling["part"],
  place: TextOutline,
  text: string,
): Edit | undefined {
  const { from, to } = (part === "key" && place.key) || place;
  const match = SIGN.exec(text.slice(from, to));
  if (!match) return undefined;
  return {
    from: from + match[1].length,
    to: from + match[0].length,
    insert: "~",
  };
}

/** In each method, `shadowed` says whether a variable named `$wordsize` is in scope. */
class Finder {
  readonly names = new Set<string>();

  constructor(private readonly onTerm: (term: Term) => void) {}

  pointer(pointer: unknown, outer: Place, shadowed: boolean): void {
    for (const [key, value] of entries(pointer)) {
      const at = { holder: pointer, key, outer };
      if (["slot", "offset", "length", "expression", "if"].includes(key))
        this.expression(value, at, shadowed);
      else if (key === "then" || key === "else")
        this.pointer(value, at, shadowed);
      else if (key === "in")
        this.pointer(
          value,
          at,
          shadowed || has(field(pointer, "define"), "$wordsize"),
        );
      else if (key === "group")
        for (const [index, member] of entries(value))
          this.pointer(
            member,
            { holder: value, key: index, outer: at },
            shadowed,
          );
      else if (key === "list") this.list(value, at, shadowed);
      else if (key === "define") this.definitions(value, at, shadowed);
      else if (key === "templates") this.templates(value, at, shadowed);
      else if (key === "name") this.noteName(value, "$this");
      else if (key === "yields")
        for (const [, name] of entries(value)) this.noteName(name, "$this");
    }
  }

  templates(table: unknown, outer: Place, shadowed: boolean): void {
    for (const [name, template] of entries(table))
      this.template(template, { holder: table, key: name, outer }, shadowed);
  }

  template(template: unknown, outer: Place, shadowed: boolean): void {
    const expected = [...entries(field(template, "expect"))].some(
      ([, variable]) => variable === "$wordsize",
    );
    this.pointer(
      field(template, "for"),
      { holder: template, key: "for", outer },
      shadowed || expected,
    );
  }

  private list(list: unknown, outer: Place, shadowed: boolean): void {
    this.noteName(field(list, "each"), "$wordsize");
    this.expression(
      field(list, "count"),
      { holder: list, key: "count", outer },
      shadowed,
    );
    this.pointer(
      field(list, "is"),
      { holder: list, key: "is", outer },
      shadowed || field(list, "each") === "$wordsize",
    );
  }

  private definitions(
    definitions: unknown,
    outer: Place,
    shadowed: boolean,
  ): void {
    for (const [name, expression] of entries(definitions)) {
      this.expression(
        expression,
        { holder: definitions, key: name, outer },
        shadowed,
      );
      this.noteName(name, "$wordsize");
      shadowed ||= name === "$wordsize";
    }
  }

  expression(expression: unknown, outer: Place, shadowed: boolean): void {
    if (expression === "$wordsize" && !shadowed)
      this.note(outer, "value", expression);
    for (const [key, operand] of entries(expression)) {
      const at = { holder: expression, key, outer };
      // Beside its new spelling, a respelled operator would be a repeated key.
      if (OPERATOR.test(key) && !has(expression, `~${key.slice(1)}`))
        this.note(at, "key", key);
      if (!/^(\.|[$~]read$)/.test(key)) this.expression(operand, at, shadowed);
      else if (operand === "$this") this.note(at, "value", operand);
    }
  }

  private noteName(name: unknown, term: string): void {
    if (name === term) this.names.add(term);
  }

  private note(at: Place, part: Respelling["part"], from: string): void {
    this.onTerm({ at, part, from });
  }
}

/** One at a time, since a list may be very long. */
function* entries(value: unknown): Generator<[string, unknown]> {
  if (typeof value !== "object" || value === null) return;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value))
    yield [String(key), (value as Record<string, unknown>)[key]];
}

function has(value: unknown, key: string): boolean {
  return (
    typeof value === "object" && value !== null && Object.hasOwn(value, key)
  );
}

function field(value: unknown, key: string): unknown {
  return has(value, key) ? (value as Record<string, unknown>)[key] : undefined;
}
