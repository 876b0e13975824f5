import { oddCauseOf } from "../odd-causes.ts";
import type { Problem } from "../problem.ts";
import { MAX_GROUPS, MAX_PLACES } from "./limits.ts";
import type { Sink } from "./part.ts";
import type { ProblemGroup, ProblemPlace } from "./report.ts";
import { rules, type RuleName } from "./rules.ts";

/** A value, and the text that it was read from. */
export interface Located {
  text: string;
  value: unknown;
  /** The offset in the text of each JSON Pointer. */
  locate(paths: string[]): number[];
}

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

  groups(file: Located): ProblemGroup[] {
    const groups = [...this.kinds.values()].flatMap((faults) => [
      ...faults.values(),
    ]);
    const found = groups.flatMap(({ places }) => places);
    const unplaced = found.filter(({ offset }) => offset === undefined);
    if (unplaced.length > 0) placeAll(unplaced, file);
    const placed = withLines(file.text, found);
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

/** Where an odd character is the likely cause, the problem names it and stands at it. */
function placeAll(found: Finding[], file: Located): void {
  const causes = found.map((finding) => oddCauseOf(file.value, finding));
  const starts = file.locate(found.map((each, i) => (causes[i] ?? each).path));
  for (const [index, finding] of found.entries()) {
    const [cause, start] = [causes[index], starts[index]];
    finding.offset = cause?.offsetFrom(file.text, start) ?? start;
    finding.message = (cause ?? finding).message;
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
