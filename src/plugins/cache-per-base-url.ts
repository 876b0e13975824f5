import type { LoadContext, Plugin } from "@docusaurus/types";

/**
 * Keeps the bundler's cache apart for each `BASE_URL`. Cached styles hold the
 * addresses of fonts, so a build would otherwise get those of an earlier one.
 */
export function cachePerBaseUrl({ baseUrl }: LoadContext): Plugin {
  return {
    name: "cache-per-base-url",
    configureWebpack({ experiments }) {
      const { cache } = experiments as { cache?: { version: string } };
      if (cache) cache.version += baseUrl;
    },
  };
}
