import { didYouMean, intendedTerm } from "../../reference/format/nearest.ts";
import { code, fieldsHere } from "../../reference/format/wording.ts";

/** For the objects of ours that have no schema: a state, and a widget's scenario. */
export function unknownField(name: string, fields: string[]): string {
  const meant = intendedTerm(name, fields);
  const remedy = meant ? didYouMean(name, meant) : fieldsHere(fields);
  return `unknown field ${code(name)}: ${remedy}`;
}
