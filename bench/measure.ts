/** One line of the report. */
export interface Figure {
  what: string;
  value: number;
  unit: "×" | "ms" | "s" | "kB" | "MB" | "B" | "µs";
  /** The most that the value should be. */
  target?: number;
}

export async function milliseconds(job: () => unknown): Promise<number> {
  const start = performance.now();
  await job();
  return performance.now() - start;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Times two jobs in turn, so that a busy machine slows both alike. */
export async function ratio(
  job: () => unknown,
  baseline: () => unknown,
  rounds = 15,
): Promise<number> {
  const ratios: number[] = [];
  while (ratios.length < rounds)
    ratios.push((await milliseconds(job)) / (await milliseconds(baseline)));
  return median(ratios);
}

/** The bytes that stay in use for as long as the job's result is kept. */
export async function bytesHeld(job: () => unknown): Promise<number> {
  const inUse = async (): Promise<number> => {
    // Earlier work lets go of some memory only in a later turn of the event loop.
    for (let round = 0; round < 3; round++) {
      await new Promise((resolve) => setTimeout(resolve, 10));
      gc!();
    }
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = await inUse();
  const kept = [await job()];
  const after = await inUse();
  kept.pop();
  return after - before;
}
