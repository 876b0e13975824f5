import type { Program } from "../../format/index.ts";

/**
 * Creation code writes an immutable once for each place that reads it. solc
 * lists the instruction between two such writes as an argument of the `MSTORE`
 * before it. Gives that instruction an entry, as it has in the source map.
 */
export function withSwallowed(
  instructions: Program.Instruction[],
): Program.Instruction[] {
  return instructions.flatMap<Program.Instruction>((instruction) => {
    const { mnemonic, arguments: [bytes] = [] } = instruction.operation ?? {};
    const operation = mnemonic === "MSTORE" && operationOf(`${bytes}`);
    if (!operation) return instruction;
    return [
      { ...instruction, operation: { mnemonic } },
      { ...instruction, offset: Number(instruction.offset) + 1, operation },
    ];
  });
}

/** The next write starts with a `DUP2`, or if it is the last, with a push. */
function operationOf(bytes: string): Program.Instruction["operation"] {
  if (bytes === "0x81") return { mnemonic: "DUP2" };
  const [, value] = /^0x[67][\da-f]([\da-f]+)$/.exec(bytes) ?? [];
  if (!value) return undefined;
  return { mnemonic: `PUSH${value.length / 2}`, arguments: [`0x${value}`] };
}
