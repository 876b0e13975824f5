// What the author probably meant by a name that is not in scope.
import { fromFormula } from "../../formula.ts";
import { suggestion } from "../../nearest.ts";
import { code, literal } from "../../wording.ts";
import type { Part } from "../part.ts";
import type { StaticScope } from "./scope.ts";
import type { Use } from "./uses.ts";

export function variableHint(
  { name }: Use,
  { variables, regions }: StaticScope,
): string | undefined {
  if (regions.has(name))
    return `that is the name of a region, so write ${literal({ "~read": name }) ?? "`~read`"} for its bytes`;
  if (/^word[-_]?size$/i.test(name)) return "did you mean `~wordsize`?";
  const terms = name.split("-");
  const isDifference =
    terms.length > 1 &&
    terms.every((term) => variables.has(term) || /^\d+$/.test(term));
  const meant = isDifference && fromFormula(terms.join(" - "));
  const written = meant && literal(meant);
  if (written)
    return `a name may contain \`-\`, so to subtract write ${written}`;
  return suggestion(name, variables);
}

export function regionHint(
  { name, at }: Use,
  { variables, regions }: StaticScope,
): string | undefined {
  if (variables.has(name))
    return `that is the name of a variable, so write ${literal(name) ?? code(name)} by itself for its value`;
  // A region cannot read itself under any name.
  if (at.key !== "~read") {
    if (name === "this" || name === "self") return "did you mean `~this`?";
    if (regionAround(at)?.get("name")?.text === name)
      return "inside the region itself, write `~this`";
  }
  return suggestion(name, regions.some());
}

function regionAround(part: Part | undefined): Part | undefined {
  while (part && !part.has("location")) part = part.parent;
  return part;
}
