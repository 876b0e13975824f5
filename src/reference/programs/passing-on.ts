/** Whether an instruction can change the data that a frame goes on to revert with. */
export function writesMemory(opcode: string): boolean {
  return /^MSTORE|COPY$/.test(opcode);
}

/**
 * Whether a frame that reverts after a failed call has only passed that revert
 * on. `writes` are its writes to memory since the call, and the sizes are those
 * of the two reverts' data. The caller compares the data only if it must.
 */
export function passingOn(
  writes: string[],
  ourSize: number | bigint,
  theirSize: number | bigint,
): "yes" | "no" | "if the data is equal" {
  if (!writes.includes("RETURNDATACOPY") || ourSize !== theirSize) return "no";
  // Copied data that goes out untouched needs no memory to be known.
  if (writes.at(-1) === "RETURNDATACOPY") return "yes";
  // Any two reverts without data are equal, so that is no evidence.
  return ourSize > 0 ? "if the data is equal" : "no";
}
