import { ts } from "ts-morph";

/** Offsets into a file's text. */
export interface CodeRange {
  start: number;
  end: number;
  /** What comes before it is an omitted body, which needs no mark. */
  continues?: boolean;
}

/** A node with the comments that sit directly above it. */
export function spanOf(declaration: ts.Node): CodeRange {
  const node = statementOf(declaration);
  const { text } = node.getSourceFile();
  if (ts.isSourceFile(node)) return { start: 0, end: text.length };

  let start = node.getStart();
  const comments = ts.getLeadingCommentRanges(text, node.pos) ?? [];
  for (const comment of comments.toReversed()) {
    if (/\n\s*\n/.test(text.slice(comment.end, start))) break;
    start = comment.pos;
  }
  const [rest] = /^,?(?: *\/\/.*)?(?=\n|$)/.exec(text.slice(node.end)) ?? [""];
  return { start, end: node.end + rest.length };
}

/** A variable's keyword and doc comment belong to the statement around it. */
function statementOf(node: ts.Node): ts.Node {
  return ts.isVariableDeclaration(node) &&
    ts.isVariableStatement(node.parent.parent)
    ? node.parent.parent
    : node;
}

/** Declarations as their callers see them: no bodies, values or private members. */
export function signatureSpans(nodes: ts.Node[]): CodeRange[] {
  const overloaded = nodes.some((node) => isCallable(node) && !node.body);
  return nodes
    .filter((node) => !(overloaded && isCallable(node) && node.body))
    .flatMap((node) => without(node, hiddenParts(node)));
}

const isCallable = (
  node: ts.Node,
): node is ts.FunctionDeclaration | ts.MethodDeclaration =>
  ts.isFunctionDeclaration(node) ||
  ts.isMethodDeclaration(node) ||
  ts.isConstructorDeclaration(node);

function hiddenParts(node: ts.Node): CodeRange[] {
  const from = (start: number): CodeRange[] => [
    { start, end: spanOf(node).end },
  ];
  if (isCallable(node) || ts.isAccessor(node)) {
    return node.body ? from(node.body.pos) : [];
  }
  if (
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node)
  ) {
    const value = node.initializer;
    if (!value) return [];
    if (!ts.isPropertyAssignment(node) && node.type) return from(node.type.end);
    if (ts.isArrowFunction(value))
      return from(value.equalsGreaterThanToken.pos);
    if (ts.isFunctionExpression(value)) return from(value.body.pos);
    // With no stated type, the value is all that says what the name is.
    return hiddenParts(value);
  }
  const parts: CodeRange[] = [];
  node.forEachChild((child) => {
    if (isPrivate(child)) parts.push({ start: child.pos, end: child.end });
    else parts.push(...hiddenParts(child));
  });
  return parts;
}

function isPrivate(node: ts.Node): boolean {
  if (!ts.isClassElement(node)) return false;
  if (node.name && ts.isPrivateIdentifier(node.name)) return true;
  return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;
}

function without(node: ts.Node, parts: CodeRange[]): CodeRange[] {
  const { text } = node.getSourceFile();
  const whole = spanOf(node);
  const spans: CodeRange[] = [];
  let start = whole.start;
  for (const part of [...parts, { start: whole.end, end: whole.end }]) {
    if (part.start > start) {
      spans.push({ start, end: part.start, continues: spans.length > 0 });
    }
    start = text[part.end] === "\n" ? part.end + 1 : part.end;
  }
  return spans;
}
