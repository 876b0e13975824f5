import { since } from "../vector.ts";
import {
  bool,
  BOOLEAN,
  ENCODING,
  ID,
  noBits,
  RANGE,
  SPECIFIER,
  STRING,
  VALUE,
  wholeSource,
} from "./fields.ts";
import {
  constant,
  forms,
  inside,
  invalid,
  object,
  schema,
  under,
  valid,
  type Case,
  type Field,
} from "./write.ts";

type Fields = Record<string, Field>;

const wrapped = { type: bool };
const WRAPPER: Field = ["a wrapper", wrapped, bool];
const DEFINITION: Field = ["a definition", { name: "A" }, {}];
const BITS: Field = ["a multiple of 8", 8, 12];
const PLACES: Field = [
  "an integer up to 80, and in draft.2 at least 1",
  1,
  0,
  "0.1.0-draft.3",
];
const MEMBERS: Field = ["a list of wrappers", [wrapped], wrapped];

const known =
  (own: string, other: string) =>
  (
    kind: string,
    required: Fields,
    optional: Fields,
    ...more: (Case | Case[])[]
  ) =>
    schema(
      `type/${own}/${kind}`,
      object({
        closed: false,
        required: { kind: constant(kind, "other"), ...required },
        optional: { class: constant(own, other), ...optional },
      }),
      ...more,
    );
const elementary = known("elementary", "complex");
const complex = known("complex", "elementary");

const bits = (rest: object) => [
  valid("most-bits", "`bits` may be 256.", { ...rest, bits: 256 }),
  invalid("too-many-bits", "`bits` is at most 256.", { ...rest, bits: 264 }),
  invalid("zero-bits", "`bits` is at least 8.", { ...rest, bits: 0 }),
  invalid("hex-bits", "`bits` is a JSON integer.", { ...rest, bits: "0x08" }),
];

const members = (kind: string) => [
  valid("no-members", "The list may be empty.", { kind, contains: [] }),
  ...inside(
    "member",
    "In a member",
    (member) => ({ kind, contains: [member] }),
    object({
      closed: false,
      required: { type: SPECIFIER },
      optional: { name: STRING },
    }),
  ),
];

const parameters = { type: { kind: "tuple", contains: [] } };
const internal = { kind: "function", internal: true, contains: { parameters } };
const ofContract = (contract: unknown) => ({
  kind: "function",
  external: true,
  contains: { parameters, contract },
});
const taking = (type: unknown) => ({
  ...internal,
  contains: { parameters: { type } },
});

/** A good and a bad type of each kind. */
const kinds = (table: Record<string, [good: object, bad: object]>) =>
  forms(
    Object.fromEntries(
      Object.entries(table).map(([kind, [good, bad]]) => [
        kind,
        [
          { kind, ...good },
          { kind, ...bad },
        ],
      ]),
    ),
  );

const ELEMENTARY = kinds({
  uint: [{ bits: 8 }, {}],
  int: [{ bits: 8 }, {}],
  ufixed: [{ bits: 8, places: 1 }, { bits: 8 }],
  fixed: [{ bits: 8, places: 1 }, { bits: 8 }],
  bool: [{}, { class: "complex" }],
  bytes: [{}, { size: -1 }],
  string: [{}, { encoding: 8 }],
  address: [{}, { payable: 1 }],
  contract: [{}, { library: 1 }],
  enum: [{ values: [] }, {}],
});
const COMPLEX = kinds({
  alias: [{ contains: wrapped }, { contains: [] }],
  array: [{ contains: wrapped }, { contains: [] }],
  mapping: [
    { contains: { key: wrapped, value: wrapped } },
    { contains: wrapped },
  ],
  struct: [{ contains: [] }, { contains: wrapped }],
  tuple: [{ contains: [] }, { contains: wrapped }],
  function: [internal, { contains: { parameters } }],
});

const box = (contains: unknown) => ({
  kind: "box",
  class: "complex",
  contains,
});

