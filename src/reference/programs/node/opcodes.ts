import { MNEMONICS, OPCODES } from "../../format/check/opcodes.ts";
import type { StructLog } from "./answers.ts";
import { mixedUp } from "./check.ts";
import type { NodeFrame } from "./frames.ts";

/** Nodes disagree on names, such as SHA3 and KECCAK256, so the code decides where it is known. */
export function opcodeOf({ pc, op }: StructLog, { code }: NodeFrame): string {
  // Past the end of the code, the EVM reads 0, which is STOP.
  const byte = code ? (code[pc] ?? 0) : OPCODES.get(op);
  return MNEMONICS.get(byte ?? -1) ?? "INVALID";
}

/** Code from another transaction would lead to source lines that never ran. */
export function checkOpcode(
  { pc, op }: StructLog,
  step: number,
  { code, frame }: NodeFrame,
): void {
  const byte = OPCODES.get(op);
  // A node may call any byte INVALID if its fork does not define it.
  if (!code || byte === undefined || op === "INVALID") return;
  if (byte !== (code[pc] ?? 0))
    throw mixedUp(
      `Step ${step} runs ${op} at offset ${pc}, but the code of ${frame.codeAddress} has another instruction there`,
    );
}
