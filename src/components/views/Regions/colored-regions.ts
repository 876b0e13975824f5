import type {
  PointerReport,
  ReportedRegion,
} from "../../../models/pointer/report.ts";
import colors from "./colors.module.css";

export interface ShownRegion extends ReportedRegion {
  name: string | undefined;
  color: string;
}

/** What the byte map and the region list share. */
export interface Linking {
  regions: ShownRegion[];
  /** The indexes of the regions to light up. */
  lit: ReadonlySet<number>;
  /** Called with the region under the mouse or the keyboard, and with nothing when they leave. */
  onPoint(index: number | undefined): void;
}

/** The regions that exist after a step, under the names that they have then. */
export function regionsAt(
  report: PointerReport,
  step: number | undefined,
): ShownRegion[] {
  return report.regions.flatMap((region) => {
    const current = region.names.findLast(
      (given) => step === undefined || given.step <= step,
    );
    return current
      ? [
          {
            ...region,
            name: current.name,
            color: colors[`color${region.index % 6}`],
          },
        ]
      : [];
  });
}