/** The three shapes of `contains`, each with a good type and a bad one. */
const contents = (what: string, good: object, bad: object) => [
  ...Object.entries({
    wrapper: (type: object) => ({ type }),
    list: (type: object) => [{ type }],
    map: (type: object) => ({ first: { type } }),
  }).flatMap(([shape, holding]) => [
    valid(
      `contains-${shape}`,
      `\`contains\` may be a ${shape} of ${what}.`,
      box(holding(good)),
    ),
    invalid(
      `contains-bad-${shape}`,
      `A ${shape} in \`contains\` holds only ${what}.`,
      box(holding(bad)),
    ),
  ]),
  valid(
    "contains-reference",
    "A wrapper may hold a reference.",
    box({ type: { id: 1 } }),
  ),
  invalid(
    "contains-bad-reference",
    "A reference has only an `id`.",
    box({ type: { id: 1, extra: 1 } }),
  ),
  valid(
    "member-called-type",
    "A map may have a member called `type`.",
    box({ type: wrapped }),
  ),
  invalid(
    "contains-bare-type",
    "A contained type needs its wrapper.",
    box([bool]),
  ),
  invalid("contains-name", "A wrapper is an object.", box(["bool"])),
  invalid("contains-string", "`contains` is an object or a list.", box("bool")),
  invalid("complex-without-contains", "A complex type needs `contains`.", {
    kind: "box",
    class: "complex",
  }),
  invalid("elementary-with-contains", "An elementary type has no `contains`.", {
    ...box(wrapped),
    class: "elementary",
  }),
];

