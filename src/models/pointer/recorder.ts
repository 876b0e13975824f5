import {
  positionOf,
  type Place,
  type Position,
} from "../../reference/pointers/place.ts";
import type { EvaluatedRegion } from "../../reference/pointers/scope.ts";
import type { Step } from "../../reference/pointers/steps.ts";
import { Derivations } from "./derivations.ts";
import { narrate, type ToldStep } from "./narrate.ts";

/** A region of the page being reported, with what only the steps can tell of it. */
export interface Noted {
  region: EvaluatedRegion;
  /** The pointers that were being evaluated when it was produced, itself last. */
  within: Position[];
  /** Its names in turn, each with the step that gave it. */
  names: { step: number; name: string | undefined }[];
}

const MOST_ANCESTORS = 40;

/** Listens to an evaluation, and keeps a bounded part of it however long it runs. */
export class StepRecorder {
  readonly steps: ToldStep[] = [];
  readonly noted = new Map<number, Noted>();
  readonly derivations = new Derivations();
  regionCount = 0;
  moreSteps = false;
  private readonly open: Place[] = [];

  constructor(
    private readonly page: { first: number; size: number },
    private readonly maxSteps: number,
  ) {}

  add(step: Step): void {
    if (step.kind === "enter") this.open.push(step.place);
    if (step.kind === "leave") this.open.pop();
    if (step.kind === "hash" && this.noted.size < this.page.size)
      this.derivations.add(step.hash, step.parts);
    if (step.kind === "region") this.note(step.region);
    if (step.kind === "rename")
      this.noted
        .get(step.region.index)
        ?.names.push({ step: this.steps.length, name: step.to });
    this.tell(step);
  }

  private note(region: EvaluatedRegion): void {
    this.regionCount++;
    const { first, size } = this.page;
    if (region.index < first || region.index >= first + size) return;
    const within = this.open.slice(-MOST_ANCESTORS).map(positionOf);
    this.noted.set(region.index, {
      region,
      within,
      names: [{ step: this.steps.length, name: region.name }],
    });
  }

  private tell(step: Step): void {
    if (this.steps.length < this.maxSteps) {
      const told = narrate(step, this.regionCount);
      if (told) this.steps.push(told);
    } else if (step.kind !== "leave") {
      this.moreSteps = true;
    }
  }
}
