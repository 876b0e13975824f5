import { expect, test } from "vitest";

import { callContexts } from "./functions.ts";
import { findRoutines } from "./routines.ts";
import type { JumpMark } from "./source-map.ts";

/**
 * The marks for some assembly. `a:` is a destination, `@a` pushes it, and
 * `call` and `return` are marked jumps. Solidity's functions have capital names.
 */
function marksOf(assembly: string): string[] | undefined {
  const words = assembly.split(/\s+/);
  const marks = words.map(
    (word): JumpMark => ({ call: "i", return: "o" })[word] ?? "-",
  );
  const instructions = words.map((word, offset) => ({
    offset,
    operation: word.startsWith("@")
      ? { mnemonic: "PUSH1", arguments: [words.indexOf(`${word.slice(1)}:`)] }
      : {
          mnemonic: word.endsWith(":")
            ? "JUMPDEST"
            : marks[offset] === "-"
              ? word
              : "JUMP",
        },
  }));
  const entries = words.flatMap((word, offset) =>
    /^[A-Z]:/.test(word) ? [offset] : [],
  );
  const found = findRoutines(instructions, marks, new Set(entries));
  if (!found) return undefined;
  const routines = found.all.map((routine) => {
    const name = words[routine.entry].slice(0, -1);
    const definition = entries.includes(routine.entry)
      ? { name, src: "0:0:0" }
      : undefined;
    return { ...routine, yulName: name, definition };
  });
  return [...callContexts(routines, found.reached)]
    .sort(([a], [b]) => a - b)
    .map(
      ([, context]) =>
        `${Object.keys(context)} ${Object.values(context)[0].identifier ?? "?"}`,
    );
}

const both = "@a @F call a: @b @h call b: STOP";

test.each([
  [
    "the compiler's helpers are not marked",
    `${both} F: return h: return`,
    ["invoke F", "return F"],
  ],
  [
    "a helper that shares an exit is marked, and the exit names no one",
    `${both} F: @end JUMP h: end: return`,
    ["invoke F", "invoke h", "return ?"],
  ],
  [
    "a function that never returns has only an invoke",
    "@F call F: INVALID h: return",
    ["invoke F"],
  ],
  [
    "falling into a function is a call",
    "@a F: return a: @b @F call b: STOP",
    ["invoke F", "return F"],
  ],
  [
    "an entry that heads a loop is not marked",
    "@a @F call a: STOP F: GAS @F JUMPI return",
    [],
  ],
  [
    "an exit that also ends a vanished call is not marked",
    "@a @F call a: @b @end JUMP b: STOP F: end: return",
    [],
  ],
  [
    "a return that lost its mark is still a return",
    "@a @F call a: STOP F: JUMP",
    ["invoke F", "return F"],
  ],
  ["a computed jump is not guessed at", "CALLVALUE JUMP a: STOP", undefined],
  ["an unknown instruction is not guessed at", "NOVEL STOP", undefined],
])("%s", (_, assembly, expected) => {
  expect(marksOf(assembly)).toEqual(expected);
});
