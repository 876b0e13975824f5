// What the text of a pointer tells, with no machine state.
import { objectsIn, type JsonObject } from "./objects.ts";

/** Every object in a pointer, and in the templates that it can reach. */
export function* partsOf(
  pointer: unknown,
  templateNamed: (name: string) => unknown,
): Generator<JsonObject> {
  const parts = new Set([pointer]);
  for (const part of objectsIn(parts)) {
    if (typeof part.template === "string")
      parts.add(templateNamed(part.template));
    yield part;
  }
}
