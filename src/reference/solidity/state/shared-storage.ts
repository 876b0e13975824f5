import type { Pointer, Program } from "../../format/index.ts";
import { typeName } from "../../values/index.ts";
import type { StandardOutput } from "../standard-json.ts";
import { stateVariables } from "../variables.ts";
import type { Contract } from "./contracts.ts";
import { packedWidth, slotsOf, type Types } from "./layout.ts";
import { stateResources } from "./resources.ts";

/** A state variable, with the contract whose code uses it. */
export interface Held {
  variable: Program.Variable;
  owner: Contract;
  /** Set for a namespace that is declared outside its owner, whose programs do not list it. */
  borrowed?: boolean;
}

/**
 * The variables of an account that several contracts' code has run on, as a
 * proxy's does. All those of `own` are listed. The delegates come latest first,
 * and a variable that a later one has overlaid is left out, as after an upgrade.
 */
export function sharedVariables(
  output: StandardOutput,
  location: "storage" | "transient",
  own: Contract[],
  delegates: Contract[],
): Held[] {
  const { types } = stateResources(output);
  const held: Held[] = [];
  for (const owner of new Set([...own, ...delegates])) {
    const earlier = [...held];
    const { source, name } = owner;
    for (const variable of stateVariables(output, source, name)[location]) {
      const covered = earlier.some(
        (other) =>
          overlap(other.variable, variable, types) &&
          (!own.includes(other.owner) ||
            alike(other.variable, variable, types)),
      );
      if (covered) continue;
      let identifier = variable.identifier;
      while (held.some((other) => other.variable.identifier === identifier))
        identifier = `${name}.${identifier}`;
      held.push({ variable: { ...variable, identifier }, owner });
    }
  }
  return held;
}

/** The slot and the offset that `stateVariables` put in a pointer. */
export function placeOf({ pointer }: Program.Variable): {
  slot: bigint;
  offset: number;
} {
  const { slot, offset = 0 } = ((pointer as Pointer.Scope).define ??
    pointer) as { slot: number | string; offset?: number };
  return { slot: BigInt(slot), offset };
}

function overlap(
  a: Program.Variable,
  b: Program.Variable,
  types: Types,
): boolean {
  const [[startA, endA], [startB, endB]] = [a, b].map((variable) => {
    const { slot, offset } = placeOf(variable);
    const start = slot * 32n + BigInt(offset);
    const width = packedWidth(variable.type!, types);
    return [
      start,
      start + BigInt(width ?? slotsOf(variable.type!, types) * 32n),
    ];
  });
  return startA < endB && startB < endA;
}

function alike(
  a: Program.Variable,
  b: Program.Variable,
  types: Types,
): boolean {
  const [first, second] = [a, b].map((variable) => {
    const { slot, offset } = placeOf(variable);
    return `${typeName(variable.type!, types)} ${variable.identifier} ${slot} ${offset}`;
  });
  return first === second;
}
