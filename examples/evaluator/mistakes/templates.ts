import {
  addToScope,
  againstFormat,
  againstRuling,
  append,
  prepend,
  subject,
  type Edit,
} from "./mistake.ts";

const TABLE = "new Map([...scope.templates, ...declared])";
const DECLARED = "const declared = Object.entries(pointer.templates);";
const IN = "walk(pointer.in, { ...scope, templates });";
const FIND = "scope.templates.get(pointer.template)";
const EXPECT = "for (const name of template.expect) variable(name, scope);";
const BODY = "walk(template.for, { ...scope, depth: scope.depth + 1 });";
const RENAME = "rename(scope.regions.slice(first), pointer.yields ?? {});";
const NEW_NAME = "region.name = newNames.get(region.name) ?? region.name;";
const FIND_REGION = "region.name === name";

/** The body's scope has these fields too. */
const bodySees = (fields: string): Edit => [
  "depth: scope.depth + 1",
  `depth: scope.depth + 1, ${fields}`,
];

/** Each declared template remembers the scope of its declaration as `home`. */
const CLOSURES: Edit = [
  IN,
  `for (const [name, template] of declared) templates.set(name, { ...template, home: { ...scope, templates } }); ${IN}`,
];

export const templates = subject("templates", "Templates", [
  againstFormat(
    "resources-ignored",
    "Does not look in the resources for a template.",
    ["new Map(Object.entries(input.templates))", "new Map()"],
  ),
  againstFormat(
    "resources-first",
    "Looks in the resources before the enclosing `templates`.",
    [
      FIND,
      `new Map(Object.entries(scope.input.templates)).get(pointer.template) ?? ${FIND}`,
    ],
  ),
  againstFormat(
    "outermost-first",
    "Prefers an outer `templates` collection to an inner one.",
    [
      TABLE,
      "new Map([...scope.templates, ...declared, ...[...scope.templates].filter(([name, template]) => template !== scope.input.templates[name])])",
    ],
  ),
  againstFormat(
    "only-innermost",
    "Looks in the innermost `templates` and in the resources, but not in between.",
    [TABLE, "new Map([...Object.entries(scope.input.templates), ...declared])"],
  ),
  againstFormat(
    "resources-replaced",
    "Stops looking in the resources once it is inside a `templates` collection.",
    [
      TABLE,
      "new Map([...[...scope.templates].filter(([name, template]) => template !== scope.input.templates[name]), ...declared])",
    ],
  ),
  againstFormat(
    "escape",
    "Adds templates to one shared table, where they stay after `in`.",
    append(
      DECLARED,
      "for (const [name, template] of declared) scope.templates.set(name, template);",
    ),
  ),
  againstFormat(
    "deleted",
    "Deletes templates after `in`, and with them the outer ones that they shadowed.",
    append(IN, "for (const [name] of declared) scope.templates.delete(name);"),
  ),
  againstFormat(
    "definition-cached",
    "Caches which template a name means, even where another declaration shadows it.",
    addToScope("cache: Object.create(null)"),
    [FIND, `(scope.cache[pointer.template] ??= ${FIND})`],
  ),
  againstFormat(
    "regions-cached",
    "Caches a template's regions by its name, whatever its variables are.",
    addToScope("cache: new Map()"),
    [
      BODY,
      `if (scope.cache.has(template)) scope.regions.push(...structuredClone(scope.cache.get(template))); else ${BODY} scope.cache.set(template, structuredClone(scope.regions.slice(first)));`,
    ],
  ),
  againstFormat(
    "unknown-is-empty",
    "Gives no regions for an unknown template.",
    ['fail("unknown-template", `no template ${pointer.template}`);', "return;"],
  ),
  againstFormat(
    "variables-of-declaration",
    "Prefers the variables where a template is declared to those at the reference, as a closure does.",
    CLOSURES,
    bodySees(
      "variables: new Map([...scope.variables, ...(template.home?.variables ?? [])])",
    ),
  ),
  againstFormat(
    "expect-at-declaration",
    "Checks `expect` where a template is declared, not at the reference.",
    append(
      DECLARED,
      "for (const [, { expect }] of declared) for (const name of expect) variable(name, scope);",
    ),
  ),
  againstFormat(
    "expected-zero-is-missing",
    "Tests an expected variable for truth, so that one that is 0 is missing.",
    [
      EXPECT,
      'for (const name of template.expect) if (!variable(name, scope)) fail("unknown-variable", "missing");',
    ],
  ),
  againstFormat(
    "second-use-is-recursion",
    "Guards against recursion with a set that it never clears, and so refuses a template's second use.",
    addToScope("finished: new Set()"),
    [
      BODY,
      `if (scope.finished.has(template)) fail("limit-exceeded", "recursion"); ${BODY} scope.finished.add(template);`,
    ],
  ),
  againstRuling(
    "template-scope",
    "only-expected-variables",
    "Gives a template's body only the variables that it expects.",
    bodySees(
      "variables: new Map(template.expect.map((name) => [name, variable(name, scope)]))",
    ),
  ),
  againstRuling(
    "template-scope",
    "no-outer-regions",
    "Does not let a template's body name the regions before the reference.",
    bodySees("first"),
    ["scope.regions.findLast(", "scope.regions.slice(scope.first).findLast("],
  ),
  againstRuling(
    "missing-expect",
    "expect-unchecked",
    "Does not check `expect`, so that a missing variable shows only if it is used.",
    [EXPECT, ""],
  ),
  againstRuling(
    "template-lookup",
    "found-from-declaration",
    "Looks up the templates that a body names from where the body is declared.",
    CLOSURES,
    bodySees(
      "templates: template.home?.templates ?? new Map(Object.entries(scope.input.templates))",
    ),
  ),
  againstRuling(
    "recursion",
    "no-recursion",
    "Refuses a template that refers to itself.",
    prepend(
      EXPECT,
      'if (scope.open?.includes(template)) fail("limit-exceeded", "recursion");',
    ),
    bodySees("open: [...(scope.open ?? []), template]"),
  ),
]);

