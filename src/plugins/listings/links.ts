import { ts, type SourceFile } from "ts-morph";
import type { CatalogEntry } from "./catalog.ts";
import { declarationsOf, kindOf, select } from "./declarations.ts";
import { namesOf } from "./requests.ts";
import type { CodeRange } from "./spans.ts";

export interface NameLink extends CodeRange {
  href: string;
}

/** Links the names in some spans to the listings of their declarations. */
export function findLinks(
  source: SourceFile,
  spans: CodeRange[],
  catalog: CatalogEntry[],
  page: string,
): NameLink[] {
  const file = source.compilerNode;
  const checker = source.getProject().getTypeChecker().compilerObject;
  const isShown = (node: ts.Node): boolean =>
    node.getSourceFile() === file &&
    spans.some(
      ({ start, end }) => start <= node.getStart() && node.getStart() < end,
    );

  return identifiersIn(file, spans).flatMap((identifier) => {
    const declarations = resolve(checker, identifier);
    if (declarations.some(isShown)) return [];
    const [best] = declarations
      .flatMap((declaration) => candidates(declaration, catalog, page))
      .sort((a, b) => a.cost - b.cost);
    if (!best) return [];
    const href = `${best.entry.route}#${best.entry.id}`;
    return [{ start: identifier.getStart(), end: identifier.end, href }];
  });
}

/** The compiler's own walk, which enters neither comments nor strings. */
function identifiersIn(node: ts.Node, spans: CodeRange[]): ts.Identifier[] {
  if (!spans.some(({ start, end }) => node.pos < end && start < node.end)) {
    return [];
  }
  if (ts.isIdentifier(node)) {
    return spans.some(({ end }) => node.end <= end) ? [node] : [];
  }
  const found: ts.Identifier[] = [];
  node.forEachChild((child) => {
    found.push(...identifiersIn(child, spans));
  });
  return found;
}

function resolve(checker: ts.TypeChecker, name: ts.Identifier): ts.Node[] {
  let symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) {
    symbol = checker.getAliasedSymbol(symbol);
  }
  return symbol?.declarations ?? [];
}

/** The listings that show a declaration. The closest fit costs least. */
function candidates(
  declaration: ts.Node,
  catalog: CatalogEntry[],
  page: string,
): { entry: CatalogEntry; cost: number }[] {
  const file = declaration.getSourceFile();
  const entries = catalog.filter(
    (entry) =>
      `/${entry.file}` === file.fileName &&
      !entry.extract &&
      (entry.name || !entry.step),
  );
  if (entries.length === 0 || !isNamed(declaration)) return [];

  return entries.flatMap((entry) => {
    const listed = entry.name
      ? namesOf(entry).flatMap((name) => select(file, name, entry.kind))
      : [file];
    const depth = ancestry(declaration).findIndex((node) =>
      listed.includes(node),
    );
    // Linking every `.offset` to the type around it would bury the useful links.
    const needsOwn = kindOf(declaration) === "property" || entry.signature;
    if (depth < 0 || (depth > 0 && needsOwn)) return [];
    const cost =
      4 * depth + (entry.signature ? 2 : 0) + (entry.page === page ? 0 : 1);
    return [{ entry, cost }];
  });
}

/** False for parameters and local variables. */
function isNamed(declaration: ts.Node): boolean {
  const table = declarationsOf(declaration.getSourceFile());
  return [...table.values()].some((nodes) => nodes.includes(declaration));
}

const ancestry = (node: ts.Node): ts.Node[] =>
  node.parent ? [node, ...ancestry(node.parent)] : [node];
