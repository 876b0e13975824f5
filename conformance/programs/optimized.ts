import type { Shown } from "./vector.ts";
import {
  ANY,
  callee,
  calls,
  GUIDE,
  inline,
  invoke,
  line,
  message,
  on,
  required,
  returns,
  ruling,
  section,
} from "./write.ts";

const PAGE = `${GUIDE}call-stack`;

export const tailCalls = section("tail", "Tail calls", `${PAGE}#tail-calls`, [
  required(
    "replaces",
    "A tail call's jump ends one activation and begins the next, whose `return` goes back to the first caller.",
    [
      ["JUMPDEST", ANY, invoke("f")],
      ["JUMPDEST", ANY, invoke("g")],
      [
        "JUMP",
        calls("C f g"),
        { ...invoke("h"), ...returns("g"), transform: ["tailcall"] },
      ],
      ["20: JUMPDEST", calls("C f h")],
      ["JUMP", calls("C f h"), returns("h")],
      ["30: JUMPDEST", ANY],
      ["STOP", calls("C f")],
    ],
  ),
  required("recursion", "A recursion by tail calls does not grow the stack.", [
    ["JUMPDEST", ANY, invoke("f")],
    ["JUMPDEST", calls("C f")],
    [
      "JUMP",
      calls("C f"),
      { ...returns("f"), ...invoke("f"), transform: ["tailcall"] },
    ],
    ["1: JUMPDEST", calls("C f")],
    ["JUMP", calls("C f")],
    ["1: JUMPDEST", calls("C f")],
  ]),
  ruling(
    "told-by-jump",
    "A `JUMP` with both a `return` and an `invoke` is a tail call, even without `tailcall`.",
    [
      ["JUMPDEST", ANY, invoke("f")],
      ["JUMP", calls("C f"), { ...returns(), ...invoke("g") }],
      ["20: JUMPDEST", calls("C g")],
      ["STOP", calls("C g")],
    ],
  ),
  ruling(
    "told-by-transform",
    "An instruction with a `return`, an `invoke` and `tailcall` is a tail call, even if it is no `JUMP`.",
    [
      ["JUMPDEST", ANY, invoke("f")],
      [
        "JUMPI",
        calls("C f"),
        { ...returns(), ...invoke("g"), transform: ["tailcall"] },
      ],
      ["20: JUMPDEST", calls("C g")],
      ["STOP", calls("C g")],
    ],
  ),
  ruling(
    "told-by-names",
    "Any instruction whose `return` and `invoke` name different functions is a tail call.",
    [
      ["JUMPDEST", ANY, invoke("f")],
      ["SWAP1", calls("C f"), { ...returns("f"), ...invoke("g") }],
      ["POP", calls("C g")],
      ["STOP", calls("C g")],
    ],
  ),
  ruling(
    "told-by-inline",
    "An inlined body of one instruction is no tail call, even if that instruction is a `JUMP`.",
    [
      ["JUMPDEST", ANY, invoke("f")],
      ["JUMP", calls("C f"), inline(1, { ...invoke("g"), ...returns("g") })],
      ["20: JUMPDEST", ANY, inline(1)],
      ["STOP", calls("C f")],
    ],
  ),
]);

