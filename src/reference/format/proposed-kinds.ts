import { shown } from "./wording.ts";

/** Kinds of type from ethdebug/format#424, which no published draft has. */
const PROPOSED: unknown[] = ["number", "flags", "variant", "label"];

/** What to tell the author of such a kind. Undefined for any other. */
export function proposalOf(kind: unknown): string | undefined {
  if (!PROPOSED.includes(kind)) return undefined;
  return `the kind ${shown(kind)} is only proposed (ethdebug/format#424), and in no published draft`;
}