export const types = [
  schema(
    "type",
    object({
      closed: false,
      required: { kind: ["a string", "bool", 1] },
      optional: { class: ["the class of its kind", "elementary", "complex"] },
    }),
    forms({
      elementary: [{ kind: "uint", bits: 8 }, noBits],
      complex: [{ kind: "tuple", contains: [] }, { kind: "tuple" }],
    }),
    valid("own-kind", "Any other kind is allowed if it states its `class`.", {
      kind: "felt",
      class: "elementary",
    }),
    invalid(
      "own-kind-without-class",
      "Any other kind must state its `class`.",
      { kind: "felt" },
    ),
    invalid("own-class", "There are two classes.", {
      kind: "felt",
      class: "other",
    }),
    invalid("only-an-id", "A reference is not a type.", { id: 1 }),
    contents("full types", bool, noBits),
  ),
  schema(
    "type/base",
    object({
      closed: false,
      required: { kind: STRING },
      optional: {
        class: [
          "`elementary` if there is no `contains`",
          "elementary",
          "other",
        ],
      },
    }),
    valid(
      "complex-without-class",
      "A complex base type need not state its `class`.",
      { kind: "box", contains: wrapped },
    ),
    contents("base types", noBits, {}),
  ),
  schema(
    "type/reference",
    object({ closed: true, required: { id: ID } }),
    valid("string", "An id may be a string.", { id: "t_bool" }),
  ),
  schema(
    "type/specifier",
    forms({ type: [bool, noBits], reference: [{ id: 1 }, { id: null }] }),
    invalid("both", "With an `id` it is a reference, and has no other field.", {
      id: 1,
      ...bool,
    }),
    invalid("not-an-object", "It must be an object.", "bool"),
  ),
  schema(
    "type/wrapper",
    object({ closed: false, required: { type: SPECIFIER } }),
    valid("reference", "It may hold a reference.", { type: { id: 1 } }),
  ),
  schema(
    "type/definition",
    object({
      closed: false,
      required: { name: STRING },
      optional: { location: RANGE },
    }).filter(({ id }) => id !== "without-name"),
    valid("location-only", "`location` is enough.", { location: wholeSource }),
    invalid("empty", "It needs `name` or `location`.", {}),
  ),

  schema(
    "type/elementary",
    object({
      closed: false,
      required: { kind: ["an elementary kind", "bool", "tuple"] },
    }),
    invalid("contains", "An elementary type has no `contains`.", {
      ...bool,
      contains: wrapped,
    }),
    ELEMENTARY,
  ),
  ...["uint", "int"].map((kind) =>
    elementary(kind, { bits: BITS }, {}, bits({ kind })),
  ),
  ...["ufixed", "fixed"].map((kind) =>
    elementary(
      kind,
      { bits: BITS, places: PLACES },
      {},
      bits({ kind, places: 1 }),
      since(
        "0.1.0-draft.3",
        valid("no-places", "`places` may be 0.", { kind, bits: 8, places: 0 }),
      ),
      invalid("negative-places", "`places` is not negative.", {
        kind,
        bits: 8,
        places: -1,
      }),
      valid("most-places", "`places` may be 80.", {
        kind,
        bits: 8,
        places: 80,
      }),
      invalid("too-many-places", "`places` is at most 80.", {
        kind,
        bits: 8,
        places: 81,
      }),
      invalid("fraction-places", "`places` is an integer.", {
        kind,
        bits: 8,
        places: 1.5,
      }),
    ),
  ),
  elementary("bool", {}, {}),
  elementary("bytes", {}, { size: ["an unsigned integer", 32, "0x20"] }),
  elementary("string", {}, { encoding: ENCODING }),
  elementary("address", {}, { payable: BOOLEAN }),
  elementary(
    "contract",
    {},
    {
      payable: BOOLEAN,
      library: BOOLEAN,
      interface: BOOLEAN,
      definition: DEFINITION,
    },
    valid(
      "library-not-interface",
      "`library` and `interface` may both be given.",
      { kind: "contract", library: true, interface: false },
    ),
    valid("interface-not-library", "Either may be the true one.", {
      kind: "contract",
      library: false,
      interface: true,
    }),
    invalid(
      "library-and-interface",
      "`library` and `interface` are not both true.",
      { kind: "contract", library: true, interface: true },
    ),
  ),
  elementary(
    "enum",
    { values: ["a list", ["A", 1, null], "A"] },
    { definition: DEFINITION },
  ),

  schema(
    "type/complex",
    invalid("not-an-object", "It must be an object.", []),
    invalid("without-kind", "`kind` is required.", { contains: [] }),
    invalid("bad-kind", "`kind` must be a complex kind.", box([])),
    COMPLEX,
  ),
  complex("alias", { contains: WRAPPER }, { definition: DEFINITION }),
  complex("array", { contains: WRAPPER }, { count: VALUE }),
  complex(
    "mapping",
    {
      contains: [
        "a key and a value",
        { key: wrapped, value: wrapped },
        wrapped,
      ],
    },
    {},
    under(
      "contains",
      { kind: "mapping" },
      object({ closed: false, required: { key: WRAPPER, value: WRAPPER } }),
    ),
  ),
  complex(
    "struct",
    { contains: MEMBERS },
    { definition: DEFINITION },
    members("struct"),
  ),
  complex("tuple", { contains: MEMBERS }, {}, members("tuple")),
  complex(
    "function",
    {
      internal: ["`true` unless `external` is", true, false],
      contains: ["a signature", { parameters }, wrapped],
    },
    {
      external: ["`false` if `internal` is true", false, true],
      definition: DEFINITION,
    },
    valid("external", "`external: true` takes the place of `internal: true`.", {
      ...internal,
      internal: false,
      external: true,
    }),
    invalid("internal-not-boolean", "`internal` is a boolean.", {
      ...internal,
      internal: 0,
      external: true,
    }),
    invalid("external-not-boolean", "`external` is a boolean.", {
      ...internal,
      external: 0,
    }),
    under(
      "contains",
      internal,
      object({
        closed: false,
        required: { parameters: ["a wrapper", parameters, {}] },
        optional: { returns: WRAPPER },
      }),
    ),
    invalid("parameters-list", "`parameters` is not a list.", {
      ...internal,
      contains: { parameters: [] },
    }),
    valid(
      "parameters-reference",
      "The parameters may be a reference.",
      taking({ id: 1 }),
    ),
    invalid(
      "parameters-bad-reference",
      "That reference has only an `id`.",
      taking({ id: 1, extra: 1 }),
    ),
    invalid(
      "parameters-not-tuple",
      "Parameters written in place are a tuple.",
      taking(bool),
    ),
    valid(
      "contract",
      "An external function may name its contract.",
      ofContract({ type: { kind: "contract" } }),
    ),
    valid(
      "contract-reference",
      "The contract may be a reference.",
      ofContract({ type: { id: 1 } }),
    ),
    invalid(
      "contract-bad-reference",
      "That reference has only an `id`.",
      ofContract({ type: { id: 1, extra: 1 } }),
    ),
    invalid(
      "contract-unwrapped",
      "The contract needs its wrapper.",
      ofContract({ kind: "contract" }),
    ),
    invalid(
      "contract-name",
      "The contract's wrapper is an object.",
      ofContract("Vault"),
    ),
    invalid(
      "contract-contains",
      "That contract type has no `contains`.",
      ofContract({ type: { kind: "contract", contains: wrapped } }),
    ),
    invalid(
      "contract-not-contract",
      "A contract written in place is a contract type.",
      ofContract(wrapped),
    ),
  ),
];
