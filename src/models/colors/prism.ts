// The highlighter. It is large, so only the build and code that loads on use may import this.
import { Prism } from "prism-react-renderer";
import { tokenColors } from "../../css/prism-theme.ts";
import type { ColorRun } from "./runs.ts";

/** Prism's extra grammars add themselves to a global, which must be set while they load. */
export function addGrammar(load: () => void): void {
  Object.assign(globalThis, { Prism });
  load();
  Reflect.deleteProperty(globalThis, "Prism");
}

// eslint-disable-next-line @typescript-eslint/no-require-imports
addGrammar(() => require("prismjs/components/prism-solidity"));

const COLORS = tokenColors();

export function grammarOf(language: string): Prism.Grammar | undefined {
  const known = Prism.languages[language.toLowerCase()];
  return typeof known === "object" ? known : undefined;
}

/** A run for each token. Most languages that Prism does not know look something like C. */
export function tokensOf(text: string, language: string): ColorRun[] {
  const runs: ColorRun[] = [];
  const add = (token: Prism.TokenStream, color?: string): void => {
    if (Array.isArray(token)) token.forEach((one) => add(one, color));
    else if (typeof token !== "string")
      add(token.content, colorOf(token) ?? color);
    else if (token) runs.push(color ? [token.length, color] : [token.length]);
  };
  add(Prism.tokenize(text, grammarOf(language) ?? Prism.languages.clike));
  return runs;
}

function colorOf({ type, alias = [] }: Prism.Token): string | undefined {
  return [type, alias]
    .flat()
    .map((name) => COLORS.get(name))
    .findLast(Boolean);
}

/** Joins tokens that look alike, since each run weighs on the page. */
export function colorsOf(text: string, language: string): ColorRun[] {
  const runs: ColorRun[] = [];
  for (const token of tokensOf(text, language)) {
    const last = runs.at(-1);
    if (last && last[1] === token[1]) last[0] += token[0];
    else runs.push(token);
  }
  return runs;
}
