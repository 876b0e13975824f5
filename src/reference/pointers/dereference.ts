// What a debugger calls: a pointer gives a cursor, and a cursor gives views.
import type { Pointer } from "../format/index.ts";
import { knownVersion, rulesOf, type Version } from "../format/versions.ts";
import { firstThatWorks, versionsToTry } from "./choose-version.ts";
import { Data, type Value } from "./data.ts";
import { generate } from "./generate.ts";
import { Budget, type Limits } from "./limits.ts";
import type { Machine } from "./machine.ts";
import { ROOT, type Place } from "./place.ts";
import { hasSlots, readExtent } from "./read.ts";
import { checkBounds } from "./region.ts";
import type { EvaluatedRegion, Evaluation } from "./scope.ts";
import { RegionList, Scope } from "./scope.ts";
import { StepListener, type Step } from "./steps.ts";

export interface DereferenceOptions {
  /**
   * The version of the format to follow, as the data's stamp names it. Without
   * it, the oldest version that can evaluate the pointer gives the answer.
   */
  version?: string;
  /**
   * The state in which the pointer was observed: its stack slots count from
   * that top. Without it, they count from the top of each state viewed.
   */
  state?: Machine.State;
  /** Templates that the pointer may name, such as the resources' `pointers`. */
  templates?: Pointer.Templates;
  limits?: Partial<Limits>;
  /** Told of each step of each view. */
  onStep?: (step: Step) => void;
  /** Given a list's count, says how many of its items to evaluate. All, by default. */
  takeItems?: (count: bigint) => bigint;
}

/**
 * A pointer that is ready to be looked at. Where its bytes are can change from
 * step to step (an array grows, the stack moves), so a cursor holds no regions
 * of its own: each view works them out afresh.
 */
export interface Cursor {
  view(state: Machine.State): Promise<Cursor.View>;
}

export namespace Cursor {
  /** What a pointer means in one machine state. */
  export interface View {
    regions: Regions;
    /** The bytes of a region, in the state that this view was taken of. */
    read(region: Region): Promise<Data>;
  }

  /** A region with its expressions evaluated and its defaults filled in. */
  export type Region = Segment | Slice | Fragment;

  export interface Segment {
    location: "stack" | "storage" | "transient";
    name?: string;
    /** On the stack, this is the depth in the view's own state. */
    slot: Data;
    offset: Data;
    length: Data;
  }

  export interface Slice {
    location: "memory" | "calldata" | "returndata" | "code";
    name?: string;
    offset: Data;
    length: Data;
  }

  export interface Fragment {
    location: "virtual";
    name?: string;
    /** The computed bytes, which `offset` and `length` count in. */
    expression: Data;
    offset: Data;
    length: Data;
  }

  /**
   * The regions, in the order that the pointer produced them. Names are kept
   * apart from the array's own properties, since `length` is a common name.
   */
  export type Regions = Region[] & {
    /** Every region of that name, in order. */
    named(name: string): Region[];
    /** The last region of each name. */
    lookup: Record<string, Region>;
  };
}

/** Makes a cursor for a pointer. Nothing is evaluated until the cursor is viewed. */
export async function dereference(
  pointer: Pointer,
  options: DereferenceOptions = {},
): Promise<Cursor> {
  // Asked now, because an adapter's state may move on with its machine.
  const observed = await options.state?.stack.length;
  const versions =
    options.version === undefined
      ? versionsToTry(pointer, options.templates)
      : [knownVersion(options.version)];
  // A trial calls none of the caller's functions. If those limit lists, so does it.
  const takeItems = options.takeItems && ((count: bigint) => (count ? 1n : 0n));
  const trial = { ...options, onStep: undefined, takeItems };
  return {
    async view(state) {
      const version = await firstThatWorks(versions, (version) =>
        view(pointer, version, state, observed, trial),
      );
      return view(pointer, version, state, observed, options);
    },
  };
}

/** Each view starts afresh, so views of one cursor cannot disturb each other. */
async function view(
  pointer: Pointer,
  version: Version,
  state: Machine.State,
  observed: bigint | undefined,
  { templates = {}, limits, onStep, takeItems }: DereferenceOptions,
): Promise<Cursor.View> {
  const current = await state.stack.length;
  const evaluation: Evaluation = {
    rules: rulesOf(version),
    state,
    stackHeight: { observed: observed ?? current, current },
    templates,
    regions: new RegionList(),
    fetched: new Map(),
    budget: new Budget(limits),
    takeItems,
    listener: onStep && new StepListener(onStep),
  };
  await generate(pointer, new Scope(evaluation, ROOT));

  // Taken out, since a view may be kept for long and needs little of them.
  const evaluated = evaluation.regions.removeFrom(0);
  const regions = withNames(evaluated.map(toCursorRegion));
  const places = evaluated.map(({ place }) => place);
  const placeOf = (region: Cursor.Region) => places[regions.indexOf(region)];
  return { regions, read: (region) => read(region, placeOf, evaluation) };
}

/** The region as a view hands it out. */
function toCursorRegion(evaluated: EvaluatedRegion): Cursor.Region {
  const { name, values, extent } = evaluated;
  const region = (name === undefined ? {} : { name }) as Cursor.Segment;
  region.location = extent.location as Cursor.Segment["location"];
  if (hasSlots(extent.location)) region.slot = toData(extent.slot, values.slot);
  if (extent.computed) Object.assign(region, { expression: extent.computed });
  region.offset = toData(extent.offset, values.offset);
  region.length = toData(extent.length, values.length);
  return region;
}

/** Bytes keep their width, so that a hash which starts with zeros is still 32 long. */
function toData(number: bigint, evaluated: Value | undefined): Data {
  const unmoved = evaluated instanceof Data && evaluated.asUint() === number;
  return unmoved ? evaluated : Data.fromUint(number);
}

function withNames(regions: Cursor.Region[]): Cursor.Regions {
  // With no prototype, `constructor` and `__proto__` are names like any other.
  const lookup: Record<string, Cursor.Region> = Object.create(null);
  for (const region of regions) {
    if (region.name !== undefined) lookup[region.name] = region;
  }
  const named = (name: string): Cursor.Region[] =>
    regions.filter((region) => region.name === name);
  return Object.defineProperties(regions as Cursor.Regions, {
    lookup: { value: lookup },
    named: { value: named },
  });
}

/** A region can be cheap to find and far too long to read. */
async function read(
  region: Cursor.Region,
  placeOf: (region: Cursor.Region) => Place | undefined,
  { state, stackHeight, budget }: Evaluation,
): Promise<Data> {
  const extent = {
    location: region.location,
    slot: "slot" in region ? region.slot.asUint() : 0n,
    offset: region.offset.asUint(),
    length: region.length.asUint(),
    computed: "expression" in region ? region.expression : undefined,
  };
  if (extent.length > budget.limits.bytes) {
    const place = placeOf(region) ?? ROOT;
    throw budget.exceeded("bytes", place, `a region of ${extent.length} bytes`);
  }
  // The region may come from the view of another state.
  checkBounds(extent, stackHeight.current, ROOT);
  return readExtent(extent, state);
}
