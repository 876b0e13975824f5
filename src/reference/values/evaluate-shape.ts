import {
  dereference,
  PointerError,
  UnknownStateError,
} from "../pointers/index.ts";
import { standAlone, templatesAt, type Closure } from "./closure.ts";
import { dependenciesOf } from "./dependencies.ts";
import type { Decoding } from "./options.ts";
import { ShapeBuilder } from "./shape-builder.ts";
import type { Shape } from "./shape.ts";

/** Far below the evaluator's own, since a bad pointer is met again at every step. */
const LIMITS = { depth: 600, steps: 200_000, bytes: 1 << 20 };

/**
 * Evaluates a part of a pointer as far as its lists. Their items stay pending
 * until someone asks for them, so a long list costs no more than a short one.
 */
export async function evaluateShape(
  closure: Closure,
  { state, observed, templates, version }: Decoding,
): Promise<Shape> {
  const builder = new ShapeBuilder(closure);
  // An item that others are measured from cannot be left out.
  const { chained } = dependenciesOf(
    closure.pointer,
    templatesAt(closure, templates),
  );
  try {
    const cursor = await dereference(standAlone(closure, templates), {
      version,
      state: observed,
      templates,
      limits: LIMITS,
      onStep: (step) => builder.add(step),
      takeItems(count) {
        builder.count(count);
        return chained ? count : 0n;
      },
    });
    await cursor.view(state);
  } catch (error) {
    if (!(error instanceof PointerError || error instanceof UnknownStateError))
      throw error;
    builder.fail(error.message);
  }
  return builder.shape!;
}
