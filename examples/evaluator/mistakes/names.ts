import {
  addToScope,
  againstFormat,
  againstRuling,
  prepend,
  subject,
  unguarded,
  type Edit,
} from "./mistake.ts";

const FIND = "scope.regions.findLast((region) => region.name === name)";
const READ =
  'if (operator === "~read") return findRegion(operand, scope).bytes;';
const PROPERTY = "const value = findRegion(name, scope)[field as Field];";
const OWN =
  'if (name === "~this" && scope.self) return ownField(field as Field, scope);';
const PUSH = "length, start, bytes });";
const CYCLE = 'fail("circular-reference", `${name} needs itself`);';
const KEEP_POINTER: Edit = [PUSH, "length, start, bytes, pointer });"];

const property = (code: string): Edit => [
  PROPERTY,
  `const region = findRegion(name, scope); const value = ${code};`,
];

/** Once `call` returns, no expression can name the regions that it produced. */
const forgetsAfter = (call: string): Edit[] => [
  [
    call,
    `{ const first = scope.regions.length; ${call} for (const region of scope.regions.slice(first)) region.ended = true; }`,
  ],
  [
    FIND,
    "scope.regions.findLast((region) => region.name === name && !region.ended)",
  ],
];

export const names = subject("names", "Finding a region by name", [
  againstFormat(
    "first-wins",
    "Takes the first region of a name, not the latest.",
    ["regions.findLast(", "regions.find("],
  ),
  againstFormat(
    "read-cached",
    "Caches what `~read` gives by the region's name, even after another region has taken that name.",
    addToScope("cache: new Map()"),
    [
      READ,
      'if (operator === "~read") { if (!scope.cache.has(operand)) scope.cache.set(operand, findRegion(operand, scope).bytes); return scope.cache.get(operand); }',
    ],
  ),
  againstFormat(
    "lookup-cached",
    "Caches `.slot`, `.offset` and `.length` by the region's name.",
    addToScope("cache: new Map()"),
    [
      PROPERTY,
      "if (!scope.cache.has(name)) scope.cache.set(name, findRegion(name, scope)); const value = scope.cache.get(name)[field];",
    ],
  ),
  againstFormat(
    "only-siblings",
    "Looks for a name only in the innermost group.",
    prepend(
      "for (const member of group)",
      "scope = { ...scope, first: scope.regions.length };",
    ),
    [
      FIND,
      "scope.regions.slice(scope.first).findLast((region) => region.name === name)",
    ],
  ),
  againstFormat(
    "outer-wins",
    "Searches the enclosing groups before a region's own siblings.",
    prepend(
      "for (const member of group)",
      "scope = { ...scope, first: scope.regions.length };",
    ),
    [
      FIND,
      `scope.regions.slice(0, scope.first).findLast((region) => region.name === name) ?? ${FIND}`,
    ],
  ),
  againstFormat(
    "own-name-is-self",
    "Records a region's name before it evaluates its fields, so that the name no longer means the earlier region.",
    prepend(
      "const region = scope.regions.findLast",
      'if (name === scope.self?.pointer.name) fail("circular-reference", "it needs itself");',
    ),
  ),
  againstFormat("ignores-case", "Compares names without regard to case.", [
    "region.name === name",
    "region.name?.toLowerCase() === name.toLowerCase()",
  ]),
  againstFormat(
    "variable-shadows-region",
    "Keeps variables and regions in one table, so that a variable shadows a region.",
    prepend(
      READ,
      'if (operator === "~read" && scope.variables.has(operand)) return scope.variables.get(operand);',
    ),
  ),
  againstFormat(
    "region-shadows-variable",
    "Lets a bare name mean a region's bytes.",
    [
      "return variable(text, scope);",
      "return scope.regions.findLast(({ name }) => name === text)?.bytes ?? variable(text, scope);",
    ],
  ),
  againstFormat(
    "unknown-is-empty",
    "Takes an unknown name for an empty region, as a Go map gives a zero value.",
    [
      'fail("unknown-region", `no earlier region ${name}`)',
      "{ slot: 0n, offset: 0n, length: 0n, bytes: new Uint8Array() }",
    ],
  ),
  againstFormat(
    "lookup-evaluated-again",
    "Keeps a region's expressions, and evaluates them again with the variables of the place that looks them up.",
    KEEP_POINTER,
    property(
      'typeof region.pointer[field] === "string" ? integer(region.pointer[field], scope) : region[field]',
    ),
  ),
  againstFormat(
    "no-default-offset",
    "Fails to look up an `offset` that was left out.",
    KEEP_POINTER,
    property(
      'field === "offset" && !(field in region.pointer) ? undefined : region[field]',
    ),
  ),
  againstFormat(
    "no-default-length",
    "Fails to look up a `length` that was left out.",
    KEEP_POINTER,
    property(
      'field === "length" && !(field in region.pointer) ? undefined : region[field]',
    ),
  ),
  againstFormat(
    "default-length-is-word",
    "Gives 32 for the lookup of a `length` that was left out, whatever the offset.",
    KEEP_POINTER,
    property(
      'field === "length" && !(field in region.pointer) ? 32n : region[field]',
    ),
  ),
  againstFormat(
    "zero-is-missing",
    "Tests a looked-up value for truth, and so fails on 0.",
    ["return value ?? fail(", "return value || fail("],
  ),
  againstFormat(
    "lookup-is-bytes",
    "Gives bytes from a lookup when the field was written as bytes.",
    KEEP_POINTER,
    property(
      "/^0x(..)+$/.test(region.pointer[field]) ? term(region.pointer[field], scope) : region[field]",
    ),
  ),
  againstRuling(
    "lookups",
    "slot-after-carry",
    "Gives `.slot` after the offset has carried.",
    property(
      'field === "slot" && region.slot !== undefined ? region.slot + region.offset / 32n : region[field]',
    ),
  ),
  againstRuling(
    "lookups",
    "offset-after-carry",
    "Gives `.offset` after it has carried.",
    property(
      'field === "offset" && region.slot !== undefined ? region.offset % 32n : region[field]',
    ),
  ),
  againstRuling(
    "lookups",
    "slot-after-wrap",
    "Gives `.slot` after it has wrapped at 2^256.",
    property(
      'field === "slot" && region.slot !== undefined ? region.slot % SLOT_COUNT : region[field]',
    ),
  ),
  againstRuling(
    "lookups",
    "slot-after-move",
    "Gives the `.slot` of a stack region after the stack has moved, so that a region placed by it moves twice.",
    property(
      'field === "slot" && region.location === "stack" ? region.start / 32n - region.offset / 32n : region[field]',
    ),
  ),
  againstRuling(
    "slot-of-slice",
    "slot-of-slice",
    "Gives 0 for the `.slot` of a region that has none.",
    property("region[field] ?? 0n"),
  ),
  againstRuling(
    "latest-region",
    "end-with-group",
    "Forgets the names in a group when it ends.",
    ...forgetsAfter("for (const member of group) walk(member, scope);"),
  ),
  againstRuling(
    "latest-region",
    "end-with-then",
    "Forgets the names in `then` when the conditional ends.",
    ...forgetsAfter("walk(pointer.then, scope);"),
  ),
  againstRuling(
    "latest-region",
    "end-with-else",
    "Forgets the names in `else` when the conditional ends.",
    ...forgetsAfter("walk(pointer.else, scope);"),
  ),
  againstRuling(
    "latest-region",
    "end-with-item",
    "Forgets the names in a list's item before the next item.",
    ...forgetsAfter("walk(list.is, withVariable(list.each, index, scope));"),
  ),
  againstRuling(
    "latest-region",
    "end-with-list",
    "Forgets the names in a list when it ends.",
    ...forgetsAfter(
      "for (let index = 0n; index < count; index++)\n    walk(list.is, withVariable(list.each, index, scope));",
    ),
  ),
  againstRuling(
    "latest-region",
    "end-with-define",
    "Keeps names with the variables, and so forgets them when a `define` ends.",
    ...forgetsAfter("walk(pointer.in, scope);"),
  ),
  againstRuling(
    "latest-region",
    "end-with-templates",
    "Forgets the names inside a `templates` collection when it ends.",
    ...forgetsAfter("walk(pointer.in, { ...scope, templates });"),
  ),
  againstRuling(
    "latest-region",
    "end-with-reference",
    "Forgets the names that a template produced when its reference ends.",
    ...forgetsAfter(
      "walk(template.for, { ...scope, depth: scope.depth + 1 });",
    ),
  ),
]);

