import { intendedName } from "../nearest.ts";
import { code } from "../wording.ts";

/** A guess compares a name with every other, which must not make checking quadratic. */
const MAX_CANDIDATES = 50;
const MAX_LENGTH = 100;

/** The end of a message that names what was probably meant, or nothing. */
export function suggestion(
  name: string,
  known: ReadonlyMap<string, unknown>,
): string {
  if (known.size > MAX_CANDIDATES || name.length > MAX_LENGTH) return "";
  const meant = intendedName(name, known.keys());
  return meant === undefined || meant === name
    ? ""
    : `: did you mean ${code(meant)}?`;
}
