import type { Pointer } from "../format/index.ts";

/** How a pointer is tied to the regions around it, as far as its text tells. */
export interface Dependencies {
  /** The names that it may use before it has produced them. */
  needs: Set<string>;
  /** The names that it may produce, and those that it produces whatever the state. */
  gives: Set<string>;
  surelyGives: Set<string>;
  /** The names that may mean a region of a list's item, when it has finished. */
  fromItems: Set<string>;
  /** Whether a region of some list's item is used from outside that item. */
  chained: boolean;
}

const known = new WeakMap<Pointer.Templates, WeakMap<object, Dependencies>>();
const underWay = new Set<Pointer>();

/** Worked out once for each part of a pointer, since a viewer asks at every step. */
export function dependenciesOf(
  pointer: Pointer,
  templates: Pointer.Templates,
): Dependencies {
  if (typeof pointer !== "object" || pointer === null) return uses();
  let table = known.get(templates);
  if (!table) known.set(templates, (table = new WeakMap()));
  // A template that refers to itself goes no deeper.
  if (underWay.has(pointer)) return uses();
  if (!table.has(pointer)) {
    underWay.add(pointer);
    try {
      table.set(pointer, analyze(pointer, templates));
    } finally {
      underWay.delete(pointer);
    }
  }
  return table.get(pointer)!;
}

/** Malformed parts count as empty: the evaluator is the one to report them. */
function analyze(pointer: Pointer, templates: Pointer.Templates): Dependencies {
  const of = (part?: Pointer) => dependenciesOf(part!, templates);
  if ("location" in pointer) {
    const gives = new Set(pointer.name === undefined ? [] : [pointer.name]);
    return { ...uses(pointer), gives, surelyGives: gives };
  }
  if ("group" in pointer)
    return [pointer.group].flat().map(of).reduce(inOrder, uses());
  if ("list" in pointer)
    return inOrder(uses(pointer.list?.count), repeated(of(pointer.list?.is)));
  if ("if" in pointer)
    return inOrder(
      uses(pointer.if),
      either(of(pointer.then), of(pointer.else)),
    );
  if ("define" in pointer) return inOrder(uses(pointer.define), of(pointer.in));
  if ("template" in pointer)
    return renamed(of(templates[pointer.template]?.for), pointer.yields);
  return dependenciesOf(pointer.in, { ...templates, ...pointer.templates });
}

/** The dependencies of an expression, which produces nothing. */
function uses(expression?: unknown): Dependencies {
  const needs = new Set<string>();
  const parts = new Set([expression]);
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    for (const [key, operand] of Object.entries(part)) {
      if (key !== "~read" && !key.startsWith(".")) parts.add(operand);
      else if (operand !== "~this") needs.add(operand);
    }
  }
  const none = new Set<string>();
  return {
    needs,
    gives: none,
    surelyGives: none,
    fromItems: none,
    chained: false,
  };
}

function inOrder(a: Dependencies, b: Dependencies): Dependencies {
  return {
    needs: union(a.needs, without(b.needs, a.surelyGives)),
    gives: union(a.gives, b.gives),
    surelyGives: union(a.surelyGives, b.surelyGives),
    fromItems: union(without(a.fromItems, b.surelyGives), b.fromItems),
    chained: a.chained || b.chained || overlap(a.fromItems, b.needs),
  };
}

function either(a: Dependencies, b: Dependencies): Dependencies {
  return {
    needs: union(a.needs, b.needs),
    gives: union(a.gives, b.gives),
    surelyGives: without(a.surelyGives, without(a.surelyGives, b.surelyGives)),
    fromItems: union(a.fromItems, b.fromItems),
    chained: a.chained || b.chained,
  };
}

function repeated(item: Dependencies): Dependencies {
  return {
    ...item,
    surelyGives: new Set(),
    fromItems: item.gives,
    chained: item.chained || overlap(item.gives, item.needs),
  };
}

function renamed(
  body: Dependencies,
  yields: Record<string, string> | undefined,
): Dependencies {
  if (!yields) return body;
  const rename = (names: Set<string>) =>
    new Set(
      [...names].map((name) =>
        Object.hasOwn(yields, name) ? yields[name] : name,
      ),
    );
  return {
    ...body,
    gives: rename(body.gives),
    surelyGives: rename(body.surelyGives),
    fromItems: rename(body.fromItems),
  };
}

function union(a: Set<string>, b: Set<string>): Set<string> {
  return new Set([...a, ...b]);
}

function without(a: Set<string>, b: Set<string>): Set<string> {
  return new Set([...a].filter((name) => !b.has(name)));
}

function overlap(a: Set<string>, b: Set<string>): boolean {
  return [...a].some((name) => b.has(name));
}
