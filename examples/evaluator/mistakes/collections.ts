import {
  addToScope,
  againstFormat,
  append,
  subject,
  type Edit,
} from "./mistake.ts";

const RESULT = "return scope.regions;";
const TEST = "integer(pointer.if, scope) !== 0n";
const CONDITIONAL =
  "function walkConditional(pointer: Pointer.Conditional, scope: Scope): void {";
const ELSE = "else if (pointer.else) walk(pointer.else, scope);";
const LOOP = "let index = 0n; index < count; index++";
const ITEM = "walk(list.is, withVariable(list.each, index, scope));";
const INDEX = "list.each, index, scope";

/** Copies the table that a branch ends with back into the scope around the conditional. */
const escapes = (table: "variables" | "templates"): Edit[] => [
  addToScope("latest: {}"),
  append("spend(1n, scope);", `scope.latest.table = scope.${table};`),
  append(
    ELSE,
    `for (const [name, value] of scope.latest.table) scope.${table}.set(name, value);`,
  ),
];

export const groups = subject("groups", "Groups and the order of regions", [
  againstFormat(
    "reversed",
    "Pushes a group's members on a work stack in order, and so pops them last to first.",
    ["const member of group", "const member of group.toReversed()"],
  ),
  againstFormat(
    "breadth-first",
    "Gives a group's own regions before those of the collections in it.",
    [
      "const member of group",
      'const member of group.toSorted((a, b) => ("location" in b) - ("location" in a))',
    ],
  ),
  againstFormat(
    "keyed-by-name",
    "Keeps the result in a map by name, so that a region replaces an earlier one of its name.",
    [
      RESULT,
      "return [...new Map(scope.regions.map((region) => [region.name ?? region, region])).values()];",
    ],
  ),
  againstFormat(
    "no-duplicates",
    "Keeps the result in a set, so that equal regions count once.",
    [
      RESULT,
      "return [...new Map(scope.regions.map((region) => [[region.name, region.location, region.start, region.length].join(), region])).values()];",
    ],
  ),
  againstFormat("sorted", "Sorts the result by position.", [
    RESULT,
    "return scope.regions.toSorted((a, b) => Number(a.start - b.start));",
  ]),
  againstFormat(
    "empty-dropped",
    "Leaves regions of length 0 out of the result.",
    [RESULT, "return scope.regions.filter(({ length }) => length > 0n);"],
  ),
]);

export const conditionals = subject("conditionals", "Conditionals", [
  againstFormat(
    "only-one-is-true",
    "Takes `then` only when the condition is exactly 1.",
    [TEST, "integer(pointer.if, scope) === 1n"],
  ),
  againstFormat(
    "bytes-are-true",
    "Tests the value for truth in its own language, where the bytes `0x00` are true.",
    [TEST, "evaluate(pointer.if, scope)"],
  ),
  againstFormat("last-byte", "Tests only the last byte of the condition.", [
    TEST,
    "integer(pointer.if, scope) % 256n !== 0n",
  ]),
  againstFormat("in-64-bits", "Casts the condition to 64 bits.", [
    TEST,
    "BigInt.asUintN(64, integer(pointer.if, scope)) !== 0n",
  ]),
  againstFormat("in-256-bits", "Casts the condition to 256 bits.", [
    TEST,
    "BigInt.asUintN(256, integer(pointer.if, scope)) !== 0n",
  ]),
  againstFormat(
    "else-required",
    "Fails when the condition is 0 and there is no `else`.",
    append(ELSE, 'else fail("invalid-pointer", "no else");'),
  ),
  againstFormat("else-always", "Goes on to `else` after it has taken `then`.", [
    ELSE,
    "if (pointer.else) walk(pointer.else, scope);",
  ]),
  againstFormat(
    "both-evaluated",
    "Evaluates both branches and then chooses, so that an error in the other branch stops it.",
    append(
      CONDITIONAL,
      "const other = integer(pointer.if, scope) ? pointer.else : pointer.then; if (other) walk(other, { ...scope, regions: scope.regions.map((region) => ({ ...region })) });",
    ),
  ),
  againstFormat(
    "other-branch-names",
    "Records the names of the branch that is not taken, so that they shadow earlier regions.",
    append(
      ELSE,
      "const other = integer(pointer.if, { ...scope, regions: before }) ? pointer.else : pointer.then; if (other?.name) try { walk(other, scope); scope.regions.at(-1).skipped = true; } catch {}",
    ),
    append(CONDITIONAL, "const before = [...scope.regions];"),
    [RESULT, "return scope.regions.filter(({ skipped }) => !skipped);"],
  ),
  againstFormat(
    "variables-escape",
    "Lets the variables that a branch defines live on after the conditional.",
    ...escapes("variables"),
  ),
  againstFormat(
    "templates-escape",
    "Lets the templates that a branch declares live on after the conditional.",
    ...escapes("templates"),
  ),
]);

