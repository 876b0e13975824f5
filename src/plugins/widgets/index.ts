import type { LoadContext, Plugin } from "@docusaurus/types";
import { join } from "node:path";
import { evaluator } from "./evaluator/index.ts";
import { example } from "./example/index.ts";
import { keepFormerAnchors } from "./former-anchors.ts";
import { layout } from "./layout/index.ts";
import { node } from "./node/index.ts";
import { pebble } from "./pebble/index.ts";
import { pointer } from "./pointer/index.ts";
import { program } from "./program/index.ts";
import { placeWidgets, type Transformer } from "./remark.ts";
import { resolver } from "./resolver/index.ts";
import { value } from "./value/index.ts";

/** Each has the same name in `src/models/` and, if it is more than a picture, in `src/components/widgets/`. */
export const WIDGETS = {
  example,
  pointer,
  layout,
  value,
  resolver,
  program,
  node,
  pebble,
  evaluator,
};

export const remarkWidgets = (): Transformer => async (tree, file) => {
  await placeWidgets(WIDGETS)(tree, file);
  keepFormerAnchors(tree, file);
};

/**
 * Pages share a widget's code. Docusaurus would put all that is shared in one
 * chunk, which a page without widgets would then load for a single module.
 */
const SHARED_CHUNK = {
  name: "widgets",
  test: /components[\\/]widgets[\\/]/,
  minChunks: 10,
  minSize: 0,
};

/** Sets the bundler up for pages with widgets. */
export function widgets({ siteDir }: LoadContext): Plugin {
  const loader = join(siteDir, "src/plugins/widgets/dependencies.mjs");
  return {
    name: "widgets",
    configureWebpack: (_config, isServer) => ({
      // Docusaurus takes a rule with such a `test` for one that compiles MDX.
      module: { rules: [{ resource: /\.mdx?$/, enforce: "pre", loader }] },
      optimization: isServer
        ? {}
        : { splitChunks: { cacheGroups: { common: SHARED_CHUNK } } },
    }),
  };
}
