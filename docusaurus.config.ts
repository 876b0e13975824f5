import type * as Preset from "@docusaurus/preset-classic";
import type { Config } from "@docusaurus/types";
import { CONFORMANCE_STATIC } from "./conformance/files.ts";
import { footer, navbar } from "./navigation.ts";
import { prismTheme } from "./src/css/prism-theme.ts";
import { cachePerBaseUrl } from "./src/plugins/cache/index.ts";
import { compiler } from "./src/plugins/compiler/index.ts";
import { examples, remarkExamples } from "./src/plugins/examples/index.ts";
import { icons } from "./src/plugins/icons/index.ts";
import { remarkListings } from "./src/plugins/listings/index.ts";
import { remarkPointerWidgets } from "./src/plugins/pointer-widgets/index.ts";
import { search } from "./src/plugins/search/index.ts";
import { remarkProgramViewers } from "./src/plugins/program-viewers/index.ts";
import { remarkResolvers } from "./src/plugins/resolvers/index.ts";
import {
  SPEC_STATIC,
  specDocs,
  specPages,
} from "./src/plugins/spec-pages/index.ts";
import { remarkValueWidgets } from "./src/plugins/value-widgets/index.ts";
import { FORMAT_VERSION } from "./src/reference/format/schemas.ts";

/** `handbook`, `/handbook` and `/handbook/` all mean `/handbook/`. */
const baseUrl = `/${process.env.BASE_URL ?? ""}/`.replace(/\/+/g, "/");

const remarkPlugins = [
  remarkExamples,
  remarkPointerWidgets,
  remarkValueWidgets,
  remarkProgramViewers,
  remarkResolvers,
  remarkListings,
];

const config: Config = {
  title: "ethdebug handbook",
  tagline:
    "Learn and implement the debugging data format for EVM smart contracts",
  url: process.env.SITE_URL ?? "http://localhost:3000",
  baseUrl,
  favicon: "img/logo.svg",
  future: { v4: true, faster: true },
  onBrokenLinks: "throw",
  onBrokenAnchors: "throw",
  onDuplicateRoutes: "throw",
  markdown: { hooks: { onBrokenMarkdownLinks: "throw" } },
  customFields: { formatVersion: FORMAT_VERSION },
  staticDirectories: ["static", SPEC_STATIC, CONFORMANCE_STATIC],
  plugins: [
    ["content-docs", { ...specDocs, remarkPlugins }],
    specPages,
    examples,
    icons,
    search,
    compiler,
    cachePerBaseUrl,
  ],
  presets: [
    [
      "classic",
      {
        docs: { sidebarPath: "./sidebars.ts", remarkPlugins },
        pages: { remarkPlugins },
        blog: false,
        theme: {
          customCss: ["fonts", "custom", "layout", "no-script"].map(
            (name) => `./src/css/${name}.css`,
          ),
        },
      } satisfies Preset.Options,
    ],
  ],
  themeConfig: {
    colorMode: { respectPrefersColorScheme: true },
    navbar,
    footer,
    prism: {
      theme: prismTheme,
      additionalLanguages: ["solidity", "bash", "json"],
    },
  } satisfies Preset.ThemeConfig,
};

export default config;
