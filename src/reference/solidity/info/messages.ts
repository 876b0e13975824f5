import type { Program } from "../../format/index.ts";

const word = (slot: number): Program.Operand => ({
  pointer: { location: "stack", slot },
});

const target: Program.Operand = {
  pointer: { location: "stack", slot: 1, offset: 12, length: 20 },
};

/** The memory that an offset on the stack, and the length under it, describe. */
const input = (slot: number): Program.Operand => ({
  pointer: {
    group: [
      { name: "input-offset", location: "stack", slot },
      { name: "input-length", location: "stack", slot: slot + 1 },
      {
        name: "input",
        location: "memory",
        offset: { "~read": "input-offset" },
        length: { "~read": "input-length" },
      },
    ],
  },
});

const message = { message: true, gas: word(0), target } as const;

/** By mnemonic. The EVM fixes where these operands are, so nothing is guessed. */
export const MESSAGES = new Map<string | undefined, Program.Invoke>([
  ["CALL", { ...message, value: word(2), input: input(3) }],
  ["CALLCODE", { ...message, value: word(2), input: input(3) }],
  ["DELEGATECALL", { ...message, delegate: true, input: input(2) }],
  ["STATICCALL", { ...message, static: true, input: input(2) }],
  ["CREATE", { create: true, value: word(0), input: input(1) }],
  ["CREATE2", { create: true, value: word(0), input: input(1), salt: word(3) }],
]);
