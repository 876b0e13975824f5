import type { Activation } from "./call-stack.ts";
import type { Annotation } from "./listing.ts";
import { sameRange } from "./ranges.ts";
import type { Location } from "./sources.ts";
import type { Timeline } from "./timeline.ts";

/** The steps at which a reader of the source sees something new. */
export interface Stops {
  /** 1 where the highlighted code, or the activation that runs it, changes. */
  range: Uint8Array;
  /** 1 where an activation arrives on a line, or a loop comes round to it. */
  line: Uint8Array;
  /** For each step, the latest one at which its activation showed code, or -1. */
  latest: Int32Array;
  /** For each activation, the last step at which it is on top. */
  last: Map<Activation, number>;
  /** For a call that the source does not show, the activation that it is a part of. */
  hosts: Map<Activation, Activation>;
}

/** Where an activation last stopped. `arrival` is the context that brought it to that line. */
interface Visit {
  locations: Location[];
  arrival: Annotation;
}

export function findStops(timeline: Timeline): Stops {
  return {
    ...findChanges(timeline),
    ...findLatest(timeline),
    hosts: findHosts(timeline),
  };
}

/**
 * A jump with the whole range of its caller is no call that a reader can see:
 * the compiler has split one function into several, as solc does for modifiers.
 */
function findHosts({ annotations, tops }: Timeline): Stops["hosts"] {
  const hosts = new Map<Activation, Activation>();
  tops.forEach((top, step) => {
    const { kind, first, caller, replaced } = top;
    if (kind !== "jump" || step !== first || !caller || replaced) return;
    // The invoke is on the jump's destination, one step after the jump.
    const { locations = [] } = annotations[step - 1] ?? {};
    if (locations.length > 0 && isWholeFunction(locations, caller))
      hosts.set(top, hosts.get(caller) ?? caller);
  });
  return hosts;
}

function findChanges({
  annotations,
  tops,
}: Timeline): Pick<Stops, "range" | "line"> {
  const range = new Uint8Array(annotations.length);
  const line = new Uint8Array(annotations.length);
  const visits = new Map<Activation, Visit>();
  let lastTop: Activation | undefined;

  tops.forEach((top, step) => {
    const annotation = annotations[step];
    const { locations } = annotation;
    const visit = visits.get(top);
    if (locations.length === 0) return;
    if (visit && isWholeFunction(locations, top)) return;

    const arrives =
      !visit ||
      visit.arrival === annotation ||
      !every(visit.locations, locations, sameLine);
    if (arrives) {
      line[step] = range[step] = 1;
      visits.set(top, { locations, arrival: annotation });
    } else if (
      top !== lastTop ||
      !every(visit.locations, locations, sameCode)
    ) {
      range[step] = 1;
      visit.locations = locations;
    }
    lastTop = top;
  });
  return { range, line };
}

function findLatest({
  annotations,
  tops,
}: Timeline): Pick<Stops, "latest" | "last"> {
  const latest = new Int32Array(annotations.length);
  const last = new Map<Activation, number>();
  tops.forEach((top, step) => {
    const showsCode = annotations[step].locations.length > 0;
    latest[step] = showsCode ? step : (latest[last.get(top) ?? -1] ?? -1);
    last.set(top, step);
  });
  return { latest, last };
}

/** Compilers give a function's whole range to its housekeeping. Once is enough. */
export function isWholeFunction(
  locations: Location[],
  { invoke }: Activation,
): boolean {
  const declaration = invoke?.declaration;
  return (
    !!declaration &&
    locations.every(({ range }) => sameRange(range, declaration))
  );
}

function every(
  a: Location[],
  b: Location[],
  same: (a: Location, b: Location) => boolean,
): boolean {
  return a.length === b.length && a.every((one, index) => same(one, b[index]));
}

function sameLine(a: Location, b: Location): boolean {
  return a.source === b.source && a.start.line === b.start.line;
}

function sameCode(a: Location, b: Location): boolean {
  return (
    a.source === b.source &&
    a.start.index === b.start.index &&
    a.end.index === b.end.index
  );
}
