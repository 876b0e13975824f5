import { intendedName, suggestion } from "../nearest.ts";
import { proposalOf } from "../proposed-kinds.ts";
import { schemaNames } from "../schemas.ts";
import { fromTypeName } from "../type-names.ts";
import { code, literal, shown } from "../wording.ts";
import { checkIgnored, fieldsOf } from "./ignored.ts";
import { checkExact } from "./numbers.ts";
import type { Part } from "./part.ts";
import type { Setting } from "./setting.ts";
import { checkSourceRange } from "./source-ranges.ts";
import { checkEncoding } from "./sources.ts";

/** The short name of the schema of each kind that the format knows. */
const KINDS = new Map(
  schemaNames.flatMap((name): [string, string][] => {
    const match = /type\/(?:elementary|complex)\/(\w+)$/.exec(name);
    return match ? [[match[1], match[0]]] : [];
  }),
);

/** Checks a type or a reference to one. References are not followed, as they may form cycles. */
export function checkType(type: Part | undefined, setting: Setting): void {
  if (!type) return;
  const kind = type.get("kind")?.text;
  if (kind === undefined) return checkReference(type.get("id"), setting);
  if (KINDS.has(kind)) checkKnownKind(type, kind, setting);
  // Without `class` it breaks the schema, which has said the same.
  else if (type.has("class") && !setting.broken.has(type.value))
    checkOwnKind(type.get("kind")!, kind);
  for (const wrapper of wrappersOf(type))
    checkType(wrapper.get("type"), setting);
}

function checkKnownKind(type: Part, kind: string, setting: Setting): void {
  const fields = fieldsOf(KINDS.get(kind)!);
  checkIgnored(type, fields, `\`${kind}\` types`, setting);
  if (kind === "string") checkEncoding(type.get("encoding"));
  if (kind === "bytes") checkExact(type.get("size"));
  if (kind === "array") checkExact(type.get("count"));
  if (fields.has("definition"))
    checkDefinition(type.get("definition"), setting);
  if (fields.has("contains") && !setting.broken.has(type.value))
    checkContents(type, kind, setting);
}

export function checkDefinition(
  part: Part | undefined,
  setting: Setting,
): void {
  checkIgnored(part, fieldsOf("type/definition"), "a definition", setting);
  checkSourceRange(part?.get("location"), setting);
}

/** Looks for ignored fields in `contains`, down to the types that it wraps. */
function checkContents(type: Part, kind: string, setting: Setting): void {
  const fields = new Map(fieldsOf(`${KINDS.get(kind)} contains`));
  for (const member of type.items("contains"))
    checkIgnored(member, fields, `a member of a ${kind}`, setting);
  // The schema describes `contract` apart, as only an external function has it.
  if (kind === "function" && type.get("external")?.value === true)
    fields.set("contract", true);
  const contains = type.object("contains");
  checkIgnored(contains, fields, `this ${kind}'s \`contains\``, setting);
  if (fields.has("type")) return;
  for (const name of fields.keys())
    checkIgnored(
      contains?.get(name),
      fieldsOf("type/wrapper"),
      "a wrapper",
      setting,
    );
}

/** Any kind is valid beside `class`, so a slip there passes for a kind of the author's own. */
function checkOwnKind(part: Part, kind: string): void {
  const proposal = proposalOf(kind);
  if (proposal) return part.report("proposed-kind", proposal, "warning");
  const type = fromTypeName(kind);
  const written = type && literal(type);
  const meant = intendedName(kind, KINDS.keys());
  if (!written && !meant) return;
  const remedy = written ? `write ${written}` : `did you mean ${shown(meant)}?`;
  const message = `${shown(kind)} is not a known \`kind\`, so debuggers cannot decode it: ${remedy}`;
  part.report("misspelt-kind", message);
}

/** `contains` is a list of wrappers, one wrapper, or a map of them. */
function wrappersOf(type: Part): Iterable<Part> {
  const contains = type.object("contains");
  if (!contains) return type.items("contains");
  const inner = contains.get("type");
  return inner?.has("kind") || inner?.has("id")
    ? [contains]
    : contains.fields();
}

function checkReference(
  id: Part | undefined,
  { types, wanted }: Setting,
): void {
  if (!id || !["string", "number"].includes(typeof id.value) || !checkExact(id))
    return;
  const name = String(id.value);
  if (!types) wanted.add("types");
  else if (!types.has(name))
    id.report(
      "unknown-type",
      `there is no type ${code(name)} in \`types\`: ${suggestion(name, types) ?? "add it there, or correct the id"}`,
    );
}
