// An outline of 50 MB of JSON would take gigabytes. So `JSON.parse` reads the
// value, and these passes over the text find what it does not tell.
import { fromJsonPointer, toJsonPointer } from "../json-pointer.ts";
import type { OnRepeat } from "./outline.ts";
import { TextError } from "./syntax-error.ts";

/** Far above the limit for ethdebug data, since a syntax tree may lie beside it. */
export const MAX_JSON_DEPTH = 1000;

/** Also refuses deep nesting, so call it before parsing. */
export function findRepeatedKeys(text: string, onRepeat: OnRepeat): void {
  const seen: Set<string>[] = [];
  scan(text, (keys, offset, isFirst) => {
    const depth = keys.length - 1;
    const name = keys[depth];
    if (typeof name === "number") return;
    if (isFirst) seen[depth] = new Set();
    if (seen[depth].has(name))
      onRepeat(name, () => toJsonPointer(keys), offset);
    seen[depth].add(name);
  });
}

/** A step on the way to one of the paths. Most have only one after them, and a map is large. */
interface Target {
  key: string;
  offset: number;
  outer?: Target;
  first?: Target;
  others?: Map<string, Target>;
}

/** Where each JSON Pointer's key or item starts, or else the nearest one around it. */
export function findOffsets(text: string, paths: string[]): number[] {
  const root: Target = { key: "", offset: text.search(/\S/) };
  const targets = paths.map((path) => fromJsonPointer(path).reduce(step, root));
  const open: (Target | undefined)[] = [root];
  scan(text, (keys, offset) => {
    const depth = keys.length;
    const outer = open[depth - 1];
    const target = outer && within(outer, String(keys[depth - 1]));
    if (target) target.offset = offset;
    open[depth] = target;
  });
  return targets.map((target) => {
    while (target.offset < 0) target = target.outer!;
    return target.offset;
  });
}

const within = ({ first, others }: Target, key: string): Target | undefined =>
  first?.key === key ? first : others?.get(key);

function step(outer: Target, key: string): Target {
  const known = within(outer, key);
  if (known) return known;
  const target = {
    key,
    offset: -1,
    outer,
    first: undefined,
    others: undefined,
  };
  if (outer.first) (outer.others ??= new Map()).set(key, target);
  else outer.first = target;
  return target;
}

type ScanVisitor = (
  keys: (string | number)[],
  offset: number,
  isFirst: boolean,
) => void;

const [
  SPACE,
  QUOTE,
  COMMA,
  BACKSLASH,
  OPEN_LIST,
  CLOSE_LIST,
  OPEN_OBJECT,
  CLOSE_OBJECT,
] = Array.from(' ",\\[]{}', (sign) => sign.charCodeAt(0));

/** Visits the start of each member and item, without recursion. It judges no syntax. */
export function scan(text: string, visit: ScanVisitor): void {
  const keys: (string | number)[] = [];
  let next: "first" | "later" | undefined;
  for (let at = 0; at < text.length; at++) {
    const sign = text.charCodeAt(at);
    if (sign <= SPACE) continue;
    const last = sign === QUOTE ? closingQuote(text, at) : at;
    if (sign === CLOSE_LIST || sign === CLOSE_OBJECT) keys.pop();
    else if (next && keys.length > 0) {
      const key = keys[keys.length - 1];
      keys[keys.length - 1] =
        typeof key === "number" ? key + 1 : keyAt(text, at, last);
      visit(keys, at, next === "first");
    }
    next = sign === COMMA ? "later" : undefined;
    if (sign === OPEN_LIST || sign === OPEN_OBJECT) {
      if (keys.push(sign === OPEN_LIST ? -1 : "") > MAX_JSON_DEPTH)
        throw new TextError(
          `objects and lists are nested more than ${MAX_JSON_DEPTH} levels deep, which is the limit for a whole file`,
          at,
          "too-deep",
        );
      next = "first";
    }
    at = last;
  }
}

function closingQuote(text: string, opening: number): number {
  for (let at = opening + 1; at < text.length; at++) {
    const sign = text.charCodeAt(at);
    if (sign === QUOTE) return at;
    if (sign === BACKSLASH) at++;
  }
  return text.length;
}

function keyAt(text: string, opening: number, closing: number): string {
  const written = text.slice(opening + 1, closing);
  return written.includes("\\") ? JSON.parse(`"${written}"`) : written;
}
