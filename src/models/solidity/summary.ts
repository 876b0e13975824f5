import { counted } from "../../reference/format/wording.ts";
import type { RunReport } from "./run/report.ts";

export function megabytes(bytes: number): string {
  return (bytes / 1e6).toFixed(1);
}

/** A run in a sentence or two. */
export function summary({ compiled, problems, rows }: RunReport): string {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  if (!compiled || errors > 0) return `Not run: ${counted(errors, "error")}.`;
  const tally = (["passed", "failed", "skipped"] as const).flatMap((status) => {
    const { length } = rows.filter((row) => row.status === status);
    return length > 0 ? `${counted(length, "line")} ${status}` : [];
  });
  const warned = problems.length;
  const start = `Compiled${warned ? ` with ${counted(warned, "warning")}` : ""}.`;
  return tally.length > 0 ? `${start} ${tally.join(", ")}.` : start;
}
