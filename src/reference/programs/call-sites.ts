import type { Activation } from "./call-stack.ts";
import type { Annotation } from "./listing.ts";
import { covers } from "./ranges.ts";
import type { Location } from "./sources.ts";
import { isWholeFunction } from "./stops.ts";
import type { Timeline } from "./timeline.ts";

/** Where a caller waits. */
export interface CallSite {
  /** The last step before the callee's first. */
  step: number;
  locations: Location[];
}

/**
 * An `invoke` is on the callee, so call sites come from the trace: a call was
 * made at the last code that its caller showed.
 */
export function findCallSites(
  { annotations, tops }: Timeline,
  instructionAt: (step: number) => Annotation | undefined,
): Map<Activation, CallSite> {
  const sites = new Map<Activation, CallSite>();
  const lastShown = new Map<Activation | undefined, Location[]>();

  const siteOf = (callee: Activation): CallSite => {
    // The caller never saw the tail call: it still waits for the first callee.
    const inherited = callee.replaced && sites.get(callee.replaced);
    if (inherited) return inherited;

    const step = Math.max(callee.first - 1, 0);
    let locations: Location[] = [];
    if (callee.kind === "frame")
      locations = instructionAt(step)?.locations ?? [];
    if (callee.kind === "inline")
      locations = outside(callee, annotations[callee.first]);
    if (locations.length === 0) locations = lastShown.get(callee.caller) ?? [];
    return { step, locations };
  };

  tops.forEach((top, step) => {
    // Several activations may begin at one step.
    let begun: Activation | undefined = top;
    for (; begun && !sites.has(begun); begun = begun.caller)
      sites.set(begun, siteOf(begun));
    const { locations } = annotations[step];
    // A function's whole range says less than any statement before it.
    const vague = lastShown.has(top) && isWholeFunction(locations, top);
    if (locations.length > 0 && !vague) lastShown.set(top, locations);
  });
  return sites;
}

/** An inlined call has no jump, but its first instruction may gather the call's range. */
function outside(
  { invoke, caller }: Activation,
  { locations }: Annotation,
): Location[] {
  const [callee, host] = [invoke?.declaration, caller?.invoke?.declaration];
  return locations.filter(
    ({ range }) =>
      callee && !covers(callee, range) && (!host || covers(host, range)),
  );
}
