import { isDeepStrictEqual } from "node:util";
import {
  FORMAT_VERSION,
  type Pointer,
} from "../../src/reference/format/index.ts";
import {
  dereference,
  type Cursor,
  type Machine,
} from "../../src/reference/pointers/index.ts";

/** One variable to follow through a trace. */
export interface Watch<Value> {
  templates?: Pointer.Templates;
  /** Asked at each step, until the variable is in scope and has a pointer. */
  pointerAt(state: Machine.State): Promise<Pointer | undefined>;
  /** Whether the variable has left its scope. Without this, it never does. */
  endsAt?(state: Machine.State): Promise<boolean>;
  decode(view: Cursor.View): Promise<Value>;
}

/** Views one cursor at every step, and lists its value each time it changes. */
export async function observe<Value>(
  machine: Machine,
  { templates, pointerAt, endsAt, decode }: Watch<Value>,
): Promise<Value[]> {
  const values: Value[] = [];
  let cursor: Cursor | undefined;
  for await (const state of machine.trace()) {
    if (!cursor) {
      const pointer = await pointerAt(state);
      if (!pointer) continue;
      const version = FORMAT_VERSION;
      cursor = await dereference(pointer, { version, state, templates });
    } else if (await endsAt?.(state)) break;

    const value = await decode(await cursor.view(state));
    if (!isDeepStrictEqual(value, values.at(-1))) values.push(value);
  }
  return values;
}
