import type * as Preset from "@docusaurus/preset-classic";
import type { Config } from "@docusaurus/types";
import { footer, navbar } from "./navigation.ts";
import { cachePerBaseUrl } from "./src/plugins/cache-per-base-url.ts";
import {
  remarkCodeColors,
  withoutThemePrism,
} from "./src/plugins/code-colors/index.ts";
import { earlyInput } from "./src/plugins/early-input/index.ts";
import { GENERATED_STATIC } from "./src/plugins/generated-files.ts";
import { icons } from "./src/plugins/icons.ts";
import { remarkListings } from "./src/plugins/listings/index.ts";
import { search } from "./src/plugins/search/index.ts";
import { serveSolc } from "./src/plugins/serve-solc.ts";
import { skipPresetEnv } from "./src/plugins/skip-preset-env.ts";
import { specDocs, specPages } from "./src/plugins/spec-pages/index.ts";
import { remarkWidgets, widgets } from "./src/plugins/widgets/index.ts";

/** `handbook`, `/handbook` and `/handbook/` all mean `/handbook/`. */
const baseUrl = `/${process.env.BASE_URL ?? ""}/`.replace(/\/+/g, "/");

const remarkPlugins = [remarkWidgets, remarkListings, remarkCodeColors];

const config: Config = {
  title: "ethdebug handbook",
  tagline:
    "Learn and implement the debugging data format for EVM smart contracts",
  url: process.env.SITE_URL ?? "http://localhost:3000",
  baseUrl,
  // Each page is a folder. GitHub Pages serves one at `/route/`, and redirects
  // `/route` there, so this is the form that links should have.
  trailingSlash: true,
  favicon: "img/logo.svg",
  future: { v4: true, faster: true },
  onBrokenLinks: "throw",
  onBrokenAnchors: "throw",
  onDuplicateRoutes: "throw",
  markdown: { hooks: { onBrokenMarkdownLinks: "throw" } },
  staticDirectories: ["static", GENERATED_STATIC],
  plugins: [
    ["content-docs", { ...specDocs, remarkPlugins }],
    specPages,
    widgets,
    icons,
    earlyInput,
    withoutThemePrism,
    search,
    serveSolc,
    cachePerBaseUrl,
    skipPresetEnv,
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
  } satisfies Preset.ThemeConfig,
};

export default config;
