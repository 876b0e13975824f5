import { toJsonPointer } from "../format/json-pointer.ts";

/**
 * Where the evaluator is in a document. It links to its parent, so that going
 * deeper costs one small object, and a path is spelled out only on demand.
 */
export interface Place {
  readonly parent?: Place;
  readonly key?: string | number;
  /** At a root: the given template that it starts, if it is not the pointer. */
  readonly template?: string;
  /** How deep the evaluation is nested here, through templates too. */
  readonly depth: number;
}

/** A place spelled out: a JSON Pointer into the pointer, or into a given template. */
export interface Position {
  path: string;
  template?: string;
}

export const ROOT: Place = { depth: 0 };

export function inside(parent: Place, key: string | number): Place {
  return { parent, key, depth: parent.depth + 1 };
}

export function positionOf(place: Place): Position {
  const keys: (string | number)[] = [];
  for (; place.parent; place = place.parent) keys.push(place.key!);
  const path = toJsonPointer(keys.reverse());
  return place.template === undefined
    ? { path }
    : { path, template: place.template };
}
