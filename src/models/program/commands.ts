import type { Move } from "../../reference/programs/index.ts";

export type Unit = NonNullable<Move["by"]>;

export const UNITS: Record<Unit, string> = {
  range: "source range",
  line: "line",
  instruction: "instruction",
};

export interface Command {
  /** With Shift, it goes backwards. */
  key: string;
  forward: string;
  backward: string;
  /** Without one, it goes to an end of the trace. */
  move?: Move;
}

export const COMMANDS = {
  into: {
    key: "I",
    forward: "Step into",
    backward: "Step back into",
    move: { kind: "into" },
  },
  over: {
    key: "O",
    forward: "Step over",
    backward: "Step back over",
    move: { kind: "over" },
  },
  out: {
    key: "U",
    forward: "Step out",
    backward: "Step back out",
    move: { kind: "out" },
  },
  run: {
    key: "C",
    forward: "Continue",
    backward: "Continue backwards",
    move: { kind: "run" },
  },
  end: { key: "E", forward: "Go to the end", backward: "Go to the start" },
  instruction: {
    key: "N",
    forward: "Next instruction",
    backward: "Previous instruction",
    move: { kind: "into", by: "instruction" },
  },
} satisfies Record<string, Command>;

export const UNIT_KEY = "G";

export function nextUnit(unit: Unit): Unit {
  const units = Object.keys(UNITS) as Unit[];
  return units[(units.indexOf(unit) + 1) % units.length];
}
