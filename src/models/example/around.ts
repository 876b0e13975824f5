// An example that is only part of a pointer runs inside one that is written around it.
import { isObject } from "../../reference/format/objects.ts";

const HOLE = "<example>";

/**
 * As a value, the hole stands for the example; as a key, for the example's
 * fields. An example that has no fields to give then makes no pointer.
 */
export function fillIn(around: unknown, example: unknown): unknown {
  if (around === HOLE) return example;
  if (Array.isArray(around)) return around.map((item) => fillIn(item, example));
  if (!isObject(around)) return around;
  if (HOLE in around && !isObject(example)) return undefined;
  const members = Object.entries(around).flatMap(([key, value]) =>
    key === HOLE
      ? Object.entries(example as object)
      : [[key, fillIn(value, example)]],
  );
  return Object.fromEntries(members);
}
