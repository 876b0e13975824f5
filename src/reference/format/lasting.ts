import { partsOf } from "./pointer-parts.ts";

const LASTING = ["storage", "transient", "code"];

/**
 * Whether a pointer is right at every step of a program. One that uses the stack
 * or memory is right only where its context holds.
 */
export function isLasting(
  pointer: unknown,
  templateNamed: (name: string) => unknown,
): boolean {
  const stored = [...partsOf(pointer, templateNamed)]
    .map(({ location }) => location)
    .filter((location) => typeof location === "string")
    .filter((location) => location !== "virtual");
  return stored.length > 0 && stored.every((each) => LASTING.includes(each));
}
