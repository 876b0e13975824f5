import { PointerError } from "./errors.ts";
import type { Place } from "./place.ts";

/** The most that one view may cost. */
export interface Limits {
  /** Regions produced. */
  regions: number;
  /** Pointers and expressions evaluated, and regions passed through `yields`. */
  steps: number;
  /** Levels of JSON nesting, counted on through template references. */
  depth: number;
  /** Expressions inside one another. */
  nesting: number;
  /** Bytes read or built by expressions, and bytes in one `read` of a view. */
  bytes: number;
  /** The size of an integer that arithmetic takes or gives. */
  integerBytes: number;
}

/**
 * A count read from the wrong slot can be near 2^256, and a template can call
 * itself, so limits are always on. They leave room for an array of 100,000
 * structs, far more than a person would scroll through.
 */
export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  regions: 1_000_000,
  steps: 20_000_000,
  depth: 20_000,
  nesting: 1024,
  bytes: 32 * 1024 * 1024,
  integerBytes: 4096,
});

/** Integers below this are too ordinary to count against a limit. */
const TWO_WORDS = 1n << 512n;

/** What is left of the limits during one view. */
export class Budget {
  readonly limits: Limits;
  /** How many expressions are being evaluated, one inside another. */
  nesting = 0;
  private steps = 0;
  private bytes = 0;

  constructor(limits: Partial<Limits> = {}) {
    this.limits = { ...DEFAULT_LIMITS };
    for (const name of Object.keys(DEFAULT_LIMITS) as (keyof Limits)[]) {
      if (limits[name] !== undefined) this.limits[name] = limits[name];
    }
  }

  step(place: Place): void {
    if (++this.steps > this.limits.steps) throw this.exceeded("steps", place);
    if (place.depth > this.limits.depth) throw this.exceeded("depth", place);
  }

  /** A step into an expression, which `ascend` ends. */
  descend(place: Place): void {
    this.step(place);
    if (++this.nesting > this.limits.nesting)
      throw this.exceeded("nesting", place);
  }

  ascend(): void {
    this.nesting--;
  }

  /** Refuses a list that cannot be finished before starting on it. */
  expectItems(count: bigint, place: Place): void {
    if (count <= this.limits.steps - this.steps) return;
    throw this.exceeded("steps", place, `a list of ${count} items`);
  }

  /** Call this before allocating, or the allocation fails first. */
  spendBytes(count: bigint | number, place: Place): void {
    this.bytes += Number(count);
    if (this.bytes > this.limits.bytes) throw this.exceeded("bytes", place);
  }

  /** Integers do not wrap, so a few squarings could fill all memory. */
  checkInteger(integer: bigint, place: Place): bigint {
    if (integer < TWO_WORDS) return integer;
    const size = Math.ceil(integer.toString(16).length / 2);
    if (size > this.limits.integerBytes)
      throw this.exceeded("integerBytes", place);
    this.spendBytes(size, place);
    return integer;
  }

  exceeded(
    limit: keyof Limits,
    place: Place,
    what = "this pointer",
  ): PointerError {
    const most = this.limits[limit].toLocaleString("en-US");
    const reason = `${what} goes past the \`${limit}\` limit of ${most}`;
    return new PointerError("limit-exceeded", reason, place);
  }
}

/**
 * After an `await`, a function goes on with an empty call stack. So the deepest
 * recursion meets a limit above, and never a stack overflow. Where calls do use
 * the stack, lower `depth` and `nesting` to what it holds.
 */
export function emptyCallStack(): Promise<void> {
  return Promise.resolve();
}
