/** What one transaction may use. */
export interface ChainLimits {
  gas: number;
  steps: number;
  /** Bytes hashed, plus those that a trace copies from memory. One step can touch megabytes. */
  bytes: number;
}

/** solc's tests get as much gas. A million steps take a second or two. */
export const DEFAULT_CHAIN_LIMITS: ChainLimits = {
  gas: 100_000_000,
  steps: 1_000_000,
  bytes: 32_000_000,
};

export function limitMessage(
  limit: keyof ChainLimits,
  limits: ChainLimits,
): string {
  const amount = limits[limit].toLocaleString("en-US");
  return {
    gas: `out of gas: a transaction may use ${amount}`,
    steps: `stopped at the limit of ${amount} steps: is there an endless loop?`,
    bytes: `stopped at the limit of ${amount} bytes hashed or written to memory: is there an endless loop?`,
  }[limit];
}
