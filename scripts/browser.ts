import { chromium, type LaunchOptions } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const args = ["--disable-gpu", "--disable-quic"];

/**
 * How to launch a Chromium on this machine: the one in `CHROME_PATH`, else the
 * one that an npm package ships for x64 Linux, else Playwright's own download.
 */
export async function findBrowser(): Promise<LaunchOptions> {
  if (process.env.CHROME_PATH)
    return { executablePath: process.env.CHROME_PATH, args };
  if (process.platform === "linux" && process.arch === "x64")
    return packagedBrowser();
  if (!existsSync(chromium.executablePath())) {
    execFileSync(
      process.execPath,
      ["node_modules/@playwright/test/cli.js", "install", "chromium"],
      { stdio: "inherit" },
    );
  }
  return { args };
}

async function packagedBrowser(): Promise<LaunchOptions> {
  const { default: packaged } = await import("@sparticuz/chromium");
  const executablePath = await packaged.executablePath();
  // A bare Linux lacks NSS and fonts. The package ships both, but sets them up
  // only on AWS Lambda.
  const { inflate } =
    await import("../node_modules/@sparticuz/chromium/build/esm/lambdafs.js");
  const libraries = await inflate(
    resolve("node_modules/@sparticuz/chromium/bin/al2023.tar.br"),
  );
  const env: Record<string, string> = {
    LD_LIBRARY_PATH: join(libraries, "lib"),
  };
  if (!existsSync("/etc/fonts/fonts.conf"))
    env.FONTCONFIG_PATH = join(tmpdir(), "fonts");
  return { executablePath, args, env };
}
