export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const has = (object: JsonObject, name: string): boolean =>
  Object.hasOwn(object, name) && object[name] !== undefined;

export function without(object: JsonObject, names: string[]): JsonObject {
  const dropped = new Set(names);
  const kept = Object.entries(object).filter(([name]) => !dropped.has(name));
  return Object.fromEntries(kept);
}

/** One object with the fields of all the items, if they are objects that share no name. */
export function merged(items: unknown[]): JsonObject | undefined {
  if (!items.every(isObject)) return undefined;
  const fields = new Map<string, unknown>();
  for (const item of items) {
    for (const [name, value] of Object.entries(item)) {
      if (fields.has(name)) return undefined;
      fields.set(name, value);
    }
  }
  return Object.fromEntries(fields);
}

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
