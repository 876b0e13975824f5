import type { Program } from "../../src/reference/format/index.ts";
import {
  ANY,
  bytes,
  callee,
  code,
  GUIDE,
  has,
  invoke,
  calls,
  line,
  local,
  on,
  required,
  ruling,
  section,
  sees,
  source,
  stored,
} from "./write.ts";

export const timing = section(
  "timing",
  "The context at a step",
  "/spec/program/concepts#timing",
  [
    required(
      "after",
      "A context holds after its instruction, so a step shows that of the instruction before it.",
      [
        ["PUSH0", code(), on(1)],
        ["SLOAD", code(1), on(2)],
        ["STOP", code(2), on(3)],
      ],
    ),
    required(
      "start",
      "The program's own `context` holds before the first instruction, and only then.",
      [
        ["PUSH0", { ...code(1), ...sees(local("x")) }],
        ["STOP", { ...code(), ...sees() }],
      ],
      { start: { C: { ...on(1), ...has(local("x")) } } },
    ),
    required(
      "offset",
      "An instruction is found by its `offset`, not by its index in the list.",
      [
        ["PUSH1 0x01", ANY, on(1)],
        ["DUP1", code(1), on(2)],
        ["PUSH2 0x0100", code(2), on(3)],
        ["ADD", code(3), on(4)],
        ["STOP", code(4), on(5)],
      ],
    ),
    required(
      "hex-offset",
      "An `offset` may be a hex string.",
      [
        ["JUMP", ANY, on(1)],
        ["16: JUMPDEST", code(1), on(2)],
        ["STOP", code(2)],
      ],
      { hex: true },
    ),
    required(
      "jump",
      "After a jump, the context is the jump's, not that of the instruction listed above its destination.",
      [
        ["JUMP", ANY, on(1)],
        ["20: JUMPDEST", code(1), on(4)],
        ["JUMP", code(4), on(5)],
        ["18: JUMPDEST", code(5), on(2)],
        ["STOP", code(2), on(3)],
      ],
    ),
    required(
      "loop",
      "One program counter shows different contexts when it is reached from different places.",
      [
        ["PUSH0", ANY, on(1)],
        ["JUMPDEST", code(1), on(2)],
        ["JUMPI", code(2), on(3)],
        ["1: JUMPDEST", code(3)],
        ["JUMPI", code(2)],
        ["STOP", code(3)],
      ],
    ),
    required(
      "no-context",
      "An instruction without a context does not inherit the one before it.",
      [
        ["PUSH0", ANY, { ...on(1), ...has(local("x")) }],
        ["DUP1", { ...code(1), ...sees(local("x")) }],
        ["STOP", { ...code(), ...sees() }],
      ],
    ),
    required(
      "missing-key",
      "A context is not a list of changes: a key that it leaves out is not carried over.",
      [
        ["PUSH0", ANY, { ...on(1), ...has(local("x")) }],
        ["DUP1", ANY, on(2)],
        ["DUP1", { ...code(2), ...sees() }, has(local("y"))],
        ["STOP", { ...code(), ...sees(local("y")) }],
      ],
    ),
    required(
      "unlisted",
      "An instruction that the program does not list has no context.",
      [
        ["PUSH0", ANY, on(1)],
        ["DUP1", code(1)],
        ["ADD", code(), on(2)],
        ["STOP", code(2)],
      ],
      { unlisted: [1] },
    ),
    required(
      "callee-start",
      "A callee starts with its own program's `context`, not with that of the `CALL`.",
      [
        ["GAS", ANY, on(1)],
        ["CALL", code(1), on(2)],
        callee("D", [
          ["PUSH0", code(6), on(7)],
          ["STOP", code(7), on(8)],
        ]),
        ["STOP"],
      ],
      { start: { D: on(6) } },
    ),
    required(
      "after-call",
      "When a call comes back, the context is that of the `CALL`, not of the callee's last instruction.",
      [
        ["CALL", ANY, on(2)],
        callee("D", [
          ["PUSH0", code(), on(7)],
          ["STOP", code(7), on(8)],
        ]),
        ["POP", code(2), on(3)],
        ["STOP", code(3)],
      ],
    ),
    required(
      "second-call",
      "A second call to the same code starts afresh.",
      [
        ["CALL"],
        callee("D", [["STOP", code(6), on(7)]]),
        ["CALL"],
        callee("D", [["STOP", code(6)]]),
        ["STOP"],
      ],
      { start: { D: on(6) } },
    ),
    required(
      "reentry",
      "Two frames that run one program each have their own last instruction.",
      [
        ["JUMPI", code(1), on(2)],
        ["CALL", code(2), on(3)],
        callee("C", [
          ["JUMPI", code(1)],
          ["20: JUMPDEST", code(2), on(4)],
          ["STOP", code(4), on(5)],
        ]),
        ["STOP", code(3)],
      ],
      { start: { C: on(1) } },
    ),
    required(
      "no-program",
      "Code without a program has no context, even at an offset that its caller lists.",
      [
        ["GAS", ANY, on(1)],
        ["CALL", code(1), on(2)],
        callee(null, [
          ["PUSH0", code()],
          ["STOP", code()],
        ]),
        ["STOP", code(2)],
      ],
    ),
  ],
);

