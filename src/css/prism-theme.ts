import type { PrismTheme } from "prism-react-renderer";

const color = (token: string, ...types: string[]): PrismTheme["styles"][0] => ({
  types,
  style: { color: `var(--hb-code-${token})` },
});

/** One theme for light and dark: the HTML is right in both before any script runs. */
export const prismTheme: PrismTheme = {
  plain: { color: "var(--hb-text)", backgroundColor: "var(--hb-sunken)" },
  styles: [
    color("keyword", "keyword", "boolean", "null", "important"),
    color("string", "string", "char", "regex", "attr-value", "scalar"),
    color("number", "number", "constant", "version"),
    color("property", "property", "key", "function", "attr-name", "tag"),
    color("type", "class-name", "builtin", "maybe-class-name"),
    color("comment", "comment", "doc-comment"),
  ],
};

/** The theme's colour for each type of token, for code that Prism's component does not draw. */
export function tokenColors(): Map<string, string | undefined> {
  return new Map(
    prismTheme.styles.flatMap(({ types, style }) =>
      types.map((type) => [type, style.color] as const),
    ),
  );
}
