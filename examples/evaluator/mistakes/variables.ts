import {
  addToScope,
  againstFormat,
  append,
  beforeDraft3,
  prepend,
  sinceDraft3,
  subject,
  type Edit,
} from "./mistake.ts";

const MEMBERS = "Object.entries(pointer.define)";
const WAITING = `const waiting = new Map(${MEMBERS});`;
const VALUE = "evaluate(waiting.get(name)!, scope)";
const BODY = "walk(pointer.in, scope);";
const IN_ORDER = 'if (version === "0.1.0-draft.2") return name;';
const USED = "namesIn(expression).filter((used) => used !== name)";
const NO_NAMES = 'if (operator === "~read" || operator[0] === ".") return [];';
const OPERANDS = "[operand].flat().flatMap(namesIn)";
const CYCLE =
  'fail("circular-reference", "the members of a define form a cycle");';
const UNKNOWN = 'fail("unknown-variable", `no variable ${name}`)';

const KEEP_OUTER = append(WAITING, "const outer = scope;");
const ALWAYS_IN_ORDER: Edit = [IN_ORDER, "return name;"];

export const variables = subject("variables", "Variables", [
  againstFormat(
    "escape",
    "Writes a `define` into the enclosing scope, where its variables stay after `in`.",
    [
      `scope = withVariable(name, ${VALUE}, scope);`,
      `scope.variables.set(name, ${VALUE});`,
    ],
  ),
  againstFormat(
    "deleted",
    "Deletes the variables after `in`, and with them the outer variables that they shadowed.",
    KEEP_OUTER,
    append(
      BODY,
      "for (const name in pointer.define) outer.variables.delete(name);",
    ),
  ),
  againstFormat(
    "do-not-shadow",
    "Prefers an outer variable to an inner one of the same name.",
    [VALUE, `scope.variables.get(name) ?? ${VALUE}`],
  ),
  againstFormat(
    "replace-outer",
    "Gives `in` only the variables of its own `define`.",
    [
      BODY,
      "walk(pointer.in, { ...scope, variables: new Map([...scope.variables].filter(([name]) => Object.hasOwn(pointer.define, name))) });",
    ],
  ),
  againstFormat(
    "zero-is-unknown",
    "Tests a variable for truth, so that one that is 0 is unknown.",
    ["variables.get(name) ?? fail", "variables.get(name) || fail"],
  ),
  againstFormat(
    "zero-does-not-shadow",
    "Looks in the outer scope when the inner variable is 0, as `inner or outer` does.",
    [
      ".set(name, value) }",
      ".set(name, value || (scope.variables.get(name) ?? value)) }",
    ],
  ),
  againstFormat(
    "unknown-is-zero",
    "Gives 0 for an unknown variable, as a Go map does.",
    [UNKNOWN, "0n"],
  ),
  againstFormat(
    "inherited-names",
    "Keeps variables in a JavaScript object, where `constructor` always exists.",
    [UNKNOWN, `(name in {} ? 0n : ${UNKNOWN})`],
  ),
  againstFormat(
    "ignores-case",
    "Compares the names of variables without regard to case.",
    ["variables.get(name) ??", "variables.get(name.toLowerCase()) ??"],
    [".set(name, value) }", ".set(name.toLowerCase(), value) }"],
  ),
  againstFormat(
    "lose-width",
    "Stores every variable as an integer, so that bytes lose their width.",
    [VALUE, "integer(waiting.get(name), scope)"],
  ),
  againstFormat("gain-width", "Stores an integer variable as 32 bytes.", [
    VALUE,
    `typeof ${VALUE} === "bigint" ? resize(32n, waiting.get(name), scope) : ${VALUE}`,
  ]),
  againstFormat(
    "late-regions",
    "Evaluates a variable where it is used, when its `~read` may find a newer region.",
    [
      VALUE,
      `Object.assign((regions) => evaluate(pointer.define[name], { ...here, regions }), { checked: ${VALUE} })`,
    ],
    prepend("scope = withVariable(name,", "const here = scope;"),
    [
      "{ variables }: Scope): Value {",
      '{ variables, regions }: Scope): Value { if (typeof variables.get(name) === "function") return variables.get(name)(regions);',
    ],
  ),
  againstFormat(
    "late-variables",
    "Substitutes a variable's expression where it is used, so that an inner `define` changes its value.",
    [
      VALUE,
      `Object.assign((used) => evaluate(pointer.define[name], { ...here, variables: new Map([...used].map(([key, value]) => [key, key in pointer.define ? here.variables.get(key) : value])) }), { checked: ${VALUE} })`,
    ],
    prepend(
      "scope = withVariable(name,",
      "const here = { ...scope, regions: [...scope.regions] };",
    ),
    [
      "{ variables }: Scope): Value {",
      '{ variables }: Scope): Value { if (typeof variables.get(name) === "function") return variables.get(name)(variables);',
    ],
  ),
  againstFormat(
    "cached",
    "Caches a member's value, and reuses it when the same `define` runs for the next item of a list.",
    addToScope("cache: new Map()"),
    append(
      WAITING,
      "if (!scope.cache.has(pointer)) scope.cache.set(pointer, Object.create(null));",
    ),
    [VALUE, `(scope.cache.get(pointer)[name] ??= ${VALUE})`],
  ),
  againstFormat(
    "all-at-once",
    "Evaluates every member in the outer scope, so that none can use another.",
    KEEP_OUTER,
    [VALUE, "evaluate(waiting.get(name), outer)"],
  ),
  againstFormat(
    "own-name-is-cycle",
    "Reports a cycle when a member uses its own name, which means the outer variable.",
    prepend(
      "scope = withVariable(name,",
      `if (namesIn(waiting.get(name)).includes(name)) ${CYCLE}`,
    ),
  ),
  againstFormat(
    "alphabetical",
    "Evaluates members in alphabetical order, as they come out of a sorted map such as `serde_json`'s.",
    [MEMBERS, `${MEMBERS}.sort(([a], [b]) => (a < b ? -1 : 1))`],
    ALWAYS_IN_ORDER,
  ),
  againstFormat(
    "map-order",
    "Evaluates members in the order of a Go map, which may start at any of them.",
    append(
      WAITING,
      "const [[first, expression] = []] = waiting; if (waiting.size > 2) { waiting.delete(first); waiting.set(first, expression); }",
    ),
    ALWAYS_IN_ORDER,
  ),
  beforeDraft3(
    againstFormat(
      "any-order",
      "Lets a member use a later member, as draft.3 does.",
      [IN_ORDER, ""],
    ),
  ),
  beforeDraft3(
    againstFormat(
      "later-member-as-fallback",
      "Lets a member use a later member when there is no outer variable of that name.",
      [
        "nextMember(waiting, scope.input.version)",
        "nextMember(waiting, scope.input.version, scope)",
      ],
      ["version: string) {", "version: string, scope) {"],
      [IN_ORDER, ""],
      ["waiting.has(used)", "waiting.has(used) && !scope.variables.has(used)"],
    ),
  ),
  sinceDraft3(
    againstFormat(
      "written-order",
      "Evaluates members in the order in which they are written, as draft.2 does.",
      ALWAYS_IN_ORDER,
    ),
  ),
  sinceDraft3(
    againstFormat(
      "outer-before-later-member",
      "Waits for a later member only when there is no outer variable of that name.",
      [
        "nextMember(waiting, scope.input.version)",
        "nextMember(waiting, scope.input.version, scope)",
      ],
      ["version: string) {", "version: string, scope) {"],
      ["waiting.has(used)", "waiting.has(used) && !scope.variables.has(used)"],
    ),
  ),
  sinceDraft3(
    againstFormat(
      "two-passes",
      "Puts off the members that use other members to a second pass, and then takes them as written.",
      [MEMBERS, `${MEMBERS}.sort((a, b) => waits(a) - waits(b))`],
      prepend(
        "const waiting = new Map(",
        "const waits = ([name, expression]) => namesIn(expression).some((used) => used !== name && used in pointer.define);",
      ),
      ALWAYS_IN_ORDER,
    ),
  ),
  sinceDraft3(
    againstFormat(
      "shallow-dependencies",
      "Looks for the members that an expression uses in its operands, but no deeper.",
      [OPERANDS, '[operand].flat().filter((each) => typeof each === "string")'],
    ),
  ),
  sinceDraft3(
    againstFormat(
      "resize-dependencies",
      "Looks for the members that an expression uses only in lists of operands, and so misses those in a resize.",
      [OPERANDS, "Array.isArray(operand) ? operand.flatMap(namesIn) : []"],
    ),
  ),
  sinceDraft3(
    againstFormat(
      "region-as-dependency",
      "Takes the region name in a `~read` or a lookup for the use of a member, and finds a cycle that is not there.",
      [NO_NAMES, ""],
    ),
  ),
  sinceDraft3(
    againstFormat(
      "cycle-uses-outer",
      "Breaks a cycle of members by using the outer variables.",
      [CYCLE, "return [...waiting.keys()][0];"],
    ),
  ),
  sinceDraft3(
    againstFormat(
      "unused-cycle",
      "Evaluates members only on demand, and so accepts a cycle that nothing uses.",
      prepend(
        "const name = nextMember(",
        `if (scope.input.version !== "0.1.0-draft.2" && [...waiting].every(([name, expression]) => ${USED}.some((used) => waiting.has(used)) && !JSON.stringify(pointer.in).includes(JSON.stringify(name)))) break;`,
      ),
    ),
  ),
]);
