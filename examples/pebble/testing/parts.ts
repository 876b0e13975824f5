/** Every object in a tree, its root included. */
export function partsOf(value: unknown): Record<string, unknown>[] {
  if (typeof value !== "object" || value === null) return [];
  const inner = Object.values(value).flatMap(partsOf);
  return [value as Record<string, unknown>, ...inner];
}
