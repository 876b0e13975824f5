import { defineConfig } from "@playwright/test";
import chromium from "../../playwright.config.ts";
import { findFirefox } from "../../scripts/browser.ts";

process.env.TEST_BROWSER = JSON.stringify(findFirefox());

export default defineConfig({
  ...chromium,
  testDir: ".",
  globalSetup: undefined,
  use: { ...chromium.use, browserName: "firefox" },
  webServer: { ...chromium.webServer, cwd: "../.." },
});
