import { counted } from "../reference/format/wording.ts";
import type { DecodedStorage } from "../reference/solidity/test-files/storage.ts";
import type { ValueNode } from "../reference/values/index.ts";
import { truncatedIn } from "../reference/values/node.ts";

/** What `state` prints under a file's name. */
export function* storageLines({
  variables,
  constants,
  unexplained,
}: DecodedStorage): Generator<string> {
  if (variables.length === 0) yield "  no storage variables";
  for (const node of variables)
    yield* nodeLines(node, `${node.typeName} ${node.label}`, "  ");
  for (const node of constants)
    yield* nodeLines(node, `${node.typeName} constant ${node.label}`, "  ");
  if (unexplained.length > 0)
    yield "  written slots that no variable explains:";
  for (const { label, value, typeName } of unexplained)
    yield `    ${label}: ${value}${typeName && ` (${typeName})`}`;
  const { length } = variables.filter((node) => truncatedIn(node).length > 0);
  if (length > 0)
    yield `  ${counted(length, "variable")} did not fit the limits on size, so parts were left out (--max-values raises the limit on a file's values)`;
}

function* nodeLines(
  node: ValueNode,
  label: string,
  indent: string,
): Generator<string> {
  const { children = [], page, problem, type } = node;
  const note = [problem, pageNote(node)].filter(Boolean).join("; ");
  yield `${indent}${label}:${valueText(node)}${note && ` (${note})`}`;
  for (const child of children) {
    const inner = type?.kind === "struct" ? child.label : `[${child.label}]`;
    yield* nodeLines(child, inner, `${indent}  `);
  }
  if (page && children.length > 0)
    yield `${indent}  … ${BigInt(page.total) - BigInt(page.shown)} more left out`;
}

function pageNote({ page, children }: ValueNode): string | undefined {
  if (!page) return undefined;
  const total = `${page.total}${children ? "" : " bytes"} in all, too many to show`;
  return page.shown > 0 ? `${total}: only the first ${page.shown}` : total;
}

function valueText({ children, page, type, value, bytes }: ValueNode): string {
  if (children) return children.length === 0 && !page ? " empty" : "";
  const text =
    value !== undefined && type?.kind === "string"
      ? JSON.stringify(value)
      : (value ?? bytes);
  return text === undefined ? "" : ` ${text}${page ? "…" : ""}`;
}
