import { withOrigin } from "../mdx/origin.ts";
import type { Anchors } from "./anchors.ts";

/** The text of `spec/NAME.mdx`. */
export interface Prose {
  file: string;
  text: string;
}

const MISTAKES = /^## .*\{\/\* #mistakes \*\/\}/;

/** Cuts off the closing section on mistakes, which a page shows after its examples. */
export function splitProse(
  prose: Prose | undefined,
  anchors: Anchors,
): { lesson?: string; mistakes?: string } {
  if (!prose) return {};
  const lines = anchors.avoidIn(prose.text).split("\n");
  const piece = (from: number, to?: number): string => {
    const text = lines.slice(from, to).join("\n").trimEnd();
    return text && withOrigin(prose.file, from + 1, text);
  };
  const start = lines.findIndex((line) => MISTAKES.test(line));
  if (start < 0) return { lesson: piece(0) };
  return { lesson: piece(0, start), mistakes: piece(start) };
}
