/** Instructions by how many items they take from the stack and put on it. */
const EFFECTS: [takes: number, puts: number, mnemonics: string][] = [
  [0, 0, "JUMPDEST"],
  [0, 1, "ADDRESS ORIGIN CALLER CALLVALUE CALLDATASIZE CODESIZE GASPRICE"],
  [0, 1, "RETURNDATASIZE COINBASE TIMESTAMP NUMBER DIFFICULTY PREVRANDAO"],
  [
    0,
    1,
    "GASLIMIT CHAINID SELFBALANCE BASEFEE BLOBBASEFEE SLOTNUM PC MSIZE GAS",
  ],
  [1, 0, "POP"],
  [1, 1, "ISZERO NOT CLZ BALANCE CALLDATALOAD EXTCODESIZE EXTCODEHASH"],
  [1, 1, "BLOCKHASH BLOBHASH MLOAD SLOAD TLOAD"],
  [2, 0, "MSTORE MSTORE8 SSTORE TSTORE LOG0"],
  [2, 1, "ADD MUL SUB DIV SDIV MOD SMOD EXP SIGNEXTEND LT GT SLT SGT EQ"],
  [2, 1, "AND OR XOR BYTE SHL SHR SAR KECCAK256"],
  [3, 0, "CALLDATACOPY CODECOPY RETURNDATACOPY MCOPY LOG1"],
  [3, 1, "ADDMOD MULMOD CREATE"],
  [4, 0, "EXTCODECOPY LOG2"],
  [4, 1, "CREATE2"],
  [5, 0, "LOG3"],
  [6, 0, "LOG4"],
  [6, 1, "DELEGATECALL STATICCALL"],
  [7, 1, "CALL CALLCODE"],
];

/** Leaves out pushes, `DUP`s, `SWAP`s, `EXCHANGE`, jumps, and what ends a frame. */
export const STACK_EFFECTS = new Map(
  EFFECTS.flatMap(([takes, puts, mnemonics]) =>
    mnemonics.split(" ").map((name) => [name, { takes, puts }] as const),
  ),
);

/** Depths in the stack, where the top is 0. */
export type StackMove = { copies: number } | { swaps: [number, number] };

/** What an instruction does if it only copies or swaps items. Undefined too for an immediate that is not valid. */
export function stackMoveOf(
  mnemonic: string,
  immediate: number,
): StackMove | undefined {
  if (mnemonic === "EXCHANGE") return exchangeOf(immediate);
  const [, kind, suffix] = /^(DUP|SWAP)(\d+|N)$/.exec(mnemonic) ?? [];
  if (!kind || (suffix === "N" && !isImmediate(immediate, 0x5a))) return;
  const n = suffix === "N" ? (immediate + 145) % 256 : Number(suffix);
  return kind === "DUP" ? { copies: n - 1 } : { swaps: [0, n] };
}

/** EIP-8024 leaves out the bytes that would read as a JUMPDEST or a push, hence its odd encodings. */
function isImmediate(byte: number, lastLow: number): boolean {
  return byte <= lastLow || (byte >= 0x80 && byte <= 0xff);
}

function exchangeOf(immediate: number): StackMove | undefined {
  if (!isImmediate(immediate, 0x51)) return undefined;
  const [high, low] = [(immediate ^ 0x8f) >> 4, (immediate ^ 0x8f) & 0xf];
  return { swaps: high < low ? [high + 1, low + 1] : [low + 1, 29 - high] };
}

export const HALTS = new Set([
  "STOP",
  "RETURN",
  "REVERT",
  "INVALID",
  "SELFDESTRUCT",
]);
