import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@site": import.meta.dirname } },
  test: {
    include: ["{src,docs,spec,test}/**/*.test.{ts,tsx}"],
    // Tests that start the real compiler share two cores with the others.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