export const lists = subject("lists", "Lists", [
  againstFormat("from-one", "Counts a list's index from 1.", [
    LOOP,
    "let index = 1n; index <= count; index++",
  ]),
  againstFormat(
    "one-too-many",
    "Runs a list's index up to and including the count.",
    [LOOP, "let index = 0n; index <= count; index++"],
  ),
  againstFormat(
    "at-least-one",
    "Tests the count after each item, so that a count of 0 gives one item.",
    [LOOP, "let index = 0n; index === 0n || index < count; index++"],
  ),
  againstFormat("reversed", "Gives a list's items from last to first.", [
    LOOP,
    "let index = count - 1n; index >= 0n; index--",
  ]),
  againstFormat(
    "count-each-time",
    "Evaluates the count again before each item, when an item may have shadowed the region that it reads.",
    [LOOP, "let index = 0n; index < integer(list.count, scope); index++"],
  ),
  againstFormat(
    "count-sees-index",
    "Binds the index before it evaluates the count, so that it shadows a variable that the count uses.",
    [
      "integer(list.count, scope)",
      "integer(list.count, withVariable(list.each, 0n, scope))",
    ],
  ),
  againstFormat(
    "last-index-captured",
    "Evaluates the items after the loop, in closures that all see the last index.",
    [INDEX, "list.each, count - 1n, scope"],
  ),
  againstFormat(
    "index-is-word",
    "Binds the index as 32 bytes, where it is an integer with no width.",
    [
      INDEX,
      'list.each, hexToBytes(index.toString(16).padStart(64, "0")), scope',
    ],
  ),
  againstFormat("index-in-one-byte", "Keeps the index in a single byte.", [
    INDEX,
    "list.each, index % 256n, scope",
  ]),
  againstFormat(
    "index-escapes",
    "Writes the index into the enclosing scope, where it stays after the list.",
    [ITEM, "{ scope.variables.set(list.each, index); walk(list.is, scope); }"],
  ),
  againstFormat(
    "index-deleted",
    "Deletes the index after the list, and with it an outer variable of the same name.",
    append(ITEM, "scope.variables.delete(list.each);"),
  ),
  againstFormat(
    "index-does-not-shadow",
    "Prefers an outer variable to an index of the same name.",
    [INDEX, "list.each, scope.variables.get(list.each) ?? index, scope"],
  ),
  againstFormat(
    "shared-counter",
    "Keeps one counter for all lists, so that an inner list disturbs the outer one.",
    addToScope("counter: { index: 0n }"),
    [
      LOOP,
      "scope.counter.index = 0n; scope.counter.index < count; scope.counter.index++",
    ],
    [INDEX, "list.each, scope.counter.index, scope"],
  ),
  againstFormat(
    "stops-at-empty-item",
    "Ends a list at the first item that gives no region.",
    [
      ITEM,
      `{ const before = scope.regions.length; ${ITEM} if (scope.regions.length === before) break; }`,
    ],
  ),
]);
