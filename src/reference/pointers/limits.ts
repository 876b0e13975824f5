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
  /** Expressions inside one another. These use the call stack, so raise it with care. */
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

/** What is left of the limits during one view. */
export class Budget {
  readonly limits: Limits;
  /** The `bytes` limit as a bigint: comparing one with a number is slow. */
  readonly longestRead: bigint;
  private steps = 0;
  private nesting = 0;
  private bytes = 0;

  constructor(limits: Partial<Limits> = {}) {
    this.limits = Object.assign({}, DEFAULT_LIMITS);
    for (const name of Object.keys(DEFAULT_LIMITS) as (keyof Limits)[]) {
      if (limits[name] !== undefined) this.limits[name] = limits[name];
    }
    this.longestRead = BigInt(Math.floor(Math.min(this.limits.bytes, 2 ** 53)));
  }

  step(place: Place): void {
    if (++this.steps > this.limits.steps) throw this.exceeded("steps", place);
    if (place.depth > this.limits.depth) throw this.exceeded("depth", place);
  }

  descend(place: Place): void {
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

  exceeded(
    limit: keyof Limits,
    place: Place,
    what = "this pointer",
  ): PointerError {
    const most = this.limits[limit].toLocaleString("en-US");
    return new PointerError(
      "limit-exceeded",
      `${what} goes past the \`${limit}\` limit of ${most}`,
      place,
    );
  }
}
