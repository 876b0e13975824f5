// What Docusaurus alone costs: its classic preset, with none of our plugins, styles or components.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PAGES = 30;
const SECTIONS = 6;

/** A page in the middle of the sidebar. */
export const BARE_ROUTE = `/${PAGES / 2}-of-${PAGES}`;

const CONFIG = {
  title: "Baseline",
  url: "http://localhost",
  baseUrl: "/",
  future: { v4: true, faster: true },
  presets: [
    [
      "classic",
      { docs: { routeBasePath: "/", numberPrefixParser: false }, blog: false },
    ],
  ],
};

function section(number: number): string {
  const prose = "Each instruction has a context that holds once it has run. ";
  const lines = Array.from(
    { length: 12 },
    (_, step) =>
      `const pause${step} = await seek({ step: ${step}n }); // a stop`,
  );
  return [
    `## Section ${number}`,
    prose.repeat(12),
    "```ts",
    ...lines,
    "```",
  ].join("\n");
}

/** Returns the folder of the built site. `folder` must be in the project, to find its packages. */
export function buildBareSite(folder: string): string {
  mkdirSync(join(folder, "docs"), { recursive: true });
  const write = (file: string, text: string): void =>
    writeFileSync(join(folder, file), text);
  write("package.json", "{}");
  write("docs/home.md", "---\nslug: /\n---\n");
  write("docusaurus.config.js", `module.exports = ${JSON.stringify(CONFIG)};`);
  const body = Array.from({ length: SECTIONS }, (_, at) => section(at + 1));
  for (let page = 1; page <= PAGES; page++)
    write(`docs/${page}-of-${PAGES}.md`, body.join("\n\n"));
  execFileSync(
    process.execPath,
    ["node_modules/@docusaurus/core/bin/docusaurus.mjs", "build", folder],
    { stdio: "pipe" },
  );
  return join(folder, "build");
}