export const inlining = section(
  "inline",
  "Inlining",
  "/spec/program/concepts#optimized-code",
  [
    required(
      "virtual",
      "An `invoke` beside `inline` opens a virtual activation, and a `return` ends it.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["DUP1", calls("C f"), inline(1, invoke("g"))],
        ["DUP1", calls("C f g"), inline(1)],
        ["ADD", calls("C f g"), inline(1, returns())],
        ["POP", ANY],
        ["STOP", calls("C f")],
      ],
    ),
    required(
      "interleaved",
      "An instruction without `inline` is the caller's, and the virtual activation goes on after it.",
      [
        ["DUP1", ANY, inline(1, invoke("f"))],
        ["SLOAD", calls("C f")],
        ["ADD", calls("C"), inline(1)],
        ["STOP", calls("C f")],
      ],
    ),
    required(
      "nested",
      "An instruction belongs to one virtual activation for each `inline` that it has.",
      [
        ["DUP1", ANY, inline(1, invoke("f"))],
        ["DUP1", calls("C f"), inline(2, invoke("g"))],
        ["DUP1", calls("C f g"), inline(1)],
        ["DUP1", calls("C f")],
        ["ADD", calls("C"), inline(2)],
        ["ADD", calls("C f g"), inline(2, returns("g"))],
        ["ADD", ANY, inline(1)],
        ["STOP", calls("C f")],
      ],
    ),
    required(
      "other-transforms",
      "Only `inline` counts, wherever it is among the labels.",
      [
        ["DUP1", ANY, { ...invoke("f"), transform: ["fold", "inline"] }],
        ["DUP1", calls("C f"), inline(2, invoke("g"))],
        ["SHL", ANY, { transform: ["coalesce", "inline", "unroll"] }],
        ["PUSH0", calls("C f"), { transform: ["fold"] }],
        ["STOP", calls("C")],
      ],
    ),
    required(
      "one-instruction",
      "An inlined body of one instruction leaves the function around it open.",
      [
        ["DUP1", ANY, inline(1, invoke("f"))],
        ["CALLER", calls("C f"), inline(2, { ...invoke("g"), ...returns() })],
        ["EQ", ANY, inline(1)],
        ["STOP", calls("C f")],
      ],
    ),
    required(
      "one-after-another",
      "A second inlined call does not nest in one that has ended.",
      [
        ["DUP1", ANY, inline(1, invoke("f"))],
        ["ADD", calls("C f"), inline(1, returns("f"))],
        ["DUP1", ANY, inline(1, invoke("g"))],
        ["STOP", calls("C g")],
      ],
    ),
    ruling(
      "levels-gathered",
      "The `inline` labels of a `gather` add up, and of two calls that begin together the later is the inner one.",
      [
        [
          "DUP1",
          ANY,
          { gather: [inline(1, invoke("f")), inline(1, invoke("g"))] },
        ],
        ["DUP1", calls("C f g"), inline(1)],
        ["ADD", calls("C f"), { gather: [inline(1), inline(1)] }],
        ["STOP", calls("C f g")],
      ],
    ),
    ruling(
      "levels-picked",
      "A `pick` has as many levels as its member with the fewest.",
      [
        ["DUP1", ANY, inline(1, invoke("f"))],
        ["DUP1", ANY, inline(2, invoke("g"))],
        ["ADD", ANY, { pick: [inline(2), inline(1)] }],
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "levels-under-a-call",
      "A real call from inlined code keeps the inlined function under it, and counts its own levels from 0.",
      [
        ["DUP1", ANY, inline(1, invoke("f"))],
        ["JUMP", calls("C f"), inline(1)],
        ["20: JUMPDEST", calls("C f"), invoke("g")],
        ["DUP1", calls("C f g"), inline(1, invoke("h"))],
        ["ADD", calls("C f g h"), inline(1, returns("h"))],
        ["JUMP", ANY, returns("g")],
        ["2: JUMPDEST", ANY, inline(1)],
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "levels-of-the-caller",
      "A real call from an instruction without `inline` is not made by the inlined function.",
      [
        ["DUP1", ANY, inline(1, invoke("f"))],
        ["JUMP", calls("C f")],
        ["20: JUMPDEST", calls("C"), invoke("g")],
        ["STOP", calls("C g")],
      ],
    ),
    ruling(
      "levels-of-a-message",
      "The labels of a `CALL` say which function made it.",
      [
        ["GAS", ANY, inline(1, invoke("f"))],
        ["CALL", ANY, message()],
        callee("D", [["STOP", calls("C D")]]),
        ["CALL", ANY, inline(1, message())],
        callee("D", [["STOP", calls("C f D")]]),
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "host-returns",
      "A `return` without `inline` or a name ends the real call, and whatever was inlined into it.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["DUP1", ANY, inline(1, invoke("g", { activation: "a" }))],
        ["JUMP", calls("C f g"), returns()],
        ["20: JUMPDEST", ANY, inline(1)],
        ["STOP", calls("C")],
      ],
    ),
  ],
);

const from = (...lines: number[]): Shown => ({
  callSites: lines.map((each) => [line(each)]),
});

export const callSites = section("site", "Call sites", `${GUIDE}call-sites`, [
  ruling("jump", "Each caller waits at the last source range that it showed.", [
    ["JUMP", ANY, on(1)],
    ["20: JUMPDEST", ANY, { ...on(4), ...invoke("f") }],
    ["JUMP", from(1), on(5)],
    ["30: JUMPDEST", from(1), { ...on(7), ...invoke("g") }],
    ["STOP", from(1, 5)],
  ]),
  ruling(
    "dispatcher",
    "Instructions with no range, or with that of the whole contract, are passed over.",
    [
      ["JUMP", ANY, on(1)],
      ["10: JUMPDEST"],
      ["JUMP", ANY, { code: { source: { id: 0 } } }],
      ["20: JUMPDEST", ANY, { ...on(4), ...invoke("f") }],
      ["STOP", from(1)],
    ],
  ),
  ruling(
    "message",
    "A message call is made at the range of its `CALL`, though that context does not hold yet.",
    [
      ["GAS", ANY, on(1)],
      ["CALL", ANY, { ...on(2), ...message() }],
      callee("D", [["STOP", from(2)]]),
      ["STOP"],
    ],
  ),
  ruling(
    "tail-call",
    "After a tail call, the caller still waits where it made the first call.",
    [
      ["JUMP", ANY, on(1)],
      ["20: JUMPDEST", ANY, { ...on(4), ...invoke("f") }],
      [
        "JUMP",
        from(1),
        { ...on(5), ...returns("f"), ...invoke("g"), transform: ["tailcall"] },
      ],
      ["30: JUMPDEST", from(1)],
    ],
  ),
  ruling(
    "inlined",
    "An inlined call is made at a range outside the function, if its first instruction gathers one.",
    [
      ["PUSH0", ANY, on(1)],
      [
        "DUP1",
        ANY,
        inline(1, {
          ...invoke("f", { declaration: line(7, 9) }),
          gather: [on(8), on(3)],
        }),
      ],
      ["STOP", from(3)],
    ],
  ),
]);
