// The members of a `define`, which are read differently from draft to draft.
import { laterUses, sortMembers } from "../../definitions.ts";
import type { JsonObject } from "../../objects.ts";
import { rulesOf } from "../../versions.ts";
import { code } from "../../wording.ts";
import type { Part } from "../part.ts";
import { fault, noteShadowed } from "./needs.ts";
import type { StaticScope } from "./scope.ts";

/** The members in the order in which they are evaluated. Undefined if they form a cycle. */
export function membersInOrder(
  define: Part,
  scope: StaticScope,
): Part[] | undefined {
  const { version, versionAssumed } = scope.setting;
  const { orderedDefinitions } = rulesOf(version);
  const members = define.value as JsonObject;
  if (orderedDefinitions || versionAssumed) {
    for (const [member, name] of laterUses(members))
      noteShadowed({ wants: "shadowed", name, at: define.get(member)! }, scope);
  }
  if (orderedDefinitions) return define.fields();

  const order = sortMembers(members);
  if (Array.isArray(order)) return order.map((name) => define.get(name)!);
  const message = `${code(order.cycle)} depends on itself, through a cycle of other members: compute one of them without the others`;
  fault(define.get(order.cycle)!, "circular-reference", message, scope);
  return undefined;
}
