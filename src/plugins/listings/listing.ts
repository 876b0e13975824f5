import { posixPath } from "@docusaurus/utils";
import { isAbsolute } from "node:path";
import type { SourceFile } from "ts-morph";
import type { ListingData } from "../../models/code-listing.ts";
import { filesIn } from "../files-in.ts";
import { readCatalog } from "./catalog.ts";
import { selectOrExplain } from "./declarations.ts";
import { at, ListingError, nearest } from "./errors.ts";
import { runExtract } from "./extract.ts";
import { highlight } from "./highlight.ts";
import { findLinks, type NameLink } from "./links.ts";
import { namesOf, type ListingRequest } from "./requests.ts";
import { rowsOf, type SourceRow } from "./rows.ts";
import { signatureSpans, spanOf, type CodeRange } from "./spans.ts";
import { steppedFile, stepsFileOf } from "./steps.ts";
import { isScript, openProject, readSource } from "./ts-project.ts";
import type { Workspace } from "./workspace.ts";

/** Everything that the browser needs to show one page's listings. */
export async function buildListings(
  workspace: Workspace,
  page: string,
  requests: ListingRequest[],
): Promise<ListingData[]> {
  const catalog = await readCatalog(workspace);
  const texts = requests.map(({ file, line }) =>
    at(page, line, () => readOrExplain(workspace, file)),
  );
  const scripts = requests.map(({ file }) => file).filter(isScript);
  const project = openProject(workspace, scripts);

  return requests.map((request, index) => {
    const text = texts[index];
    const source = project.getSourceFile(`/${request.file}`);
    const spans = at(page, request.line, () => choose(request, text, source));
    if (typeof spans === "string") {
      const rows = rowsOf(spans, [{ start: 0, end: spans.length }]);
      const unnumbered = rows.map(({ text, offset }) => ({ text, offset }));
      return present(request, unnumbered, []);
    }
    const rows = at(page, request.line, () =>
      narrowToStep(workspace, request, text, rowsOf(text, spans)),
    );
    const shown = request.step ? rows.map(spanOfRow) : spans;
    const links = source
      ? findLinks(source, shown, catalog, posixPath(page))
      : [];
    return present(request, rows, links);
  });
}

function narrowToStep(
  workspace: Workspace,
  { file, name, step }: ListingRequest,
  text: string,
  rows: SourceRow[],
): SourceRow[] {
  if (!step) return rows;
  const steps = readOrExplain(workspace, stepsFileOf(file));
  const stepped = steppedFile(text, steps);
  const kept = name
    ? stepped.rowsAt(step, rows)
    : stepped.changesAt(step, rows);
  if (kept.some(({ text }) => text)) return kept;
  throw new ListingError(`there is nothing to show at the step "${step}".`);
}

const spanOfRow = ({ offset, text }: SourceRow): CodeRange => ({
  start: offset,
  end: offset + text.length,
});

function readOrExplain(workspace: Workspace, file: string): string {
  if (isAbsolute(file) || file.startsWith("../")) {
    throw new ListingError(`${file} must be a path from the project's root.`);
  }
  const text = readSource(workspace, file);
  if (text !== undefined) return text;
  const files = filesIn(workspace.root);
  throw new ListingError(`there is no file ${file}. ${nearest(file, files)}`);
}

function choose(
  request: ListingRequest,
  text: string,
  source: SourceFile | undefined,
): CodeRange[] | string {
  const { file, name, extract, signature } = request;
  if (!name && !extract) return [{ start: 0, end: text.length }];
  if (!source) {
    throw new ListingError(
      `${file} can only be listed whole: name and extract need TypeScript or JavaScript.`,
    );
  }
  if (extract) return runExtract(extract, source);
  const nodes = namesOf(request).flatMap((each) =>
    selectOrExplain(source.compilerNode, each, request),
  );
  return signature ? signatureSpans(nodes) : nodes.map(spanOf);
}

function present(
  request: ListingRequest,
  rows: SourceRow[],
  links: NameLink[],
): ListingData {
  const { id, file, name, title, usage, signature } = request;
  const lines = highlight(file, rows, links).map((tokens, index) => ({
    number: rows[index].number,
    added: rows[index].added,
    tokens,
  }));
  return { id, file, name, title, usage, signature, lines };
}
