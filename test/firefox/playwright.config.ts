import { defineConfig } from "@playwright/test";
import main from "../../playwright.config.ts";

export default defineConfig({
  ...main,
  testDir: ".",
  globalSetup: undefined,
  webServer: { ...main.webServer, cwd: "../.." },
});
