import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: {
    alias: [
      { find: "@site", replacement: import.meta.dirname },
      // Usage examples import the package by name, as their readers will.
      {
        find: /^ethdebug-handbook\/(\w+)$/,
        replacement: `${import.meta.dirname}/src/reference/$1/index.ts`,
      },
    ],
  },
  test: {
    include: [
      "{src,conformance,examples,spec,scripts,test}/**/[!.]*.test.{ts,tsx}",
    ],
    // By default one core is left idle, which on two is half.
    maxWorkers: "100%",
    // Tests that start the real compiler share two cores with the others.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
