// Builds the site a second time, under a sub-path, for the browser tests.
import { execSync } from "node:child_process";

execSync("docusaurus build --out-dir .generated/sub-path", {
  env: { ...process.env, BASE_URL: "/some/where/" },
  stdio: "inherit",
});
