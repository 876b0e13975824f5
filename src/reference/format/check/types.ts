import { proposalOf } from "../proposed-kinds.ts";
import { code } from "../wording.ts";
import { checkExact } from "./numbers.ts";
import type { Part } from "./part.ts";
import type { Setting } from "./setting.ts";
import { checkSourceRange } from "./source-ranges.ts";
import { checkEncoding } from "./sources.ts";
import { suggestion } from "./suggest.ts";

/** Types are open, so on any other kind `definition` may mean anything. */
const DEFINED = ["contract", "enum", "alias", "struct", "function"];

/** Checks a type or a reference to one. References are not followed, as they may form cycles. */
export function checkType(type: Part | undefined, setting: Setting): void {
  if (!type) return;
  const kind = type.get("kind")?.text;
  if (kind === undefined) return checkReference(type.get("id"), setting);
  // Without `class` it breaks the schema, which has said the same.
  const proposal = type.has("class") && proposalOf(kind);
  if (proposal) type.get("kind")!.report("proposed-kind", proposal, "warning");
  if (kind === "string") checkEncoding(type.get("encoding"));
  if (kind === "bytes") checkExact(type.get("size"));
  if (kind === "array") checkExact(type.get("count"));
  if (DEFINED.includes(kind))
    checkSourceRange(type.get("definition")?.get("location"), setting);
  for (const wrapper of wrappersOf(type))
    checkType(wrapper.get("type"), setting);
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
      `there is no type ${code(name)} in \`types\`${suggestion(name, types)}`,
    );
}
