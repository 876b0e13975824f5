// All that `npm run generate` writes, once the table of schemas is there.
import { faArrowUpRightFromSquare } from "@fortawesome/free-solid-svg-icons/faArrowUpRightFromSquare";
import { faMagnifyingGlass } from "@fortawesome/free-solid-svg-icons/faMagnifyingGlass";
import { FontAwesomeIcon } from "@fortawesome/react-fontawesome";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { files as vectors } from "../../../conformance/files.ts";
import { downloads, ruled } from "../../../conformance/summaries.ts";
import { subjects } from "../../../examples/evaluator/mistakes/index.ts";
import * as format from "../../reference/format/index.ts";
import type { GeneratedFiles } from "../generated-files.ts";
import { writeSpec } from "../spec-pages/write.ts";
import { WIDGETS } from "../widgets/index.ts";
import { writeUnlessCurrent } from "./cached.ts";
import { checkerSamples } from "./checker-samples.ts";
import { mistakesPage } from "./mistakes/page.ts";
import { rulesPage } from "./rules-page.ts";
import { showcase } from "./showcase.ts";
import { traceTables } from "./traces/index.ts";

export async function generate(): Promise<void> {
  writeSpec(format);
  await writeUnlessCurrent(async () => {
    const files: GeneratedFiles = {
      "rules.mdx": rulesPage(format.rules, format.ruleExamples),
      "mistakes.mdx": mistakesPage(subjects),
      "icons.html": icons(),
      "showcase.json": await showcase(),
      "checker/samples.json": await checkerSamples(),
      "vectors/downloads.json": downloads,
      "vectors/ruled.json": ruled,
      "solc-licence.txt": (await import("solc")).default.license(),
      ...(await traceTables()),
    };
    for (const [name, file] of Object.entries(vectors))
      files[`static/conformance/${name}.json`] =
        `${JSON.stringify(file, null, 2)}\n`;
    for (const [name, widget] of Object.entries(WIDGETS))
      for (const [path, file] of Object.entries(
        (await widget.generate?.()) ?? {},
      ))
        files[`${name}/${path}`] = file;
    return files;
  });
}

/** Drawn here, as Docusaurus's process mixes two builds of React that cannot render together. */
function icons(): string {
  const symbols = {
    "icon-external": faArrowUpRightFromSquare,
    "icon-search": faMagnifyingGlass,
  };
  return Object.entries(symbols)
    .map(([symbol, icon]) =>
      renderToStaticMarkup(createElement(FontAwesomeIcon, { icon, symbol })),
    )
    .join("");
}
