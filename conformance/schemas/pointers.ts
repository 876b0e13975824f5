import { before, since } from "../vector.ts";
import {
  EXPRESSION,
  IDENTIFIER,
  noSlot,
  POINTER,
  STRING,
  template,
  top,
} from "./fields.ts";
import {
  constant,
  forms,
  invalid,
  object,
  schema,
  under,
  valid,
  type Case,
} from "./write.ts";

const SEGMENTS = ["stack", "storage", "transient"];
const SLICES = ["memory", "calldata", "returndata", "code"];
const SLICE = { offset: EXPRESSION, length: EXPRESSION };
const sinceDraft3 = (cases: Case[]): Case[] =>
  cases.map((each) => since("0.1.0-draft.3", each));
const list = { count: 1, each: "i", is: top };

const operator = (key: string, what: string, good: unknown, bad: unknown) => {
  const id = key.slice(1);
  return [
    valid(id, `\`${key}\` takes ${what}.`, { [key]: good }),
    invalid(`${id}-bad-operand`, `\`${key}\` takes only ${what}.`, {
      [key]: bad,
    }),
  ];
};

const expression = schema(
  "pointer/expression",
  forms({
    integer: [0, -1],
    hex: ["0x1", "0x"],
    variable: ["a", "a b"],
    constant: ["~wordsize", "~this"],
  }),
  valid("dollar-variable", "`$wordsize` is a variable.", "$wordsize"),
  invalid("fraction", "A number is an integer.", 1.5),
  invalid(
    "decimal-string",
    "A string of digits is neither hex nor a name.",
    "12",
  ),
  invalid("list", "A list is no expression.", [1]),
  invalid("no-key", "An object has a key.", {}),
  invalid("two-keys", "An object has only one key.", {
    "~sum": [],
    "~product": [],
  }),
  invalid("unknown-operator", "There are no other operators.", {
    "~power": [2, 8],
  }),
  invalid("dollar-operator", "Operators start with `~`.", { $sum: [1, 2] }),
  invalid("unknown-property", "There are no other properties to look up.", {
    ".name": "a",
  }),
  ["sum", "product", "concat", "keccak256"].flatMap((name) => [
    ...operator(`~${name}`, "expressions", ["0x01", "a", "0x02"], [-1]),
    valid(`${name}-empty`, `\`~${name}\` may have no operands.`, {
      [`~${name}`]: [],
    }),
    invalid(`${name}-no-list`, `\`~${name}\` takes a list.`, {
      [`~${name}`]: "0x01",
    }),
  ]),
  ["difference", "quotient", "remainder"].flatMap((name) => [
    ...operator(`~${name}`, "expressions", [4, "a"], [4, -1]),
    invalid(`${name}-one`, `\`~${name}\` takes no fewer than two operands.`, {
      [`~${name}`]: [1],
    }),
    invalid(`${name}-three`, `\`~${name}\` takes no more than two operands.`, {
      [`~${name}`]: [3, 2, 1],
    }),
    invalid(`${name}-no-list`, `\`~${name}\` takes a list.`, {
      [`~${name}`]: 1,
    }),
  ]),
  [".slot", ".offset", ".length", "~read"].flatMap((key) =>
    operator(key, "a region's name", "a", "1a"),
  ),
  valid("this", "`~this` stands for a region's name.", { ".length": "~this" }),
  invalid("other-term", "No other term does.", { ".length": "~wordsize" }),
  ["~wordsized", "~sized1", "~sized100"].flatMap((key) =>
    operator(key, "one expression", 1, [1]),
  ),
  invalid("sized0", "A size is at least 1.", { "~sized0": 1 }),
  invalid("sized01", "A size has no leading zero.", { "~sized01": 1 }),
  invalid("sized", "`~sized` needs a size.", { "~sized": 1 }),
);

