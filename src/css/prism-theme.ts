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