/** A vector's rows when only one context matters. */
const only = (
  context: Program.Context,
  shown: typeof ANY,
): Parameters<typeof required>[2] => [
  ["PUSH0", ANY, context],
  ["STOP", shown],
];

export const combining = section(
  "context",
  "Gather and pick",
  "/spec/program/concepts#combining",
  [
    required(
      "gather",
      "Every member of a `gather` holds.",
      only(
        { gather: [on(1), on(2), has(local("x"))] },
        { ...code(1, 2), ...sees(local("x")) },
      ),
    ),
    required(
      "beside-gather",
      "The keys beside a `gather` hold too.",
      only({ ...on(1), gather: [on(2), on(3)] }, code(1, 2, 3)),
    ),
    required(
      "nested-gather",
      "A `gather` may hold another.",
      only({ gather: [{ gather: [on(1), on(2)] }, on(3)] }, code(1, 2, 3)),
    ),
    required(
      "pick",
      "Only one member of a `pick` holds, so what they disagree on is not certain.",
      only(
        {
          pick: [
            { ...on(1), ...has(local("x")) },
            { ...on(2), ...has(local("y")) },
          ],
        },
        { ...code(), ...sees(), picks: [[[line(1)], [line(2)]]] },
      ),
    ),
    required(
      "beside-pick",
      "The keys beside a `pick` hold whichever member does.",
      only(
        { ...on(1), ...has(local("x")), pick: [on(2), on(3)] },
        { ...code(1), ...sees(local("x")), picks: [[[line(2)], [line(3)]]] },
      ),
    ),
    required(
      "gather-in-pick",
      "A `gather` inside a `pick` is one alternative.",
      only(
        { pick: [{ gather: [on(1), on(2)] }, on(3)] },
        { ...code(), picks: [[[line(1), line(2)], [line(3)]]] },
      ),
    ),
    required(
      "picks-in-gather",
      "Two gathered `pick`s are two separate choices.",
      only(
        { gather: [{ pick: [on(1), on(2)] }, { pick: [on(3), on(4)] }, on(5)] },
        {
          ...code(5),
          picks: [
            [[line(1)], [line(2)]],
            [[line(3)], [line(4)]],
          ],
        },
      ),
    ),
    required(
      "other-keys",
      "A `name`, a `remark` and a `transform` that is not known change nothing else.",
      only(
        { ...on(1), name: "n", remark: "r", transform: ["unroll"] },
        { ...code(1), ...calls("C") },
      ),
    ),
  ],
);

const ir = (context: Program.Context): Program.Context => ({
  frame: "ir",
  ...context,
});
const high = (context: Program.Context): Program.Context => ({
  frame: "source",
  ...context,
});
const bothStages = {
  gather: [
    ir({ ...on(1), ...has(local("t0")) }),
    high({ ...on(2), ...has(local("x")) }),
  ],
};

