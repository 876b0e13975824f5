import type { Plugin } from "@docusaurus/types";

/**
 * Takes postcss-preset-env out of the build, where it costs seconds. The
 * minifier, Lightning CSS, already prefixes and lowers styles for our browsers.
 */
export function skipPresetEnv(): Plugin {
  return {
    name: "skip-preset-env",
    configurePostCss: (options) => ({
      ...options,
      plugins: options.plugins.filter(
        (plugin) => !String(plugin).includes("postcss-preset-env"),
      ),
    }),
  };
}
