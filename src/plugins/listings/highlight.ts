import { extname } from "node:path";
import { normalizeTokens, Prism } from "prism-react-renderer";
import { tokenColors } from "../../css/prism-theme.ts";
import type { ListingToken } from "../../models/code-listing.ts";
import { grammarOf } from "../../models/colors/prism.ts";
import type { NameLink } from "./links.ts";
import type { SourceRow } from "./rows.ts";

const LANGUAGES = new Map([
  ...["ts", "mts", "cts"].map((end) => [`.${end}`, "typescript"] as const),
  ...["js", "mjs", "cjs"].map((end) => [`.${end}`, "javascript"] as const),
  [".tsx", "tsx"],
  [".jsx", "jsx"],
  [".sol", "solidity"],
  [".yaml", "yaml"],
  [".yml", "yaml"],
  [".json", "json"],
  [".py", "python"],
  [".pebble", "rust"],
]);

const COLORS = tokenColors();

/** Each row's tokens, coloured by the site's theme, with a token for each link. */
export function highlight(
  file: string,
  rows: SourceRow[],
  links: NameLink[],
): ListingToken[][] {
  const grammar = grammarOf(LANGUAGES.get(extname(file)) ?? "plain")!;
  const code = rows.map(({ text }) => text).join("\n");
  const lines = normalizeTokens(Prism.tokenize(code, grammar));

  return rows.map((row, index) => {
    const tokens: ListingToken[] = [];
    let offset = row.offset;
    for (const { content, types, empty } of lines[index]) {
      if (empty) continue;
      const color = types.map((type) => COLORS.get(type)).findLast(Boolean);
      // Prism leaves plain names joined to their neighbours.
      for (const text of content.split(/([\p{ID_Continue}$#]+)/u)) {
        const link = links.find(({ start }) => start === offset);
        if (text) append(tokens, { text, color, href: link?.href });
        offset += text.length;
      }
    }
    return tokens;
  });
}

/** Joins tokens that look alike, since each one weighs on the page. */
function append(tokens: ListingToken[], token: ListingToken): void {
  const last = tokens.at(-1);
  if (last && last.color === token.color && !last.href && !token.href) {
    last.text += token.text;
  } else {
    tokens.push(token);
  }
}
