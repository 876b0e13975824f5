// A type whose `kind` the format does not know. The schema takes it for a kind
// of the author's own and asks for `class`, but a slip is likelier.
import type { Problem } from "../problem.ts";
import { proposalOf } from "../proposed-kinds.ts";
import type { Keywords } from "../subschemas.ts";
import { fromTypeName } from "../type-names.ts";
import { code, literal, series, shown } from "../wording.ts";
import { accepts } from "./accepts.ts";
import { intendedValue } from "./assertions.ts";
import {
  declaredNames,
  fits,
  survey,
  type Guess,
  type Survey,
} from "./survey.ts";
import { problemAt, within, type ValuePath } from "./value-path.ts";

/** A Solidity type's whole name as the kind, as in `uint256`. */
export const retype: Guess = ({ object, schemas, found, missing }, place) => {
  const type = fromTypeName(object.kind);
  if (!type || type.kind === object.kind) return;
  if (!declaredNames(found).includes("kind")) return;
  if (!missing.includes("class") && fits(found, "kind", object.kind)) return;
  const written = literal(type);
  if (!written || !schemas.every((schema) => accepts(schema, type))) return;
  const message = `${shown(object.kind)} is not a known \`kind\`: write ${written}`;
  return {
    problem: problemAt(place("kind"), "wrong-value", message),
    after: survey(schemas, { ...type, ...object, kind: type.kind }),
  };
};

/** Explains fields that are required only because a value is none of the known ones. */
export function unknownValue(
  { object, found, missing }: Survey,
  at: ValuePath,
): Problem | undefined {
  for (const { properties = {} } of found.met) {
    for (const [name, schema] of Object.entries(properties)) {
      const known = ((schema as Keywords).not as Keywords | undefined)?.enum;
      if (!known) continue;
      const proposal = proposalOf(object[name]);
      if (proposal)
        return problemAt(within(at, name), "proposed-kind", proposal);
      const meant = intendedValue(object[name], known);
      const opening = `${shown(object[name])} is not a known ${code(name)}`;
      const needs = `needs ${series(missing.map(code), "and")}`;
      if (!meant)
        return problemAt(at, "missing-field", `${opening}, so it ${needs}`);
      const message = `${opening}: did you mean ${shown(meant)}? One of your own ${needs}`;
      return problemAt(within(at, name), "wrong-value", message);
    }
  }
  return undefined;
}
