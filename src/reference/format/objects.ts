export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const has = (object: JsonObject, name: string): boolean =>
  Object.hasOwn(object, name) && object[name] !== undefined;

/**
 * A JSON value's objects and lists, itself first. Whatever the caller adds to
 * `parts` meanwhile is searched too. Nothing recurses, so any depth will do.
 */
export function* objectsIn(parts: Set<unknown>): Generator<JsonObject> {
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    for (const inner of Object.values(part)) parts.add(inner);
    yield part as JsonObject;
  }
}
