import { toJsonPointer } from "../json-pointer.ts";
import { parseText, type ParsedText } from "../parse/index.ts";
import { applyEdits, type Edit } from "./edits.ts";

/** One term that started with `$` before draft.2, and starts with `~` now. */
export interface Respelling {
  path: string;
  /** Whether the term is the key at `path` (an operator) or the value there. */
  part: "key" | "value";
  from: string;
}

export type PointerPart = "pointer" | "templates" | "template" | "expression";

type Keys = (string | number)[];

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
  const { found, names } = surveyTerms(value, part);
  return found.filter(({ from }) => from !== "$this" || !names.has(from));
}

/** All that may be an old term, and which of `$this` and `$wordsize` are given as names. */
export function surveyTerms(
  value: unknown,
  part: PointerPart,
): { found: Respelling[]; names: Set<string> } {
  const finder = new Finder();
  finder[part](value, [], false);
  return finder;
}

/** Upgrades JSON or YAML text, changing nothing but the first sign of each old term. */
export function respellText(text: string, part: PointerPart): string {
  const parsed = parseText(text);
  const edits = findRespellings(parsed.value, part).flatMap(
    (term) => editFor(term, text, parsed) ?? [],
  );
  return applyEdits(text, edits);
}

/** The term's `$`, perhaps escaped, after any quote or header of a YAML block. */
const SIGN = /^(["']?|[|>].*\s+)(\$|\\(?:x|u00|U000000)24)/;

/** There is none if the term is written elsewhere, and a YAML alias stands here. */
export function editFor(
  term: Respelling,
  text: string,
  parsed: Pick<ParsedText, "locate">,
): Edit | undefined {
  const place = parsed.locate(term.path);
  const { from, to } = (term.part === "key" && place.key) || place;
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
  readonly found: Respelling[] = [];
  readonly names = new Set<string>();

  pointer(pointer: unknown, keys: Keys, shadowed: boolean): void {
    for (const [key, value] of entries(pointer)) {
      const at = [...keys, key];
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
        entries(value).forEach(([index, member]) =>
          this.pointer(member, [...at, index], shadowed),
        );
      else if (key === "list") this.list(value, at, shadowed);
      else if (key === "define") this.definitions(value, at, shadowed);
      else if (key === "templates") this.templates(value, at, shadowed);
      else if (key === "name") this.noteName(value, "$this");
      else if (key === "yields")
        entries(value).forEach(([, name]) => this.noteName(name, "$this"));
    }
  }

  templates(table: unknown, keys: Keys, shadowed: boolean): void {
    for (const [name, template] of entries(table))
      this.template(template, [...keys, name], shadowed);
  }

  template(template: unknown, keys: Keys, shadowed: boolean): void {
    const expected = entries(field(template, "expect")).some(
      ([, variable]) => variable === "$wordsize",
    );
    this.pointer(
      field(template, "for"),
      [...keys, "for"],
      shadowed || expected,
    );
  }

  private list(list: unknown, keys: Keys, shadowed: boolean): void {
    this.noteName(field(list, "each"), "$wordsize");
    this.expression(field(list, "count"), [...keys, "count"], shadowed);
    this.pointer(
      field(list, "is"),
      [...keys, "is"],
      shadowed || field(list, "each") === "$wordsize",
    );
  }

  private definitions(
    definitions: unknown,
    keys: Keys,
    shadowed: boolean,
  ): void {
    for (const [name, expression] of entries(definitions)) {
      this.expression(expression, [...keys, name], shadowed);
      this.noteName(name, "$wordsize");
      shadowed ||= name === "$wordsize";
    }
  }

  expression(expression: unknown, keys: Keys, shadowed: boolean): void {
    if (expression === "$wordsize" && !shadowed)
      this.note(keys, "value", expression);
    for (const [key, operand] of entries(expression)) {
      const at = [...keys, key];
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

  private note(keys: Keys, part: Respelling["part"], from: string): void {
    this.found.push({ path: toJsonPointer(keys), part, from });
  }
}

function entries(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null
    ? Object.entries(value)
    : [];
}

function has(value: unknown, key: string): boolean {
  return (
    typeof value === "object" && value !== null && Object.hasOwn(value, key)
  );
}

function field(value: unknown, key: string): unknown {
  return has(value, key) ? (value as Record<string, unknown>)[key] : undefined;
}
