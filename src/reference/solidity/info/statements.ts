import type { Materials, Program } from "../../format/index.ts";
import { bounds, covers } from "../../programs/ranges.ts";
import type { AstNode } from "../standard-json.ts";
import { childrenOf, rangeOf } from "./ast.ts";

/** The fields of a node that hold code which runs as a step of its own. */
const STEPS = [
  ...["statements", "trueBody", "falseBody", "body"],
  ...["initializationExpression", "loopExpression"],
];

/** The statement that an instruction's range lies in. */
export type StatementOf = (
  instruction?: Program.Instruction,
) => AstNode | undefined;

/**
 * Finds the innermost statement around a range. The declaration of a state
 * variable counts as a statement, and so does each clause of a loop.
 */
export function statementFinder(
  declarations: Map<number, AstNode>,
): StatementOf {
  const roots = [...declarations.values()]
    .filter(({ nodes }) => !nodes)
    .map((node) => ({ node, range: rangeOf(node) }));
  const known = new Map<string, AstNode | undefined>();
  return (instruction) => {
    const code = instruction?.context?.code;
    if (!code) return undefined;
    const { start, end } = bounds(code);
    const key = `${code.source.id}:${start}:${end}`;
    if (!known.has(key)) {
      const root = roots.find(({ range }) => covers(range, code))?.node;
      const variable = root?.nodeType === "VariableDeclaration";
      known.set(key, variable ? root : root && innermost(root, code));
    }
    return known.get(key);
  };
}

function innermost(
  node: AstNode,
  code: Materials.SourceRange,
): AstNode | undefined {
  const child = childrenOf(node).find((each) => covers(rangeOf(each), code));
  if (!child) return undefined;
  const isLoop = /^(For|While|DoWhile)Statement$/.test(node.nodeType);
  const isStep =
    STEPS.some((field) => [node[field]].flat().includes(child)) ||
    (isLoop && child === node.condition);
  const own = isStep && !child.nodeType.endsWith("Block") ? child : undefined;
  return innermost(child, code) ?? own;
}
