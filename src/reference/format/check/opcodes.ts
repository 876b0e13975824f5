const numbered = (stem: string, first: number, last: number): string =>
  Array.from(
    { length: last - first + 1 },
    (_, index) => stem + (first + index),
  ).join(" ");

/** Runs of opcodes, by their first byte. A slash parts two names of one opcode. */
const RUNS: [first: number, mnemonics: string][] = [
  [0x00, "STOP ADD MUL SUB DIV SDIV MOD SMOD ADDMOD MULMOD EXP SIGNEXTEND"],
  [0x10, "LT GT SLT SGT EQ ISZERO AND OR XOR NOT BYTE SHL SHR SAR CLZ"],
  [0x20, "KECCAK256/SHA3"],
  [0x30, "ADDRESS BALANCE ORIGIN CALLER CALLVALUE CALLDATALOAD CALLDATASIZE"],
  [0x37, "CALLDATACOPY CODESIZE CODECOPY GASPRICE EXTCODESIZE EXTCODECOPY"],
  [0x3d, "RETURNDATASIZE RETURNDATACOPY EXTCODEHASH BLOCKHASH COINBASE"],
  [0x42, "TIMESTAMP NUMBER PREVRANDAO/DIFFICULTY GASLIMIT CHAINID SELFBALANCE"],
  [0x48, "BASEFEE BLOBHASH BLOBBASEFEE SLOTNUM"],
  [0x50, "POP MLOAD MSTORE MSTORE8 SLOAD SSTORE JUMP JUMPI PC MSIZE GAS"],
  [0x5b, "JUMPDEST TLOAD TSTORE MCOPY"],
  [0x5f, numbered("PUSH", 0, 32)],
  [0x80, numbered("DUP", 1, 16)],
  [0x90, numbered("SWAP", 1, 16)],
  [0xa0, numbered("LOG", 0, 4)],
  [0xe6, "DUPN SWAPN EXCHANGE"],
  [0xf0, "CREATE CALL CALLCODE RETURN DELEGATECALL CREATE2"],
  [0xfa, "STATICCALL"],
  [0xfd, "REVERT INVALID SELFDESTRUCT/SUICIDE"],
];

export const OPCODES = new Map<string, number>();
export const MNEMONICS = new Map<number, string>();
for (const [first, run] of RUNS) {
  for (const [index, entry] of run.split(" ").entries()) {
    const names = entry.split("/");
    MNEMONICS.set(first + index, names[0]);
    for (const name of names) OPCODES.set(name, first + index);
  }
}

/** DUPN, SWAPN and EXCHANGE, from EIP-8024. The byte after each says how deep it reaches. */
export const reachesDeep = (opcode = 0): boolean =>
  opcode >= 0xe6 && opcode <= 0xe8;

/** How many bytes of data follow an opcode. */
export function dataSize(opcode = 0): number {
  if (reachesDeep(opcode)) return 1;
  return opcode >= 0x60 && opcode <= 0x7f ? opcode - 0x5f : 0;
}
