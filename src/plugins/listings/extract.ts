import { compileFunction } from "node:vm";
import { Node, SyntaxKind, type SourceFile } from "ts-morph";
import { ListingError } from "./errors.ts";
import { spanOf, type CodeRange } from "./spans.ts";

/**
 * Runs a page's `extract` function, which sees ts-morph's `Node` and `SyntaxKind`
 * but nothing of the page. Text that has no one place in the file stays text.
 */
export function runExtract(
  code: string,
  source: SourceFile,
): CodeRange[] | string {
  const text = source.getFullText();
  const result = call(code, source);
  if (source.getFullText() !== text) {
    throw new ListingError(
      "extract changed the file. Return new text instead.",
    );
  }

  if (typeof result === "string" && result.trim() !== "") {
    const start = text.indexOf(result);
    const unique = start >= 0 && start === text.lastIndexOf(result);
    return unique ? [{ start, end: start + result.length }] : result;
  }
  const nodes: unknown[] = [result].flat();
  if (nodes.length === 0 || !nodes.every((node) => node instanceof Node)) {
    throw new ListingError(
      "extract found nothing: it must return a node, a list of nodes or text.",
    );
  }
  if (nodes.some((node) => node.getSourceFile() !== source)) {
    throw new ListingError("extract returned a node of another file.");
  }
  return nodes.map((node) => spanOf(node.compilerNode));
}

function call(code: string, source: SourceFile): unknown {
  try {
    const make = compileFunction(`return (${code}\n)`, ["Node", "SyntaxKind"]);
    return make(Node, SyntaxKind)(source);
  } catch (error) {
    throw new ListingError(`extract failed: ${error}`);
  }
}
