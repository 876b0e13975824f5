import type { Part } from "../part.ts";
import type { Enclosing, Need, Regions } from "./uses.ts";

/** All that a reference needs to know of a template's body. */
export interface Summary {
  needs: Need[];
  regions: Regions;
}

/** By template. Those made for a place that never runs have given only warnings. */
type Summaries = Record<"sure" | "doubtful", Map<unknown, Summary>>;

const noSummaries = (): Summaries => ({ sure: new Map(), doubtful: new Map() });

/** The work that following templates may take: this much, and more with each pointer written. */
const FIRST_STEPS = 1_000_000;
const STEPS_PER_POINTER = 200;

/** The templates of one compilation, and what has been learnt of them. */
export class Templates {
  /** The bodies being walked. One that is met again is recursive. */
  readonly active = new Set<unknown>();
  /** The bodies that have been walked at least once. */
  readonly walked = new Set<unknown>();
  /** Those of them that were walked for a place that may run. */
  readonly used = new Set<unknown>();
  /** Whether the body being walked has been walked before. */
  repeating = false;
  private steps = FIRST_STEPS;
  private readonly shared = noSummaries();
  private readonly enclosed = new WeakMap<Enclosing, Summaries>();
  private readonly reported = new Map<unknown, Set<string>>();

  /** Whether a template that is not found may be in resources that were not given. */
  open: boolean;

  constructor(readonly given: Map<string, Part> | undefined) {
    this.open = !given;
  }

  find(name: string, enclosing: Enclosing | undefined): Part | undefined {
    for (; enclosing; enclosing = enclosing.outer) {
      if (enclosing.table.has(name)) return enclosing.table.get(name);
    }
    return this.given?.get(name);
  }

  /** A body finds templates from where it is used, so it has a summary for each such place. */
  summaries({
    enclosing,
    doubtful,
  }: {
    enclosing?: Enclosing;
    doubtful: boolean;
  }): Map<unknown, Summary> {
    if (enclosing && !this.enclosed.has(enclosing))
      this.enclosed.set(enclosing, noSummaries());
    const summaries = enclosing ? this.enclosed.get(enclosing)! : this.shared;
    return doubtful ? summaries.doubtful : summaries.sure;
  }

  /** Counts a pointer or an expression. Only text that is new earns steps, so time stays linear. */
  visit(): void {
    this.steps += this.repeating ? -1 : STEPS_PER_POINTER;
  }

  /** Says whether there were that many steps left. */
  spend(steps: number): boolean {
    if (steps >= this.steps) return false;
    this.steps -= steps;
    return true;
  }

  /** Takes a step for each item, and ends early if none is left. */
  *metered<Item>(items: Iterable<Item>): Generator<Item> {
    for (const item of items) {
      if (!this.spend(1)) return;
      yield item;
    }
  }

  /** A fault in a template is found once for each use, and should be told once. */
  isNew({ parent, key }: Part, fault: string): boolean {
    if (this.walked.size === 0) return true;
    const told = this.reported.get(parent?.value) ?? new Set();
    this.reported.set(parent?.value, told);
    return told.size < told.add(`${key} ${fault}`).size;
  }
}
