import { toJsonPointer } from "../json-pointer.ts";
import { parseText } from "../parse/index.ts";

/** One term that started with `$` before draft.2, and starts with `~` now. */
export interface Respelling {
  path: string;
  /** Whether the term is the key at `path` (an operator) or the value there. */
  part: "key" | "value";
  from: string;
}

export type PointerPart = "pointer" | "templates";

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
  const finder = new Finder();
  finder[part](value, [], false);
  return finder.found.filter(
    ({ from }) => from !== "$this" || !finder.namesThis,
  );
}

/** Upgrades JSON or YAML text, changing nothing but the first sign of each old term. */
export function respellText(text: string, part: PointerPart): string {
  const parsed = parseText(text);
  const characters = text.split("");
  for (const respelling of findRespellings(parsed.value, part)) {
    const place = parsed.locate(respelling.path);
    const { from, to } = (respelling.part === "key" && place.key) || place;
    const sign = text.slice(from, to).indexOf(respelling.from);
    if (sign >= 0) characters[from + sign] = "~";
  }
  return characters.join("");
}

/** In each method, `shadowed` says whether a variable named `$wordsize` is in scope. */
class Finder {
  readonly found: Respelling[] = [];
  namesThis = false;

  pointer(pointer: unknown, keys: Keys, shadowed: boolean): void {
    for (const [key, value] of entries(pointer)) {
      const at = [...keys, key];
      if (["slot", "offset", "length", "if"].includes(key))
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
      else if (key === "name") this.namesThis ||= value === "$this";
      else if (key === "yields")
        this.namesThis ||= entries(value).some(([, name]) => name === "$this");
    }
  }

  templates(table: unknown, keys: Keys, shadowed: boolean): void {
    for (const [name, template] of entries(table)) {
      const expected = entries(field(template, "expect")).some(
        ([, variable]) => variable === "$wordsize",
      );
      this.pointer(
        field(template, "for"),
        [...keys, name, "for"],
        shadowed || expected,
      );
    }
  }

  private list(list: unknown, keys: Keys, shadowed: boolean): void {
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
      shadowed ||= name === "$wordsize";
    }
  }

  private expression(expression: unknown, keys: Keys, shadowed: boolean): void {
    if (expression === "$wordsize" && !shadowed)
      this.note(keys, "value", expression);
    for (const [key, operand] of entries(expression)) {
      const at = [...keys, key];
      if (OPERATOR.test(key)) this.note(at, "key", key);
      if (!/^(\.|[$~]read$)/.test(key)) this.expression(operand, at, shadowed);
      else if (operand === "$this") this.note(at, "value", operand);
    }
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
