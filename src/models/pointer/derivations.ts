import type { Data } from "../../reference/pointers/data.ts";
import { showBytes, showInteger } from "./show-value.ts";

/** No array is this long, and no two hashes are this close. */
const REACH = 64n;

/** Remembers the hashes of an evaluation, to tell how a slot was reached. */
export class Derivations {
  private readonly byPrefix = new Map<
    bigint,
    { hash: bigint; parts: Data[] }
  >();

  add(hash: Data, parts: Data[]): void {
    const number = hash.asUint();
    this.byPrefix.set(number >> REACH, { hash: number, parts });
  }

  /** Such as `keccak256(1) + 2`, or nothing if no hash led here. */
  describe(slot: bigint, levels = 4): string | undefined {
    const base =
      this.byPrefix.get(slot >> REACH) ??
      this.byPrefix.get((slot >> REACH) - 1n);
    if (!base || base.hash > slot || levels === 0) return undefined;
    const operands = base.parts
      .slice(0, 3)
      .map((part) => this.describeOperand(part, levels - 1));
    if (base.parts.length > 3) operands.push("…");
    const call = `keccak256(${operands.join(" ‖ ")})`;
    return slot === base.hash ? call : `${call} + ${slot - base.hash}`;
  }

  private describeOperand(part: Data, levels: number): string {
    if (part.length !== 32) return showBytes(part, 6);
    return (
      this.describe(part.asUint(), levels) ?? showInteger(part.asUint(), 4)
    );
  }
}
