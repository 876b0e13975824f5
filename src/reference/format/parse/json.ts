import { visit } from "jsonc-parser";
import { failIn } from "./json-errors.ts";
import type { Span, TextOutline } from "./outline.ts";
import { MAX_TEXT_DEPTH, tooDeep } from "./syntax-error.ts";

/** Finds where each value stands. Throws a `TextError` at the first fault. */
export function outlineJson(text: string): TextOutline {
  const open: TextOutline[] = [{ from: 0, to: text.length, children: [] }];
  let member: { name: string; key: Span } | undefined;

  const add = (node: TextOutline): void => {
    open.at(-1)!.children!.push(Object.assign(node, member));
    member = undefined;
  };
  const begin = (from: number): void => {
    if (open.length > MAX_TEXT_DEPTH) throw tooDeep(from);
    const node = { from, to: from, children: [] };
    add(node);
    open.push(node);
  };
  const end = (offset: number): void => {
    open.pop()!.to = offset + 1;
  };

  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (name, from, length) =>
        void (member = { name, key: { from, to: from + length } }),
      onLiteralValue: (_value, from, length) =>
        add({ from, to: from + length }),
      onError: failIn(text),
    },
    { disallowComments: true },
  );
  return open[0].children![0];
}

/** Throws a `TextError` at the first fault, and keeps nothing of what it reads. */
export function requireJson(text: string): void {
  visit(text, { onError: failIn(text) }, { disallowComments: true });
}

/**
 * YAML would accept much broken JSON, and read it as something else. It has no
 * `//` or `/*` comments either, and takes a typographic quote for a letter.
 */
export function meantAsJson(text: string): boolean {
  const start = text.trimStart().slice(0, 2000);
  const signs = start.replace(/[\s\p{Cf}]/gu, "").normalize("NFKC");
  return /^\[*(\{(["“”„«‘’]|\/[/*]|$)|\/[/*]|$)/.test(signs);
}

/**
 * `solcjs --standard-json` prints lines that start with `>>>` before its JSON.
 * They become spaces, as does a byte-order mark before JSON, and a lone carriage
 * return becomes a line feed, so that all offsets stay as they are in the file.
 */
export function tidyText(text: string): string {
  return text
    .replace(/\r(?!\n)/g, "\n")
    .replace(/^\uFEFF(?=\s*[[{])/, " ")
    .replace(/^\s*(>>> .*(\r?\n|$)){1,20}/, (banner) =>
      banner.replace(/[^\n]/g, " "),
    );
}
