import type {
  Materials,
  Pointer,
  Program,
  Resources,
  Type,
} from "../../reference/format/index.ts";
import { toJsonPointer } from "../../reference/format/json-pointer.ts";
import { suggestion } from "../../reference/format/nearest.ts";
import { stampedVersion } from "../../reference/format/stamped-version.ts";
import {
  dereference,
  PointerError,
  type Machine,
} from "../../reference/pointers/index.ts";
import { lookUp } from "../../reference/pointers/scope.ts";
import type { Step } from "../../reference/pointers/steps.ts";
import { bounds } from "../../reference/programs/ranges.ts";
import { Sources, type Location } from "../../reference/programs/sources.ts";
import { showValue } from "../pointer/show-value.ts";

/** One look-up in the resources. It has what was found, or else a `problem`. */
export type Hop = {
  /** What was looked up: a source's id, a type's id or a template's name. */
  key: string;
  /** A JSON Pointer to the entry in the resources, if there is one. */
  entry?: string;
  problem?: string;
} & (
  | {
      table: "sources";
      bytes?: { offset: number; length: number };
      excerpt?: SourceExcerpt;
    }
  | { table: "types"; type?: Type }
  | { table: "pointers"; given?: [name: string, value: string][] }
);

/** A range's text, with the rest of its first and last lines. */
export interface SourceExcerpt {
  path: string;
  line: number;
  before: string;
  text: string;
  after: string;
}

/** The look-ups that showing a variable takes: of its declaration, its type and its pointer. */
export async function hopsOf(
  { declaration, type, pointer }: Program.Variable,
  resources: Resources,
  state: Machine.State,
): Promise<Hop[]> {
  const sourceHop = sourceHopsIn(resources);
  return [
    ...(declaration ? [sourceHop(declaration)] : []),
    ...(type ? typeHops(type, resources, sourceHop) : []),
    ...(pointer ? await templateHops(pointer, resources, state) : []),
  ];
}

type SourceHop = (range: Materials.SourceRange) => Hop;

function sourceHopsIn({ compilation }: Resources): SourceHop {
  const sources = compilation && new Sources(compilation);
  return (range) => {
    const { id } = range.source;
    const { start, end } = bounds(range);
    const bytes = range.range && { offset: start, length: end - start };
    const hop: Hop = { table: "sources", key: JSON.stringify(id), bytes };
    if (!sources)
      return { ...hop, problem: "the resources have no `compilation`" };
    if ((range.compilation ?? compilation).id !== compilation.id)
      return { ...hop, problem: "the range is in another compilation" };
    const index = compilation.sources.findLastIndex((each) => each.id === id);
    if (index < 0) return { ...hop, problem: "no source has this id" };
    hop.entry = `/compilation/sources/${index}`;
    try {
      const location = sources.locate(range);
      return location
        ? { ...hop, excerpt: excerptOf(location) }
        : { ...hop, problem: "the range runs past the end of the source" };
    } catch (error) {
      // No schema checks that an encoding exists.
      if (!(error instanceof RangeError)) throw error;
      return { ...hop, problem: error.message };
    }
  };
}

function excerptOf({ source, start, end }: Location): SourceExcerpt {
  const { path, contents } = source;
  return {
    path,
    line: start.line,
    before: contents.slice(start.index - start.column + 1, start.index),
    text: contents.slice(start.index, end.index),
    after: /^.*/.exec(contents.slice(end.index))![0],
  };
}

/** Each id is followed once, which is what ends a type that contains itself. */
function typeHops(
  root: Type.Specifier,
  { types }: Resources,
  sourceHop: SourceHop,
): Hop[] {
  const hops: Hop[] = [];
  const seen = new Set<string>();
  const known = new Map(Object.entries(types));
  const todo = [root];
  for (const specifier of todo) {
    if (!("id" in specifier)) {
      const range = "definition" in specifier && specifier.definition?.location;
      if (range && range.source) hops.push(sourceHop(range));
      todo.push(...wrappersOf(specifier).map(({ type }) => type));
      continue;
    }
    const key = String(specifier.id);
    if (seen.has(key)) continue;
    seen.add(key);
    if (Object.hasOwn(types, key)) {
      const entry = toJsonPointer(["types", key]);
      hops.push({ table: "types", key, entry, type: types[key] });
      todo.push(types[key]);
    } else {
      const hint = suggestion(key, known);
      const problem = `\`types\` has no such key${hint ? `: ${hint}` : ""}`;
      hops.push({ table: "types", key, problem });
    }
  }
  return hops;
}

/** `contains` is one wrapper, a list of them, or an object of them. */
function wrappersOf(type: Type): Type.Wrapper[] {
  if (!("contains" in type)) return [];
  const contains: object = type.contains;
  const parts = [contains, ...Object.values(contains)];
  const wrappers = parts.filter(
    (part) => part?.type?.kind || part?.type?.id !== undefined,
  );
  return wrappers[0] === contains ? [wrappers[0]] : wrappers;
}

/** Only running a pointer tells which templates it takes, and with which values. */
async function templateHops(
  pointer: Pointer,
  resources: Resources,
  state: Machine.State,
): Promise<Hop[]> {
  const { pointers } = resources;
  const hops = new Map<string, Hop>();
  /** The name in the reference that the evaluator has just entered. */
  let key: string | undefined;
  function onStep(step: Step): void {
    if (step.kind !== "enter") return;
    // Another body means that an enclosing `templates` had the name.
    if (key && !hops.has(key) && step.pointer === pointers[key]?.for) {
      const given = pointers[key].expect.map((name): [string, string] => [
        name,
        showValue(lookUp(step.variables, name)!, 8).text,
      ]);
      const entry = toJsonPointer(["pointers", key]);
      hops.set(key, { table: "pointers", key, entry, given });
    }
    key = "template" in step.pointer ? step.pointer.template : undefined;
  }
  try {
    // A list's first item stands for the rest, however many there are.
    const takeItems = (count: bigint): bigint => (count > 0n ? 1n : 0n);
    const cursor = await dereference(pointer, {
      version: stampedVersion(resources),
      templates: pointers,
      onStep,
      takeItems,
    });
    await cursor.view(state);
  } catch (error) {
    if (!(error instanceof PointerError)) throw error;
    // Any other failure is not a look-up's, and shows in the value.
    if (key) hops.set(key, { table: "pointers", key, problem: error.reason });
  }
  return [...hops.values()];
}
