import { code } from "../wording.ts";
import type { Span, TextOutline } from "./outline.ts";
import { TextError } from "./syntax-error.ts";

/** A value as YAML writes it: a scalar, an alias or a collection. */
export interface YamlNode extends TextOutline {
  value?: unknown;
  alias?: string;
  children?: YamlNode[];
  isMap?: boolean;
  anchor?: string;
}

/** JSON would write `.inf` and `.nan` as null, which is another value. It has no dates either. */
export function scalarNode(
  value: unknown,
  source: string,
  { from, to }: Span,
): YamlNode {
  if (typeof value === "number" && !Number.isFinite(value))
    throw new TextError(
      `${code(source)} is not a number that JSON can hold: write a finite one, or hex in quotes`,
      from,
    );
  const isJson = typeof value !== "object" && !Object.is(value, -0);
  return {
    from,
    to,
    value: isJson ? value : JSON.parse(JSON.stringify(value)),
  };
}

/** A key is text. One that looks like a large number, as a slot does, keeps its digits. */
export function keyName(value: unknown, source: string): string {
  const isRounded =
    typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER);
  // Under `%YAML 1.1`, the library makes a symbol of the merge key.
  return isRounded || typeof value === "symbol" ? source : String(value);
}
