import type { Report } from "./run/report.ts";

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function megabytes(bytes: number): string {
  return (bytes / 1e6).toFixed(1);
}

/** A run in a sentence or two. */
export function summary({ compiled, problems, rows }: Report): string {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  if (!compiled || errors > 0) return `Not run: ${count(errors, "error")}.`;
  const tally = (["passed", "failed", "skipped"] as const).flatMap((status) => {
    const { length } = rows.filter((row) => row.status === status);
    return length > 0 ? `${count(length, "line")} ${status}` : [];
  });
  const warned = problems.length;
  const start = `Compiled${warned ? ` with ${count(warned, "warning")}` : ""}.`;
  return tally.length > 0 ? `${start} ${tally.join(", ")}.` : start;
}
