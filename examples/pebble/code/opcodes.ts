/**
 * Each opcode's byte, and how many items it takes from the stack and leaves on
 * it.
 */
const OPCODES: Record<string, [byte: number, takes: number, leaves: number]> = {
  ADD: [0x01, 2, 1],
  MUL: [0x02, 2, 1],
  SUB: [0x03, 2, 1],
  DIV: [0x04, 2, 1],
  MOD: [0x06, 2, 1],
  LT: [0x10, 2, 1],
  GT: [0x11, 2, 1],
  EQ: [0x14, 2, 1],
  ISZERO: [0x15, 1, 1],
  AND: [0x16, 2, 1],
  OR: [0x17, 2, 1],
  NOT: [0x19, 1, 1],
  SHL: [0x1b, 2, 1],
  SHR: [0x1c, 2, 1],
  KECCAK256: [0x20, 2, 1],
  CALLDATALOAD: [0x35, 1, 1],
  CODECOPY: [0x39, 3, 0],
  POP: [0x50, 1, 0],
  MSTORE: [0x52, 2, 0],
  SLOAD: [0x54, 1, 1],
  SSTORE: [0x55, 2, 0],
  JUMP: [0x56, 1, 0],
  JUMPI: [0x57, 2, 0],
  JUMPDEST: [0x5b, 0, 0],
  RETURN: [0xf3, 2, 0],
  REVERT: [0xfd, 2, 0],
};
for (let n = 1; n <= 32; n++) OPCODES[`PUSH${n}`] = [0x5f + n, 0, 1];
for (let n = 1; n <= 16; n++) OPCODES[`DUP${n}`] = [0x7f + n, 0, 1];
// A variable keeps its place in a swap: that is how it gets a new value.
for (let n = 1; n <= 16; n++) OPCODES[`SWAP${n}`] = [0x8f + n, 0, 0];

export { OPCODES };
