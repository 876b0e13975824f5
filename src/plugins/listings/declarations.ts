import { ts } from "ts-morph";
import { ListingError, nearest } from "./errors.ts";
import type { ListingRequest } from "./requests.ts";

const { SyntaxKind } = ts;

/** What can be listed by name, with the word that `kind` uses for it. */
const KINDS = new Map<ts.SyntaxKind, string>([
  [SyntaxKind.FunctionDeclaration, "function"],
  [SyntaxKind.InterfaceDeclaration, "interface"],
  [SyntaxKind.TypeAliasDeclaration, "type"],
  [SyntaxKind.ClassDeclaration, "class"],
  [SyntaxKind.EnumDeclaration, "enum"],
  [SyntaxKind.ModuleDeclaration, "namespace"],
  [SyntaxKind.VariableDeclaration, "variable"],
  [SyntaxKind.Constructor, "method"],
  [SyntaxKind.MethodDeclaration, "method"],
  [SyntaxKind.MethodSignature, "method"],
  [SyntaxKind.GetAccessor, "property"],
  [SyntaxKind.SetAccessor, "property"],
  [SyntaxKind.PropertyDeclaration, "property"],
  [SyntaxKind.PropertySignature, "property"],
  [SyntaxKind.PropertyAssignment, "property"],
  [SyntaxKind.ShorthandPropertyAssignment, "property"],
  [SyntaxKind.EnumMember, "property"],
]);

export const kindOf = (node: ts.Node): string | undefined =>
  KINDS.get(node.kind);

const tables = new WeakMap<ts.SourceFile, Map<string, ts.Node[]>>();

/** A file's declarations by dotted name. Overloads and merged declarations share one. */
export function declarationsOf(file: ts.SourceFile): Map<string, ts.Node[]> {
  if (tables.has(file)) return tables.get(file)!;
  const table = new Map<string, ts.Node[]>();
  const add = (node: ts.Node, prefix: string): void => {
    const own = nameOf(node);
    if (own === undefined) return;
    const name = prefix + own;
    table.set(name, [...(table.get(name) ?? []), node]);
    for (const member of membersOf(node)) add(member, `${name}.`);
  };
  for (const node of membersOf(file)) add(node, "");
  tables.set(file, table);
  return table;
}

function nameOf(node: ts.Node): string | undefined {
  if (!kindOf(node)) return undefined;
  if (ts.isConstructorDeclaration(node)) return "constructor";
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  if (!name) return "default";
  return "text" in name ? name.text : undefined;
}

function membersOf(node: ts.Node | undefined): readonly ts.Node[] {
  if (!node) return [];
  if (ts.isSourceFile(node) || ts.isModuleBlock(node)) {
    return node.statements.flatMap<ts.Node>((statement) =>
      ts.isVariableStatement(statement)
        ? statement.declarationList.declarations
        : statement,
    );
  }
  if (ts.isModuleDeclaration(node)) {
    const { body } = node;
    return body && ts.isModuleDeclaration(body) ? [body] : membersOf(body);
  }
  if (ts.isFunctionDeclaration(node)) {
    return node.body?.statements.filter(ts.isFunctionDeclaration) ?? [];
  }
  if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node)) {
    return membersOf(node.initializer);
  }
  if (ts.isTypeAliasDeclaration(node) || ts.isPropertySignature(node)) {
    return membersOf(node.type);
  }
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) {
    return membersOf(node.expression);
  }
  if (ts.isIntersectionTypeNode(node)) return node.types.flatMap(membersOf);
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  const hasMembers =
    ts.isClassLike(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeLiteralNode(node) ||
    ts.isEnumDeclaration(node);
  return hasMembers ? node.members : [];
}

/**
 * The declarations that a name and a kind pick out, if any. A namespace that
 * shares its name is left out unless asked for: its members have names of their own.
 */
export function select(
  file: ts.SourceFile,
  name: string,
  kind?: string,
): ts.Node[] {
  const all = declarationsOf(file).get(name) ?? [];
  if (kind) return all.filter((node) => kindOf(node) === kind);
  const others = all.filter((node) => kindOf(node) !== "namespace");
  return others.length > 0 ? others : all;
}

export function selectOrExplain(
  source: ts.SourceFile,
  name: string,
  { file, kind }: ListingRequest,
): ts.Node[] {
  const table = declarationsOf(source);
  const all = table.get(name);
  if (!all) {
    const advice = nearest(name, table.keys());
    throw new ListingError(`${file} declares no "${name}". ${advice}`);
  }
  const selected = select(source, name, kind);
  if (selected.length > 0) return selected;
  const kinds = [...new Set(all.map(kindOf))].join(", ");
  throw new ListingError(
    `"${name}" in ${file} has no kind "${kind}". It has: ${kinds}.`,
  );
}
