// Not done in the plugin: Docusaurus's process mixes React's development and
// production builds, which cannot render together.
import { faArrowUpRightFromSquare } from "@fortawesome/free-solid-svg-icons/faArrowUpRightFromSquare";
import { faMagnifyingGlass } from "@fortawesome/free-solid-svg-icons/faMagnifyingGlass";
import { FontAwesomeIcon } from "@fortawesome/react-fontawesome";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { ICONS_FILE } from "../../src/plugins/icons/index.ts";
import { writeIfChanged } from "../../src/plugins/shared/write-if-changed.ts";

const ICONS = {
  "icon-external": faArrowUpRightFromSquare,
  "icon-search": faMagnifyingGlass,
};

export function generate(): void {
  const symbols = Object.entries(ICONS).map(([symbol, icon]) =>
    renderToStaticMarkup(createElement(FontAwesomeIcon, { icon, symbol })),
  );
  writeIfChanged(ICONS_FILE, symbols.join(""));
}
