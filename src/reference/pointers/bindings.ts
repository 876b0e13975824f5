/**
 * Names in scope, innermost first. Binding a name makes a new list and leaves
 * the old one as it was, so nothing has to be undone when a scope ends.
 */
export type Bindings<T> =
  | { readonly name: string; readonly value: T; readonly outer: Bindings<T> }
  | undefined;

export function bind<T>(
  outer: Bindings<T>,
  name: string,
  value: T,
): Bindings<T> {
  return { name, value, outer };
}

export function lookUp<T>(bindings: Bindings<T>, name: string): T | undefined {
  while (bindings && bindings.name !== name) bindings = bindings.outer;
  return bindings?.value;
}

/** The names that are not shadowed, outermost first. */
export function visible<T>(bindings: Bindings<T>): Map<string, T> {
  const found = new Map<string, T>();
  for (; bindings; bindings = bindings.outer) {
    if (!found.has(bindings.name)) found.set(bindings.name, bindings.value);
  }
  return new Map([...found].reverse());
}
