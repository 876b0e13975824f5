// Schemas spell "one of these forms" in several ways. This finds them all.
import { inside, isForbidden, linkOf, type SchemaPart } from "./schema.ts";

export interface Branch {
  part: SchemaPart;
  /** What a value must pass for this branch to apply, or fail if `negated`. */
  test?: SchemaPart;
  negated?: boolean;
}

export interface Alternatives {
  unions: { exclusive: boolean; branches: Branch[] }[];
  /** Schemas that apply in any mix, each when its own key is present. */
  mixins: SchemaPart[];
  /** Demands that hold only sometimes, and are not forms of the value. */
  conditions: Branch[];
}

export function alternativesOf(facets: SchemaPart[]): Alternatives {
  const found: Alternatives = { unions: [], mixins: [], conditions: [] };
  const lone: Branch[] = [];
  for (const facet of facets) {
    const { oneOf, anyOf } = facet.schema;
    for (const list of [oneOf, anyOf]) {
      if (!list) continue;
      const branches = list.map((each) => ({ part: inside(facet, each) }));
      const aboutFields = branches.some(({ part }) => part.schema.required);
      const exclusive = list === oneOf || !aboutFields;
      found.unions.push({ exclusive, branches });
    }
    const branches = chainOf(facet);
    if (branches.length > 1 && branches.every(isForm)) {
      found.unions.push({ exclusive: true, branches });
    } else {
      lone.push(...branches);
    }
  }

  const forms = lone.filter(isForm);
  if (forms.length > 1 && forms.every(isMixin)) {
    found.mixins = forms.map(({ part }) => part);
  } else if (forms.length > 1) {
    found.unions.push({ exclusive: true, branches: forms });
  }
  found.conditions = lone.filter((each) => forms.length < 2 || !isForm(each));
  return found;
}

/** The branches of an `if`, and of the ones that its `else` leads on to. */
function chainOf(facet: SchemaPart): Branch[] {
  const { if: condition, then, else: otherwise } = facet.schema;
  if (condition === undefined) return [];
  const test = inside(facet, condition);
  const yes = then === undefined ? [] : [{ part: inside(facet, then), test }];
  if (otherwise === undefined) return yes;
  const part = inside(facet, otherwise);
  if (isForbidden(part)) return yes;
  if (part.schema.if === undefined || part.schema.title) {
    return [...yes, { part, test, negated: true }];
  }
  return [...yes, ...chainOf(part)];
}

function isForm({ part: { schema } }: Branch): boolean {
  return schema.$ref !== undefined || schema.title !== undefined;
}

function isMixin({ part, test }: Branch): boolean {
  const keywords = Object.keys(test!.schema).filter((key) => key !== "type");
  return keywords.join() === "required" && linkOf(part) !== undefined;
}
