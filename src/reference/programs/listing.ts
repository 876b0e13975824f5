import type { Materials, Pointer, Program } from "../format/index.ts";
import { isLasting } from "../format/lasting.ts";
import { partsOf } from "../format/pointer-parts.ts";
import { labelsOf } from "./call-effects.ts";
import { factsOf, type Facts } from "./facts.ts";
import { covers } from "./ranges.ts";
import type { Location, Sources } from "./sources.ts";
import { withLasting } from "./variables.ts";

/** A context, read once for all the steps at which it holds. */
export interface Annotation {
  facts: Facts;
  /**
   * The code to highlight. A range as wide as the contract is left out:
   * compilers give it to code that no one wrote, so it points at nothing.
   */
  locations: Location[];
  /** Whether `locations` come from a `pick`, so that only some of them apply. */
  uncertain: boolean;
}

export interface Row extends Annotation {
  offset: number;
  instruction: Program.Instruction;
}

/** A program, indexed by program counter and by place in the source. */
export class Listing {
  /** In the program's order. */
  readonly rows: Row[];
  /** What holds before the first instruction has run. */
  readonly start: Annotation;
  /** The `activation` values of all its invokes. */
  readonly labels: ReadonlySet<string>;
  /** The variables of the program's context that are in storage, transient storage or code. */
  private readonly lasting: Program.Variable[];
  private readonly byOffset: Map<number, Row>;

  constructor(
    readonly program: Program,
    sources: Sources,
    stage?: string,
    private readonly templates: Pointer.Templates = {},
  ) {
    const read = (context?: Program.Context) =>
      annotate(factsOf(context, stage), program, sources);
    this.start = read(program.context);
    this.lasting = this.start.facts.variables.filter((each) =>
      this.lasts(each),
    );
    this.rows = program.instructions.map((instruction) => ({
      ...read(instruction.context),
      offset: Number(instruction.offset),
      instruction,
    }));
    this.byOffset = new Map(this.rows.map((row) => [row.offset, row]));
    this.labels = new Set(
      [this.start, ...this.rows].flatMap(({ facts }) => labelsOf(facts)),
    );
  }

  at(pc: number): Row | undefined {
    return this.byOffset.get(pc);
  }

  /** By our ruling, the lasting variables are in view wherever these facts hold. */
  withLasting(facts: Facts): Facts {
    const isLocal = (each: Program.Variable) =>
      !!each.pointer && !this.lasts(each);
    const variables = withLasting(facts.variables, this.lasting, isLocal);
    return variables === facts.variables ? facts : { ...facts, variables };
  }

  /** The narrowest code around an index of a source's `contents`, and its instructions. */
  atPosition(
    source: Materials.Id,
    index: number,
  ): { location: Location; rows: Row[] } | undefined {
    const size = ({ start, end }: Location) => end.index - start.index;
    const [location] = this.locationsIn(source)
      .filter(({ start, end }) => start.index <= index && index < end.index)
      .sort((a, b) => size(a) - size(b));
    if (!location) return undefined;
    const rows = this.rows.filter((row) =>
      row.locations.some(
        (other) =>
          size(other) === size(location) && covers(location.range, other.range),
      ),
    );
    return { location, rows };
  }

  /** The lines on which some instruction's code starts: those that can take a breakpoint. */
  lines(source: Materials.Id): Set<number> {
    return new Set(this.locationsIn(source).map(({ start }) => start.line));
  }

  private lasts({ pointer }: Program.Variable): boolean {
    return isLasting(partsOf(pointer, (name) => this.templates[name]));
  }

  private locationsIn(source: Materials.Id): Location[] {
    return this.rows
      .flatMap((row) => row.locations)
      .filter((location) => location.source.id === source);
  }
}

function annotate(
  facts: Facts,
  program: Program,
  sources: Sources,
): Annotation {
  const locate = (ranges: Materials.SourceRange[]) =>
    ranges
      .filter((range) => !covers(range, program.contract.definition))
      .flatMap((range) => sources.locate(range) ?? []);
  const certain = locate(facts.code);
  const locations = certain.length > 0 ? certain : locate(possibleCode(facts));
  return { facts, locations, uncertain: locations.length > certain.length };
}

function possibleCode({ picks }: Facts): Materials.SourceRange[] {
  return picks
    .flat()
    .flatMap((option) => [...option.code, ...possibleCode(option)]);
}