export const self = subject("this", "A region that refers to itself", [
  againstFormat(
    "dollar-this",
    "Still takes `$this` for the region being defined, although it is now an ordinary name.",
    prepend(OWN, 'if (name === "$this") name = "~this";'),
  ),
  againstFormat(
    "is-previous-region",
    "Looks `~this` up in the latest finished region, if there is one.",
    prepend(
      OWN,
      'if (name === "~this" && scope.regions.length > 0) return scope.regions.at(-1)[field] ?? 0n;',
    ),
  ),
  againstFormat(
    "fixed-order",
    "Evaluates `slot`, `offset` and `length` in that order, and lets a field use only those before it.",
    [
      'const slot = "slot" in pointer ?',
      'scope.self.pending = ["slot", "offset", "length"]; const slot = "slot" in pointer ?',
    ],
    prepend(
      'const offset = field("offset", pointer, scope);\n  const length',
      "scope.self.pending.shift();",
    ),
    prepend(
      'const length = field("length", pointer, scope);',
      "scope.self.pending.shift();",
    ),
  ),
  againstFormat(
    "written-order",
    "Lets a field use only the fields that are written before it.",
    [
      "return integer(written, scope);",
      "return integer(written, { ...scope, within: name });",
    ],
    prepend(
      "if (pending.includes(name))",
      'const keys = Object.keys(pointer); if (keys.indexOf(name) > keys.indexOf(scope.within)) fail("circular-reference", "not known yet");',
    ),
  ),
  againstFormat(
    "no-defaults",
    "Fails to look up a field of `~this` that was left out.",
    prepend(
      "if (pending.includes(name))",
      'if (!(name in pointer)) fail("no-such-property", "not written");',
    ),
  ),
  againstFormat(
    "second-use-is-cycle",
    "Never takes a field off the list of those being evaluated, so that its second use looks like a cycle.",
    prepend(
      "const self = { pointer, pending: [...pending, name] };",
      "pending.push(name);",
    ),
  ),
  againstFormat(
    "cycle-is-zero",
    "Gives 0 for a field that is still being evaluated, and so never reports a cycle.",
    [CYCLE, "return 0n;"],
  ),
  againstFormat(
    "cached-across-regions",
    "Caches the fields of `~this` under that name, and reuses them in the next region.",
    addToScope("cache: {}"),
    [
      OWN,
      'if (name === "~this" && scope.self) return (scope.cache[field] ??= ownField(field, scope));',
    ],
  ),
  unguarded(
    againstFormat(
      "cycle-overflows",
      "Does not look for cycles, and overflows its own call stack.",
      ["if (pending.includes(name))", "if (false)"],
      ["[...pending, name]", "pending"],
    ),
  ),
  againstRuling(
    "read-this",
    "read-is-empty",
    "Gives no bytes for a `~read` of `~this`, since the region has none yet.",
    [
      'fail("circular-reference", "a region cannot read itself");',
      "return { bytes: new Uint8Array() };",
    ],
  ),
  againstRuling(
    "slot-of-slice",
    "slot-of-slice",
    "Gives 0 for the `.slot` of `~this` in a region that has none.",
    ['fail("no-such-property", "this region has no slot");', "return 0n;"],
  ),
]);