export const stages = section(
  "frame",
  "Stages of compilation",
  `${GUIDE}contexts#reading-a-context`,
  [
    required(
      "source",
      "Facts with a `frame` are about that stage alone.",
      only(bothStages, { ...code(2), ...sees(local("x")) }),
      { frame: "source" },
    ),
    required(
      "ir",
      "Facts with the `frame` `ir` are shown at that stage, and those of `source` are not.",
      only(bothStages, { ...code(1), ...sees(local("t0")) }),
      { frame: "ir" },
    ),
    required(
      "one-call",
      "An `invoke` that is given for each of two stages is one call at either.",
      only({ gather: [ir(invoke("fun_f")), high(invoke("f"))] }, calls("C f")),
      { frame: "source" },
    ),
    ruling(
      "none",
      "Facts with no `frame` hold at every stage.",
      only({ gather: [ir(on(1)), high(on(2)), on(3)] }, code(1, 3)),
      { frame: "ir" },
    ),
    ruling(
      "inherited",
      "A member of a `gather` or `pick` has the `frame` of the context around it.",
      only(
        {
          gather: [
            ir({ gather: [on(1), on(2)], pick: [on(3), on(4)] }),
            high({ gather: [on(5), on(6)] }),
          ],
        },
        { ...code(5, 6), picks: [] },
      ),
      { frame: "source" },
    ),
    ruling(
      "overridden",
      "A member of a `gather` with a `frame` of its own keeps it.",
      only(ir({ ...on(1), gather: [on(2), high(on(3))] }), code(3)),
      { frame: "source" },
    ),
  ],
);

const text = (...texts: string[]): typeof ANY => ({ text: texts });

export const ranges = section(
  "range",
  "Source ranges",
  "/spec/materials/source-range",
  [
    required(
      "length",
      "A range is an offset from 0 and a length, not a start and an end.",
      only({ code: bytes(4, 5) }, text("b + c")),
      { sources: [source("a = b + c;")] },
    ),
    required(
      "hex",
      "A range's numbers may be hex strings.",
      only({ code: bytes("0x10", "0x2") }, text("gh")),
      { sources: [source("0123456789abcdefghij")] },
    ),
    required(
      "whole-source",
      "A source range without `range` is the whole source.",
      only({ code: { source: { id: 1 } } }, text("b = 2;")),
      { sources: [source("a = 1;"), source("b = 2;", 1)] },
    ),
    required(
      "source-id",
      "A source is found by its `id`, not by its index in the list.",
      only({ code: bytes(0, 1, 1) }, text("b")),
      { sources: [source("b = 2;", 1), source("a = 1;")] },
    ),
    required(
      "utf-8",
      "Offsets count bytes: `é` takes two, `合` three and `😀` four.",
      only(
        { gather: [{ code: bytes(2, 3) }, { code: bytes(10, 5) }] },
        text("合", "total"),
      ),
      { sources: [source("é合😀 total = 0;")] },
    ),
    required(
      "crlf",
      "A CRLF is two bytes.",
      only({ code: bytes(8, 1) }, text("c")),
      { sources: [source("a;\r\nb;\r\nc;\r\n")] },
    ),
    required(
      "encoding",
      "The bytes are those of the source's `encoding`.",
      only({ code: bytes(4, 10) }, text("total")),
      { sources: [{ ...source("é total = 0;"), encoding: "utf-16le" }] },
    ),
  ],
);

const type = { kind: "bool" } as const;
const declared = (
  number: number,
  variable: Program.Variable,
): Program.Variable => ({ ...variable, declaration: line(number) });
const gathering = (...variables: Program.Variable[]): Program.Context => ({
  gather: variables.map((each) => has(each)),
});
const [outer, inner] = [declared(1, local("x", 1)), declared(2, local("x"))];

