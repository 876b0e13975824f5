import { defineConfig } from "@playwright/test";

const port = Number(process.env.TEST_PORT ?? 4310);

export default defineConfig({
  testDir: "test/browser",
  testMatch: "**/[!.]*.spec.ts",
  globalSetup: "./test/browser/support/setup.ts",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    viewport: { width: 1280, height: 900 },
  },
  webServer: { command: `node dist/cli/main.js serve --port ${port}`, port },
});