export const pointers = [
  schema(
    "pointer",
    forms({
      region: [top, noSlot],
      collection: [{ group: [top] }, { group: [] }],
    }),
    invalid("both", "With a `location` it is a region, and no collection.", {
      ...top,
      group: [top],
    }),
    invalid("empty", "It is a region or a collection.", {}),
    invalid("not-an-object", "It must be an object.", [top]),
  ),
  schema(
    "pointer/identifier",
    valid("word", "Letters and digits make an identifier.", "Slot2"),
    ...Object.entries({ dollar: "$", underscore: "_", hyphen: "-" }).map(
      ([id, sign]) =>
        valid(id, `\`${sign}\` may stand anywhere.`, `${sign}a1${sign}`),
    ),
    invalid("empty", "It is not empty.", ""),
    invalid("digit-first", "It does not start with a digit.", "2a"),
    invalid("term", "It does not start with `~`.", "~this"),
    invalid("dot", "It has no dots.", "a.b"),
    invalid("not-ascii", "Its letters are ASCII.", "é"),
    invalid("number", "It is a string.", 1),
  ),
  schema(
    "pointer/region",
    invalid("not-an-object", "It must be an object.", []),
    invalid("without-location", "`location` is required.", { slot: 0 }),
    before(
      "0.1.0-draft.3",
      invalid("bad-location", "There are seven locations.", {
        location: "virtual",
        offset: 0,
        length: 1,
      }),
    ),
    before(
      "0.1.0-draft.3",
      invalid("no-virtual", "No region is computed.", {
        location: "virtual",
        expression: "0x01",
      }),
    ),
    invalid("other-location", "A location is one of those listed.", {
      location: "heap",
      offset: 0,
      length: 1,
    }),
    sinceDraft3(
      forms({
        virtual: [
          { location: "virtual", expression: "0x01" },
          { location: "virtual", offset: 0, length: 1 },
        ],
      }),
    ),
    SEGMENTS.flatMap((location) =>
      forms({
        [location]: [
          { location, slot: 0 },
          { location, offset: 0, length: 1 },
        ],
      }),
    ),
    SLICES.flatMap((location) =>
      forms({
        [location]: [
          { location, offset: 0, length: 1 },
          { location, slot: 0 },
        ],
      }),
    ),
  ),
  schema(
    "pointer/region/base",
    object({
      closed: false,
      required: { location: STRING },
      optional: { name: IDENTIFIER },
    }),
  ),
  ...SEGMENTS.map((location) =>
    schema(
      `pointer/region/${location}`,
      object({
        closed: true,
        required: { location: constant(location, "memory"), slot: EXPRESSION },
        optional: { name: IDENTIFIER, ...SLICE },
      }),
    ),
  ),
  ...SLICES.map((location) =>
    schema(
      `pointer/region/${location}`,
      object({
        closed: true,
        required: { location: constant(location, "stack"), ...SLICE },
        optional: { name: IDENTIFIER },
      }),
      invalid("slot", "A slice has no `slot`.", {
        location,
        slot: 0,
        offset: 0,
        length: 1,
      }),
    ),
  ),
  schema(
    "pointer/region/virtual",
    sinceDraft3([
      ...object({
        closed: true,
        required: {
          location: constant("virtual", "memory"),
          expression: EXPRESSION,
        },
        optional: { name: IDENTIFIER, ...SLICE },
      }),
      invalid("slot", "A fragment has no `slot`.", {
        location: "virtual",
        expression: "0x01",
        slot: 0,
      }),
    ]),
  ),
  schema(
    "pointer/scheme/fragment",
    sinceDraft3(
      object({
        closed: false,
        required: { expression: EXPRESSION },
        optional: SLICE,
      }),
    ),
  ),
  schema("pointer/scheme/slice", object({ closed: false, required: SLICE })),
  schema(
    "pointer/scheme/segment",
    object({ closed: false, required: { slot: EXPRESSION }, optional: SLICE }),
    valid(
      "past-the-slot",
      "`offset` and `length` may pass the end of the slot.",
      { slot: 0, offset: 40, length: 100 },
    ),
  ),
  schema(
    "pointer/collection",
    forms({
      group: [{ group: [top] }, { group: [] }],
      list: [{ list }, { list: {} }],
      conditional: [{ if: 1, then: top }, { if: 1 }],
      scope: [{ define: { a: 1 }, in: top }, { define: { a: 1 } }],
      reference: [{ template: "t" }, { template: 1 }],
      templates: [
        { templates: { t: template }, in: top },
        { templates: { t: template } },
      ],
    }),
    invalid("two-forms", "It has only one form.", { group: [top], list }),
    invalid("region", "A region is no collection.", top),
    invalid("not-an-object", "It must be an object.", [top]),
  ),
  schema(
    "pointer/collection/group",
    object({
      closed: true,
      required: { group: ["a list of pointers", [top], [top, noSlot]] },
    }),
    invalid("empty", "A group has at least one member.", { group: [] }),
    invalid("no-list", "Even one member goes in a list.", { group: top }),
  ),
  schema(
    "pointer/collection/list",
    object({ closed: true, required: { list: ["an object", list, [top]] } }),
    under(
      "list",
      {},
      object({
        closed: true,
        required: { count: EXPRESSION, each: IDENTIFIER, is: POINTER },
      }),
    ),
  ),
  schema(
    "pointer/collection/conditional",
    object({
      closed: true,
      required: { if: EXPRESSION, then: POINTER },
      optional: { else: POINTER },
    }),
  ),
  schema(
    "pointer/collection/scope",
    object({
      closed: true,
      required: {
        define: ["a map of expressions", { a: 1 }, { a: -1 }],
        in: POINTER,
      },
    }),
    invalid("variable-name", "A variable's name is an identifier.", {
      define: { "1a": 1 },
      in: top,
    }),
    invalid("define-list", "`define` is not a list.", { define: [], in: top }),
  ),
  schema(
    "pointer/collection/reference",
    object({
      closed: true,
      required: { template: IDENTIFIER },
      optional: { yields: ["a map of identifiers", { a: "b" }, { a: "1b" }] },
    }),
    invalid("old-name", "An old name is an identifier.", {
      template: "t",
      yields: { "1a": "b" },
    }),
    invalid("yields-list", "`yields` is not a list.", {
      template: "t",
      yields: [],
    }),
  ),
  schema(
    "pointer/collection/templates",
    object({
      closed: true,
      required: {
        templates: ["a map of templates", { t: template }, { t: top }],
        in: POINTER,
      },
    }),
    invalid("template-name", "A template's name is an identifier.", {
      templates: { "1t": template },
      in: top,
    }),
    invalid("templates-list", "`templates` is not a list.", {
      templates: [],
      in: top,
    }),
  ),
  schema(
    "pointer/template",
    object({
      closed: true,
      required: {
        expect: ["a list of identifiers", ["a"], ["1a"]],
        for: POINTER,
      },
    }),
    valid("expects-nothing", "`expect` may be empty.", template),
    invalid("no-list", "Even one name goes in a list.", {
      expect: "a",
      for: top,
    }),
  ),
  expression,
];