export const renames = subject("yields", "Renaming with yields", [
  againstFormat(
    "backwards",
    "Reads `yields` as a map from the new name to the old.",
    [
      "(Object.entries(yields))",
      "(Object.entries(yields).map(([from, to]) => [to, from]))",
    ],
  ),
  againstFormat(
    "others-dropped",
    "Drops the regions that `yields` does not list.",
    prepend(
      RENAME,
      "if (pointer.yields) scope.regions.push(...scope.regions.splice(first).filter(({ name }) => Object.hasOwn(pointer.yields, name)));",
    ),
  ),
  againstFormat(
    "others-unnamed",
    "Takes away the names that `yields` does not list.",
    [
      NEW_NAME,
      "if (newNames.size > 0) region.name = newNames.get(region.name);",
    ],
  ),
  againstFormat(
    "one-after-another",
    "Applies the renames one after another, so that a swap undoes itself.",
    [
      NEW_NAME,
      "for (const [from, to] of newNames) if (region.name === from) region.name = to;",
    ],
  ),
  againstFormat(
    "one-region-only",
    "Renames only the latest region of each name.",
    [
      "for (const region of regions)\n",
      "for (const region of new Map(regions.map((each) => [each.name, each])).values())\n",
    ],
  ),
  againstFormat(
    "earlier-regions",
    "Renames the regions from before the reference too.",
    ["scope.regions.slice(first)", "scope.regions"],
  ),
  againstFormat(
    "later-regions",
    "Keeps the renames in force after the reference.",
    addToScope("renames: new Map()"),
    append(
      RENAME,
      "for (const entry of Object.entries(pointer.yields ?? {})) scope.renames.set(...entry);",
    ),
    [
      "push({ name,",
      "push({ name: (scope.depth === 0 && scope.renames.get(name)) || name,",
    ],
  ),
  againstFormat(
    "too-early",
    "Renames each region as it is produced, so that the body cannot find it by its own name.",
    bodySees("yields: pointer.yields"),
    [
      "length, start, bytes });",
      "length, start, bytes, knownAs: new Map(Object.entries(scope.yields ?? {})).get(name), depth: scope.depth });",
    ],
    [
      FIND_REGION,
      "((region.depth === scope.depth && region.knownAs) || region.name) === name",
    ],
  ),
  againstFormat(
    "do-not-compose",
    "Renames a region only once, so that an outer `yields` does not see an inner one's result.",
    [
      NEW_NAME,
      "if (!region.renamed && newNames.has(region.name)) Object.assign(region, { name: newNames.get(region.name), renamed: true });",
    ],
  ),
  againstFormat(
    "outer-sees-original",
    "Applies an outer `yields` to the name that a region had before an inner one renamed it.",
    [
      NEW_NAME,
      "{ region.original ??= region.name; region.name = newNames.get(region.original) ?? newNames.get(region.name) ?? region.name; }",
    ],
  ),
  againstFormat(
    "unused-fails",
    "Fails when `yields` lists a name that the template did not produce.",
    prepend(
      "for (const region of regions)\n",
      'for (const old of newNames.keys()) if (!regions.some(({ name }) => name === old)) fail("unknown-region", "not produced");',
    ),
  ),
  againstFormat(
    "inherited-names",
    "Looks a name up in `yields` as in any JavaScript object, where `constructor` always exists.",
    ["newNames.get(region.name) ??", "yields[region.name]?.toString() ??"],
  ),
  againstRuling(
    "old-names",
    "old-name-stays",
    "Lets a renamed region keep its old name too.",
    [NEW_NAME, `{ (region.old ??= []).push(region.name); ${NEW_NAME} }`],
    [FIND_REGION, `${FIND_REGION} || region.old?.includes(name)`],
  ),
  againstRuling(
    "old-names",
    "old-name-deleted",
    "Deletes the old name, and with it an earlier region of that name.",
    append(
      RENAME,
      "for (const region of scope.regions.slice(0, first)) if (Object.hasOwn(pointer.yields ?? {}, region.name)) region.deleted = true;",
    ),
    [FIND_REGION, `${FIND_REGION} && !region.deleted`],
  ),
  againstRuling(
    "latest-region",
    "only-in-result",
    "Renames the regions of the result, but does not let an expression use the new name.",
    [NEW_NAME, `{ region.renamed ||= newNames.has(region.name); ${NEW_NAME} }`],
    [FIND_REGION, `${FIND_REGION} && !region.renamed`],
  ),
]);
