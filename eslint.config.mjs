import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

const tests = ["**/*.test.{ts,tsx}", "test/**"];

const folders = (names, message) => ({
  regex: `^(\\.\\./|@site/)(.*/)?(${names.join("|")})(/|$)`,
  message,
});
const node = {
  regex: `^(node:.*|${builtinModules.join("|")})$`,
  message: "This code also runs in browsers.",
};
const site = {
  regex: "^(react|react-dom|@docusaurus|@theme|@site)(/|$)",
  message: "The package ships without the site.",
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

/** A folder of the reference code may import none of the folders above or beside it. */
const layer = (name, ...above) =>
  restrict(
    [`src/reference/${name}/**`],
    folders(
      [...above, "components", "plugins", "cli", "pages", "theme"],
      "Imports run one way: format ← pointers ← values, programs ← solidity ← components, plugins, cli.",
    ),
    node,
    site,
    tsMorph,
  );

export default typescript.config(
  {
    ignores: [
      "build",
      "dist",
      ".docusaurus",
      ".generated",
      "test-results",
      "**/*.generated.ts",
    ],
  },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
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
  layer("format", "pointers", "values", "programs", "solidity"),
  layer("pointers", "values", "programs", "solidity"),
  layer("values", "programs", "solidity"),
  layer("programs", "values", "solidity"),
  layer("solidity"),
  restrict(
    ["src/cli/**"],
    folders(
      ["components", "plugins"],
      "The command line uses the reference code only.",
    ),
    site,
    tsMorph,
  ),
  restrict(
    ["src/{components,pages,theme}/**"],
    folders(["plugins", "cli"], "Build-time code stays out of the browser."),
    node,
    tsMorph,
  ),
);
