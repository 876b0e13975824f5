import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";
import imports from "./scripts/lint/imports.mjs";

const tests = ["**/*.test.{ts,tsx}", "test/**"];

const node = {
  regex: `^(node:.*|${builtinModules.join("|")})$`,
  message: "This code also runs in browsers.",
};
const react = {
  regex: "^(react|react-dom|@docusaurus|@theme)(/|$)",
  message: "React and Docusaurus belong to the components.",
};
const tsMorph = {
  regex: "^ts-morph$",
  message: "ts-morph runs at build time only.",
};

const restrict = (files, ...patterns) => ({
  files,
  ignores: tests,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

export default typescript.config(
  {
    ignores: [
      "build",
      "dist",
      ".docusaurus",
      ".generated",
      "test-results",
      "**/._*",
    ],
  },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      "no-duplicate-imports": ["error", { allowSeparateTypeImports: true }],
      // Playwright fixtures must destructure their first parameter.
      "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }],
      "@typescript-eslint/no-namespace": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { ignoreRestSiblings: true, argsIgnorePattern: "^_" },
      ],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: tests,
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["src/{components,pages,theme}/**"],
    plugins: { "react-hooks": reactHooks },
    rules: {
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  {
    files: ["src/reference/**"],
    ignores: tests,
    rules: {
      "no-restricted-globals": [
        "error",
        "window",
        "document",
        "navigator",
        "localStorage",
        "process",
        "Buffer",
        "require",
      ],
    },
  },
  { plugins: { imports }, rules: { "imports/no-cycle": "error" } },
  { files: ["*/**"], ignores: tests, rules: { "imports/one-way": "error" } },
  restrict(
    ["src/{reference,models}/**", "examples/pebble/**"],
    node,
    react,
    tsMorph,
  ),
  restrict(["src/cli/**"], react, tsMorph),
  restrict(["src/{components,pages,theme}/**"], node, tsMorph),
);