export const variables = section(
  "variables",
  "Variables in view",
  `${GUIDE}contexts#variables`,
  [
    required(
      "gathered",
      "Each member of a `gather` adds its variables.",
      only(
        gathering(local("x", 1), local("y")),
        sees(local("x", 1), local("y")),
      ),
    ),
    required(
      "split",
      "The facts about one variable may be split across a `gather`.",
      only(
        gathering(
          declared(1, { identifier: "x", type }),
          declared(1, local("x")),
        ),
        sees(declared(1, { ...local("x"), type })),
      ),
    ),
    required(
      "no-pointer",
      "A variable without a `pointer` is still in scope.",
      only(has({ identifier: "x", type }), sees({ identifier: "x", type })),
    ),
    required(
      "one-list",
      "Two entries of one list are two variables, even if they have one name.",
      only(has(outer, inner), sees(outer, inner)),
    ),
    ruling(
      "same-name",
      "Gathered entries with one name are one variable, unless both have a `declaration`.",
      only(
        gathering(declared(1, { identifier: "x", type }), local("x")),
        sees(declared(1, { ...local("x"), type })),
      ),
    ),
    ruling(
      "same-declaration",
      "Gathered entries with one `declaration` are one variable, however its numbers are written.",
      only(
        gathering(declared(2, { identifier: "x" }), {
          declaration: bytes("0x7", "0x6"),
          type,
        }),
        sees(declared(2, { identifier: "x", type })),
      ),
    ),
    ruling(
      "same-name-shadowed",
      "Gathered entries with different declarations are two variables.",
      only(gathering(outer, inner), sees(outer, inner)),
    ),
    ruling(
      "same-name-ambiguous",
      "An entry that could be either of two variables is merged with neither.",
      only(
        { gather: [has(outer, inner), has({ identifier: "x", type })] },
        sees(outer, inner, { identifier: "x", type }),
      ),
    ),
    ruling(
      "same-nothing",
      "Entries with no name and no `declaration` are never merged.",
      only(gathering({ type }, { type }), sees({ type }, { type })),
    ),
  ],
);

const total = stored("total");
const lock: Program.Variable = {
  identifier: "lock",
  pointer: { location: "transient", slot: 0 },
};
const owner: Program.Variable = {
  identifier: "owner",
  pointer: { location: "code", offset: 64, length: 32 },
};
const buffer: Program.Variable = {
  identifier: "buffer",
  pointer: { location: "memory", offset: 128, length: 32 },
};
const indirect: Program.Variable = {
  identifier: "item",
  pointer: {
    group: [
      { name: "at", location: "stack", slot: 0 },
      { location: "storage", slot: { "~read": "at" } },
    ],
  },
};
const byTemplate = (template: string): Program.Variable => ({
  identifier: template,
  pointer: { template },
});

export const lasting = section(
  "state",
  "The program's own variables",
  `${GUIDE}contexts#variables`,
  [
    ruling(
      "stay",
      "The program's variables in storage, transient storage and code stay in view at every step.",
      [
        ["PUSH0", sees(total, lock, owner), has(local("x"))],
        ["POP", sees(local("x"), total, lock, owner)],
        ["STOP", sees(total, lock, owner)],
      ],
      { start: { C: has(total, lock, owner) } },
    ),
    ruling(
      "others-go",
      "A variable of the program whose pointer uses the stack or memory anywhere, or that has no pointer, does not stay.",
      [
        ["PUSH0", sees(total, buffer, indirect, { identifier: "gone" })],
        ["STOP", sees(total)],
      ],
      { start: { C: has(total, buffer, indirect, { identifier: "gone" }) } },
    ),
    ruling(
      "template",
      "The locations of a pointer include those of the templates that it uses.",
      only(on(1), sees(byTemplate("kept"))),
      {
        start: { C: has(byTemplate("kept"), byTemplate("lost")) },
        templates: {
          kept: { expect: [], for: total.pointer! },
          lost: { expect: [], for: buffer.pointer! },
        },
      },
    ),
    ruling(
      "listed-again",
      "A state variable that the instruction lists too is shown once, as the instruction has it.",
      only(has({ ...total, type }), sees({ ...total, type })),
      { start: { C: has(total) } },
    ),
    ruling(
      "shadowed",
      "A local of the same name does not take a state variable's place.",
      only(has(local("total")), sees(local("total"), total)),
      { start: { C: has(total) } },
    ),
    ruling(
      "per-program",
      "A program's variables are in view only while that program runs.",
      [
        ["DELEGATECALL", sees(total)],
        callee("D", [
          ["PUSH0", sees(stored("count"))],
          ["STOP", sees(stored("count"))],
        ]),
        ["STOP", sees(total)],
      ],
      { start: { C: has(total), D: has(stored("count")) } },
    ),
  ],
);
