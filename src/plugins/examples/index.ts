import type { LoadContext, Plugin } from "@docusaurus/types";
import { join } from "node:path";

export { remarkExamples } from "./remark.ts";

/** Has pages with examples compiled again whenever a verdict may have changed. */
export function examples({ siteDir }: LoadContext): Plugin {
  const loader = join(siteDir, "src/plugins/examples/dependencies.mjs");
  return {
    name: "examples",
    configureWebpack: () => ({
      // Docusaurus takes a rule with such a `test` for one that compiles MDX.
      module: { rules: [{ resource: /\.mdx?$/, enforce: "pre", loader }] },
    }),
  };
}
