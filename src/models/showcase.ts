import type { ColorRun } from "./colors/runs.ts";
import type { PointerReport } from "./pointer/report.ts";

/** One struct, from its source to its value. Region `i` of the report is member `i`. */
export interface ShowcaseData {
  declaration: ShowcaseLine[];
  pointer: ShowcaseLine[];
  report: PointerReport;
  members: { name: string; value: string }[];
}

export interface ShowcaseLine {
  text: string;
  colors: ColorRun[];
  /** The index of the member that this line is about. */
  member?: number;
}
