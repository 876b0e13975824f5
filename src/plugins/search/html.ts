import type { DefaultTreeAdapterTypes as Tree } from "parse5";

export type Node = Tree.Node;
export type Element = Tree.Element;

const INLINE = /^(a|abbr|b|code|em|i|kbd|mark|span|strong|sub|wbr)$/;

export const isElement = (node: Node): node is Element => "tagName" in node;

export const childrenOf = (node: Node): Node[] =>
  "childNodes" in node ? node.childNodes : [];

export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((each) => each.name === name)?.value;

/** Whether the element's edges also end words. */
export const isBlock = ({ tagName }: Element): boolean => !INLINE.test(tagName);

export function findAll(node: Node, tag: string): Element[] {
  return childrenOf(node)
    .filter(isElement)
    .flatMap((child) => (child.tagName === tag ? child : findAll(child, tag)));
}

/** Docusaurus ends each heading with a link that holds a zero-width space. */
export const tidy = (text: string): string =>
  text.replace(/[\s\u200b]+/g, " ").trim();

export function rawText(node: Node): string {
  if ("value" in node) return node.value;
  const text = childrenOf(node).map(rawText).join("");
  return isElement(node) && isBlock(node) ? ` ${text} ` : text;
}

export const textOf = (node?: Node): string =>
  node ? tidy(rawText(node)) : "";
