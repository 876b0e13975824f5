import type { Report } from "../../reference/pointers/report/report.ts";

/** One struct, from its source to its value. Region `i` of the report is member `i`. */
export interface Shown {
  declaration: Line[];
  pointer: Line[];
  report: Report;
  members: { name: string; value: string }[];
}

export interface Line {
  text: string;
  /** The index of the member that this line is about. */
  member?: number;
}
