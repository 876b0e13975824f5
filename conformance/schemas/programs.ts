import {
  CONTEXT,
  LABEL,
  noSlot,
  POINTER,
  RANGE,
  REFERENCE,
  SPECIFIER,
  stampOf,
  STRING,
  top,
  TRUE,
  VALUE,
  wholeSource,
} from "./fields.ts";
import {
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

const program = {
  contract: { definition: wholeSource },
  environment: "call",
  instructions: [],
};
const IDENTITY = { identifier: LABEL, declaration: RANGE, type: SPECIFIER };
const CONTEXTS: Field = [
  "two or more contexts",
  [{}, { remark: "text" }],
  [{}],
];
const operand = { pointer: top };
const OPERAND: Field = ["a `pointer` in an object", operand, top];

const KEYS = {
  code: RANGE,
  variables: ["one or more variables", [{ identifier: "a" }], []],
  remark: STRING,
  name: LABEL,
  frame: STRING,
  gather: CONTEXTS,
  pick: CONTEXTS,
  transform: ["one or more labels", ["inline"], []],
  invoke: ["one kind of call", { jump: true }, {}],
  return: ["a function's return", {}, { extra: 1 }],
  revert: ["a function's revert", {}, { extra: 1 }],
} satisfies Fields;

const keyed =
  (folder: string) =>
  (key: keyof typeof KEYS, ...more: (Case | Case[])[]) =>
    schema(
      `${folder}/${key}`,
      object({ closed: false, required: { [key]: KEYS[key] } }),
      ...more,
    );
const context = keyed("program/context");
const functionContext = keyed("program/context/function");

/** A closed object with a function's identity, in which each operand is a closed `{pointer}`. */
function call(
  required: Fields,
  operands: string[],
  optional: Fields = {},
): Case[] {
  const least = Object.fromEntries(
    Object.entries(required).map(([name, [, good]]) => [name, good]),
  );
  const free = operands
    .filter((name) => !(name in required))
    .map((name) => [name, OPERAND]);
  return [
    ...object({
      closed: true,
      required,
      optional: {
        ...IDENTITY,
        activation: STRING,
        ...Object.fromEntries(free),
        ...optional,
      },
    }),
    ...operands.flatMap((name) => [
      invalid(`${name}-empty`, `\`${name}\` needs \`pointer\`.`, {
        ...least,
        [name]: {},
      }),
      invalid(`${name}-extra-field`, `\`${name}\` has only \`pointer\`.`, {
        ...least,
        [name]: { ...operand, extra: 1 },
      }),
      invalid(
        `${name}-bad-pointer`,
        `The pointer of \`${name}\` must be valid.`,
        { ...least, [name]: { pointer: noSlot } },
      ),
      invalid(`${name}-literal`, `\`${name}\` is not a literal value.`, {
        ...least,
        [name]: 1,
      }),
    ]),
  ];
}

const invoking = (kind: string, cases: Case[]) =>
  inside(kind, `In a \`${kind}\``, (invoke) => ({ invoke }), cases);
const message = { message: true, target: operand };

export const programs = [
  schema(
    "program",
    object({
      closed: true,
      required: {
        contract: ["an object", program.contract, "A"],
        environment: ["`call` or `create`", "call", "runtime"],
        instructions: ["a list of instructions", [{ offset: 0 }], [{}]],
      },
      optional: {
        compilation: REFERENCE,
        context: CONTEXT,
        ethdebug: stampOf("program"),
      },
    }),
    valid("create", "The environment may be `create`.", {
      ...program,
      environment: "create",
    }),
    invalid("instructions-map", "`instructions` is a list.", {
      ...program,
      instructions: {},
    }),
    invalid("stamp-version", "The stamp needs a version.", {
      ...program,
      ethdebug: { schema: "ethdebug/format/program" },
    }),
    under(
      "contract",
      program,
      object({
        closed: false,
        required: { definition: RANGE },
        optional: { name: STRING },
      }),
    ),
  ),
  schema(
    "program/instruction",
    object({
      closed: true,
      required: { offset: VALUE },
      optional: { context: CONTEXT },
    }),
    under("operation", { offset: 0 }, [
      ...object({
        closed: false,
        required: { mnemonic: STRING },
        optional: { arguments: ["one or more values", ["0x80", 1], []] },
      }),
      invalid("argument", "An argument is a value.", {
        mnemonic: "PUSH1",
        arguments: [-1],
      }),
      invalid("no-list", "Even one argument goes in a list.", {
        mnemonic: "PUSH1",
        arguments: 1,
      }),
    ]),
  ),
  schema(
    "program/context",
    object({ closed: true, optional: KEYS }),
    valid("mix", "Keys may be mixed.", {
      code: wholeSource,
      invoke: { jump: true },
      return: {},
      transform: ["inline"],
    }),
  ),
  context("code"),
  context(
    "variables",
    invalid("no-list", "Even one variable goes in a list.", {
      variables: { identifier: "a" },
    }),
    inside(
      "variable",
      "In a variable",
      (variable) => ({ variables: [variable] }),
      [
        invalid("empty", "It has at least one field.", {}),
        invalid("number-identifier", "`identifier` is a string.", {
          identifier: 1,
        }),
        ...object({
          closed: true,
          optional: { ...IDENTITY, pointer: POINTER },
        }).filter(({ id }) => id !== "minimal"),
      ],
    ),
  ),
  context("remark"),
  context("name", invalid("number", "A name is a string.", { name: 1 })),
  context("frame"),
  ...(["gather", "pick"] as const).map((key) =>
    context(
      key,
      invalid("member", "Each member is a context.", {
        [key]: [{}, { extra: 1 }],
      }),
      invalid("no-list", "The members are in a list.", { [key]: {} }),
    ),
  ),
  context(
    "transform",
    valid("repeats", "A label may be repeated.", {
      transform: ["inline", "inline"],
    }),
    valid("own-label", "A label need not be a known one.", {
      transform: ["unroll"],
    }),
    invalid("empty-label", "A label is not empty.", { transform: [""] }),
    invalid("number-label", "A label is a string.", { transform: [1] }),
    invalid("no-list", "Even one label goes in a list.", {
      transform: "inline",
    }),
  ),
  schema(
    "program/context/function",
    object({ closed: false, optional: IDENTITY }),
    invalid("number-identifier", "`identifier` is a string.", {
      identifier: 1,
    }),
  ),
  functionContext(
    "invoke",
    invalid("two-kinds", "A call is of one kind.", {
      invoke: { jump: true, create: true },
    }),
    invoking("jump", [
      ...call({ jump: TRUE }, ["target", "arguments"]),
      invalid("gas", "There is no `gas`.", { jump: true, gas: operand }),
    ]),
    invoking("message", [
      ...call(
        { message: TRUE, target: OPERAND },
        ["target", "gas", "value", "input"],
        { delegate: TRUE, static: TRUE },
      ),
      invalid(
        "delegate-and-static",
        "`delegate` and `static` exclude each other.",
        { ...message, delegate: true, static: true },
      ),
      invalid("salt", "There is no `salt`.", { ...message, salt: operand }),
    ]),
    invoking("create", [
      ...call({ create: TRUE }, ["value", "salt", "input"]),
      invalid("target", "There is no `target`.", {
        create: true,
        target: operand,
      }),
    ]),
  ),
  functionContext("return", under("return", {}, call({}, ["data", "success"]))),
  functionContext(
    "revert",
    under(
      "revert",
      {},
      call({}, ["reason"], { panic: ["an integer", 17, "0x11"] }),
    ),
  ),
];
