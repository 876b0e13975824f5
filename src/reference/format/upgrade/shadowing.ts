// Finds the scopes whose meaning depends on the order of their members.
import type { Document } from "../check/documents.ts";
import type { Part } from "../check/part.ts";
import { partsOf } from "../pointer-parts.ts";
import { stampedVersion } from "../stamped-version.ts";
import { rulesOf } from "../versions.ts";
import { pointersIn } from "./pointers.ts";

/** A scope in which some members use an outer variable that a later member shadows. */
export interface Shadowing {
  scope: Part;
  /** Each is a variable's name in an expression. */
  uses: Part[];
}

/** Whether a variable of this name may be in scope. */
type Bound = (name: string) => boolean;

/** A template, or a part of a pointer, may be used where any variable is in scope. */
const ANY: Bound = () => true;
const NONE: Bound = () => false;

export function shadowingsOf(documents: Document[]): Shadowing[] {
  return documents.filter(isOrdered).flatMap((document) =>
    [...pointersIn(document)].flatMap(([form, root]) => {
      const isWhole = form === "pointer" && !/^pointer\//.test(document.schema);
      return [...shadowingsIn(root, isWhole ? NONE : ANY)];
    }),
  );
}

/** With no stamp, a document is taken for an old one, unless it uses what only later ones have. */
function isOrdered(document: Document): boolean {
  const stamped = stampedVersion(document.root.value);
  if (stamped) return rulesOf(stamped).orderedDefinitions;
  return [...pointersIn(document)]
    .flatMap(([, root]) => [...partsOf(root.value, () => undefined)])
    .every(({ location }) => location !== "virtual");
}

/** Outer scopes come before those inside them. It takes a template too. */
function* shadowingsIn(
  pointer: Part | undefined,
  bound: Bound,
): Generator<Shadowing> {
  if (!pointer) return;
  const define = pointer.get("define");
  const uses = define ? usesOfShadowed(define, bound) : [];
  if (uses.length > 0) yield { scope: pointer, uses };

  const list = pointer.get("list");
  const index = list?.get("each")?.text;
  const inner: Bound = (name) =>
    name === index || define?.has(name) || bound(name);
  const parts = [
    ...pointer.items("group"),
    ...["then", "else", "in", "for"].map((key) => pointer.get(key)),
    list?.get("is"),
  ];
  for (const part of parts) yield* shadowingsIn(part, inner);
  for (const template of pointer.get("templates")?.fields() ?? [])
    yield* shadowingsIn(template, ANY);
}

function usesOfShadowed(define: Part, bound: Bound): Part[] {
  const later = new Set(define.names());
  return define.fields().flatMap((member) => {
    later.delete(String(member.key));
    return variablesIn(member).filter(
      ({ text }) => later.has(text!) && bound(text!),
    );
  });
}

/** The text may still have the old spelling, in which `$read` names a region. */
function variablesIn(expression: Part): Part[] {
  if (expression.text !== undefined) return [expression];
  return expression
    .fields()
    .filter(({ key }) => !/^(\.|[$~]read$)/.test(String(key)))
    .flatMap((operand) => [operand, ...expression.items(String(operand.key))])
    .flatMap(variablesIn);
}
