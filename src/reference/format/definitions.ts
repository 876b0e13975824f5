// How the members of one `define` depend on each other.
import { objectsIn } from "./objects.ts";

type Define = Record<string, unknown>;

/** The variables that an expression uses. Hex and `~wordsize` come along, but name no member. */
export function namesIn(expression: unknown): string[] {
  const names: string[] = [];
  for (const part of objectsIn(new Set([[expression]]))) {
    for (const [key, operand] of Object.entries(part)) {
      const namesRegion = key === "~read" || key.startsWith(".");
      if (typeof operand === "string" && !namesRegion) names.push(operand);
    }
  }
  return names;
}

/** The other members that a member uses. Its own name means an outer variable. */
function membersUsedBy(name: string, define: Define): string[] {
  const isOther = (used: string) =>
    used !== name && Object.hasOwn(define, used);
  return namesIn(define[name]).filter(isOther);
}

/**
 * Sorts the members so that each comes after those that it uses, by a
 * depth-first search. If there is no such order, it names a member of a cycle.
 */
export function sortMembers(define: Define): string[] | { cycle: string } {
  const started = new Set<string>();
  const sorted = new Set<string>();
  const stack = Object.keys(define).reverse();
  while (stack.length > 0) {
    const name = stack.at(-1)!;
    const used = sorted.has(name) ? [] : membersUsedBy(name, define);
    const needed = used.filter((member) => !sorted.has(member));
    if (needed.length === 0) sorted.add(stack.pop()!);
    else if (started.has(name)) return { cycle: name };
    else for (const member of needed.reverse()) stack.push(member);
    started.add(name);
  }
  return [...sorted];
}

/** Each member that uses a later member's name: the one thing that order decides. */
export function laterUses(define: Define): [member: string, used: string][] {
  const later = new Set(Object.keys(define));
  return Object.keys(define).flatMap((member) => {
    later.delete(member);
    const used = new Set(namesIn(define[member]).filter((n) => later.has(n)));
    return [...used].map((name): [string, string] => [member, name]);
  });
}
