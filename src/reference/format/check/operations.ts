import { counted, shown } from "../wording.ts";
import { checkExact, isHex } from "./numbers.ts";
import { dataSize, MNEMONICS, OPCODES, reachesDeep } from "./opcodes.ts";
import type { Part } from "./part.ts";

/** The hex digits of bytecode, in which solc may leave `__$...$__` for a library's address. */
export function bytecodeOf(text: string | undefined): string | undefined {
  const digits = text?.trim().replace(/^0x/, "").toLowerCase();
  return digits && !/[^0-9a-f_$]/.test(digits) ? digits : undefined;
}

export function opcodeOf(instruction: Part): number | undefined {
  const mnemonic = instruction.get("operation")?.get("mnemonic")?.text;
  return mnemonic === undefined
    ? undefined
    : OPCODES.get(mnemonic.toUpperCase());
}

/** Checks an operation by itself, and against the bytecode if both that and the offset are known. */
export function checkOperation(
  instruction: Part,
  offset?: number,
  bytecode?: string,
): void {
  const opcode = opcodeOf(instruction);
  const placed = offset !== undefined && bytecode !== undefined;
  if (placed && !checkOpcode(instruction, opcode, offset, bytecode)) return;

  const size = dataSize(opcode);
  const data = placed
    ? bytecode.slice(2 * (offset + 1), 2 * (offset + 1 + size))
    : undefined;
  for (const argument of instruction.get("operation")?.items("arguments") ??
    []) {
    if (!checkExact(argument) || argument.key !== 0) continue;
    if (size > 0) checkData(argument, opcode!, data);
    else if (placed) warnOfStray(argument, opcode);
  }
}

/** solc 0.8.39 writes such arguments, so they are no error. */
function warnOfStray(argument: Part, opcode: number | undefined): void {
  const name = opcode === undefined ? undefined : MNEMONICS.get(opcode);
  if (!name || name === "PUSH0") return;
  argument.report(
    "operation-mismatch",
    `${shown(name)} has no data in the bytecode: if these bytes are the next instruction, it needs an entry of its own`,
    "warning",
  );
}

function checkOpcode(
  instruction: Part,
  opcode: number | undefined,
  offset: number,
  bytecode: string,
): boolean {
  if (2 * offset >= bytecode.length) {
    const size = counted(Math.ceil(bytecode.length / 2), "byte");
    instruction
      .get("offset")!
      .report(
        "operation-mismatch",
        `offset ${offset} is past the end of the bytecode, which has ${size}`,
      );
    return false;
  }
  const digits = bytecode.slice(2 * offset, 2 * offset + 2);
  const byte = Number(`0x${digits}`);
  const mnemonic = instruction.get("operation")?.get("mnemonic");
  if (byte === opcode || mnemonic?.text === undefined) return true;
  // A byte that has no name here may have one in a later fork, or in EOF.
  const name = MNEMONICS.get(byte);
  const isCalledInvalid = opcode === OPCODES.get("INVALID");
  if (!name && (opcode === undefined || isCalledInvalid)) return true;
  // Up to Osaka, that is what these bytes are.
  if (reachesDeep(byte) && isCalledInvalid) return true;
  mnemonic.report(
    "operation-mismatch",
    `the bytecode has ${shown(name ?? `0x${digits}`)} at offset ${offset}, not ${shown(mnemonic.text)}`,
  );
  return false;
}

function checkData(
  argument: Part,
  opcode: number,
  data: string | undefined,
): void {
  const { value } = argument;
  const size = dataSize(opcode);
  const written = isHex(value)
    ? value.slice(2)
    : Number.isInteger(value) && (value as number) >= 0
      ? (value as number).toString(16)
      : undefined;
  const digits = written
    ?.toLowerCase()
    .replace(/^0+/, "")
    .padStart(2 * size, "0");
  if (digits === undefined) return;
  if (digits.length > 2 * size) {
    argument.report(
      "operation-mismatch",
      `${shown(value)} is too wide for ${MNEMONICS.get(opcode)}`,
    );
  } else if (
    data !== undefined &&
    !data.includes("_") &&
    digits !== data.padEnd(2 * size, "0")
  ) {
    const verb = reachesDeep(opcode) ? "has the immediate byte" : "pushes";
    argument.report(
      "operation-mismatch",
      `the bytecode ${verb} ${shown(`0x${data}`)} here, not ${shown(value)}`,
    );
  }
}
