import type { Problem } from "../problem.ts";
import { MAX_GROUPS, MAX_PLACES } from "./limits.ts";
import type { Sink } from "./part.ts";
import type { ProblemGroup, ProblemPlace } from "./report.ts";
import { rules, type RuleName } from "./rules.ts";

interface Finding {
  path: string;
  message: string;
  offset?: number;
}

interface Group {
  rule: RuleName;
  severity: Problem["severity"];
  count: number;
  places: Finding[];
}

/** Two messages tell of the same fault if they differ only in numbers and quoted values. */
const VALUES = /"[^"]*"|-?\d[\d.e+]*/g;

/** The problems of one file. However many there are, it keeps only a few of each fault. */
export class Findings {
  private readonly kinds = new Map<string, Map<string, Group>>();

  readonly add: Sink = (rule, message, at, severity = rules[rule].severity) => {
    const kind = `${severity} ${rule}`;
    const faults = this.kinds.get(kind) ?? new Map<string, Group>();
    this.kinds.set(kind, faults);
    let fault = message.replace(VALUES, "#");
    if (!faults.has(fault) && faults.size >= MAX_GROUPS) fault = "";
    const group = faults.get(fault) ?? { rule, severity, count: 0, places: [] };
    faults.set(fault, group);
    if (group.count++ < MAX_PLACES)
      group.places.push({ path: at.path, message, offset: at.offset });
  };

  /** `locate` gives the offset of each path in the text. */
  groups(text: string, locate: (paths: string[]) => number[]): ProblemGroup[] {
    const groups = [...this.kinds.values()].flatMap((faults) => [
      ...faults.values(),
    ]);
    const found = groups.flatMap(({ places }) => places);
    const unplaced = found.filter(({ offset }) => offset === undefined);
    if (unplaced.length > 0) {
      const offsets = locate(unplaced.map(({ path }) => path));
      unplaced.forEach((place, index) => (place.offset = offsets[index]));
    }
    const placed = withLines(text, found);
    return groups
      .map(({ rule, severity, count, places: kept }) => {
        const places = kept
          .map((place) => placed.get(place)!)
          .sort(inTextOrder);
        return {
          severity,
          rule,
          ...places[0],
          remedy: rules[rule].remedy,
          count,
          places,
        };
      })
      .sort(
        (a, b) => a.severity.localeCompare(b.severity) || inTextOrder(a, b),
      );
  }
}

const inTextOrder = (a: ProblemPlace, b: ProblemPlace): number =>
  a.line - b.line || a.column - b.column;

/** Goes through the text once for all places. */
function withLines(text: string, found: Finding[]): Map<Finding, ProblemPlace> {
  const placed = new Map<Finding, ProblemPlace>();
  let [line, start, end] = [1, 0, text.indexOf("\n")];
  for (const place of found.toSorted((a, b) => a.offset! - b.offset!)) {
    const { path, message, offset = 0 } = place;
    while (end >= 0 && end < offset) {
      line++;
      start = end + 1;
      end = text.indexOf("\n", start);
    }
    placed.set(place, { path, message, line, column: offset - start + 1 });
  }
  return placed;
}
