import type { Activation } from "./call-stack.ts";
import type { Stops } from "./stops.ts";
import type { Timeline } from "./timeline.ts";

export interface Move {
  /** `run` goes on until a breakpoint. */
  kind: "into" | "over" | "out" | "run";
  /** How far one step goes. The default is `range`. */
  by?: "instruction" | "range" | "line";
  backward?: boolean;
}

/** Makes the test for whether a move that began at `from` ends at a step. */
export function destination(
  { kind, by = "range", backward }: Move,
  from: number,
  { tops, annotations }: Timeline,
  stops: Stops,
): (step: number) => boolean {
  const callAt = (step: number) => stops.hosts.get(tops[step]) ?? tops[step];
  const top = callAt(from);
  const isStop = (step: number) =>
    by === "instruction" || stops[by][step] === 1;
  switch (kind) {
    case "into":
      return isStop;
    case "over": {
      // Before the first source code there is no call in sight to step over.
      const atStart =
        by !== "instruction" &&
        top.depth === 0 &&
        annotations[from].locations.length === 0;
      // A tail call goes no deeper, but it is a call all the same.
      const inCall = ({ depth, replaced, first }: Activation) =>
        depth > top.depth ||
        (depth === top.depth && !!replaced && first > from);
      return (step) => isStop(step) && (atStart || !inCall(callAt(step)));
    }
    case "out": {
      // Depth is not enough: a caller's code may be mixed into inlined code.
      const left = (step: number) =>
        backward ? step < top.first : step > stops.last.get(top)!;
      return (step) =>
        left(step) &&
        callAt(step).depth < top.depth &&
        (by === "instruction" || stops.range[step] === 1);
    }
    case "run":
      return () => false;
  }
}
