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
  slot,
} from "./write.ts";

const PAGE = `${GUIDE}call-stack`;

export const internal = section(
  "call",
  "Internal calls",
  "/spec/program/concepts#call-stack",
  [
    required(
      "push-and-pop",
      "An `invoke` pushes once its instruction has run, and a `return` pops.",
      [
        ["JUMP", calls("C")],
        ["20: JUMPDEST", calls("C"), invoke("f")],
        ["SWAP1", calls("C f")],
        ["JUMP", calls("C f"), returns("f")],
        ["1: JUMPDEST", ANY],
        ["STOP", calls("C")],
      ],
    ),
    required("nested", "A `return` that names nothing ends the latest call.", [
      ["JUMPDEST", calls("C"), invoke("f")],
      ["JUMP", calls("C f")],
      ["20: JUMPDEST", calls("C f"), invoke("g")],
      ["JUMP", calls("C f g"), returns()],
      ["2: JUMPDEST", ANY],
      ["JUMP", calls("C f"), returns()],
      ["30: JUMPDEST", ANY],
      ["STOP", calls("C")],
    ]),
    required("no-jump", "A function may be entered and left without a jump.", [
      ["PUSH0", calls("C"), invoke("f")],
      ["POP", calls("C f"), returns("f")],
      ["PUSH0", ANY, invoke("g")],
      ["STOP", calls("C g")],
    ]),
    required(
      "plain-jump",
      "A jump without an `invoke` or a `return` is no call.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["JUMP", calls("C f")],
        ["20: JUMPDEST", calls("C f")],
        ["STOP", calls("C f")],
      ],
    ),
    required("nameless", "An `invoke` without an `identifier` is a call too.", [
      ["JUMPDEST", ANY, { invoke: { jump: true } }],
      ["STOP", calls("C ?")],
    ]),
    required(
      "gathered",
      "An `invoke` or a `return` counts inside a `gather`.",
      [
        ["JUMPDEST", ANY, { gather: [on(1), invoke("f")] }],
        ["JUMP", calls("C f"), { gather: [on(2), returns("f")] }],
        ["20: JUMPDEST", ANY],
        ["STOP", calls("C")],
      ],
    ),
    required(
      "program-context",
      "An `invoke` in the program's own `context` holds from the first step.",
      [
        ["PUSH0", calls("C main")],
        ["STOP", calls("C main")],
      ],
      { start: { C: invoke("main") } },
    ),
    required("revert", "A `revert` ends its activation as a `return` does.", [
      ["JUMPDEST", ANY, invoke("f")],
      ["JUMP", calls("C f"), { revert: { panic: 17 } }],
      ["20: JUMPDEST", ANY],
      ["REVERT", calls("C")],
    ]),
    required(
      "recursion",
      "Each round of a recursion is an activation of its own.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["JUMPI", calls("C f")],
        ["0: JUMPDEST", calls("C f")],
        ["JUMPI", calls("C f f")],
        ["JUMPDEST", calls("C f f")],
        ["JUMP", calls("C f f"), returns("f")],
        ["2: JUMPDEST", ANY],
        ["JUMP", calls("C f")],
        ["20: JUMPDEST", ANY],
        ["STOP", calls("C")],
      ],
    ),
    required(
      "one-instruction",
      "A body of one instruction pushes and then pops, so its caller stays.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["CALLER", calls("C f"), { ...returns(), ...invoke("g") }],
        ["POP", ANY],
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "last-step",
      "A function stays on the stack for the step at which its `return` or `revert` holds.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["JUMPDEST", ANY, invoke("g")],
        ["JUMP", calls("C f g"), returns("g")],
        ["20: JUMPDEST", calls("C f g")],
        ["JUMP", calls("C f"), { revert: {} }],
        ["30: JUMPDEST", calls("C f")],
        ["REVERT", calls("C")],
      ],
    ),
    ruling(
      "last-step-one-instruction",
      "A body of one instruction is on the stack for one step.",
      [
        ["CALLER", calls("C"), { ...invoke("f"), ...returns("f") }],
        ["POP", calls("C f")],
        ["STOP", calls("C")],
      ],
    ),
  ],
);

const [a, b] = [{ activation: "a" }, { activation: "b" }];

export const labels = section(
  "activation",
  "Pairing by activation",
  `${PAGE}#pairing`,
  [
    required(
      "over-order",
      "A `return` ends the call with its `activation`, even if a later one is open.",
      [
        ["PUSH0", ANY, invoke("f", a)],
        ["PUSH0", calls("C f"), invoke("g", b)],
        ["POP", calls("C f g"), returns(undefined, a)],
        ["DUP1", ANY],
        ["POP", calls("C g"), returns(undefined, b)],
        ["POP", ANY],
        ["STOP", calls("C")],
      ],
    ),
    required(
      "revert",
      "A `revert` ends the call with its `activation`, even if a later one is open.",
      [
        ["PUSH0", ANY, invoke("f", a)],
        ["PUSH0", ANY, invoke("g", b)],
        ["POP", calls("C f g"), { revert: a }],
        ["DUP1", ANY],
        ["REVERT", calls("C g")],
      ],
    ),
    required(
      "recursion",
      "Every round of a recursion has the same `activation`, and a `return` ends only one.",
      [
        ["JUMPDEST", ANY, invoke("f", a)],
        ["JUMPI", calls("C f")],
        ["0: JUMPDEST", calls("C f")],
        ["JUMPI", calls("C f f")],
        ["JUMP", calls("C f f"), returns("f", a)],
        ["20: JUMPDEST", ANY],
        ["STOP", calls("C f")],
      ],
    ),
    required(
      "mutual-recursion",
      "Of several open calls with one `activation`, a `return` ends the latest.",
      [
        ["JUMPDEST", ANY, invoke("f", a)],
        ["JUMPI", calls("C f")],
        ["10: JUMPDEST", ANY, invoke("g", b)],
        ["JUMP", calls("C f g")],
        ["0: JUMPDEST"],
        ["JUMPI", calls("C f g f")],
        ["JUMP", ANY, returns("f", a)],
        ["12: JUMPDEST"],
        ["STOP", calls("C f g")],
      ],
    ),
    required(
      "adjoining",
      "Where one inlined copy ends on the instruction that begins the next, the second stays open.",
      [
        ["PUSH0", ANY, inline(1, invoke("f", a))],
        [
          "DUP1",
          calls("C f"),
          inline(1, { ...returns("f", a), ...invoke("f", b) }),
        ],
        ["ADD", ANY, inline(1)],
        ["POP", calls("C f"), inline(1, returns("f", b))],
        ["PUSH0", ANY],
        ["STOP", calls("C")],
      ],
    ),
    required(
      "return-first",
      "A `return` that was moved ahead of its `invoke` does not end another call.",
      [
        ["PUSH0", ANY, inline(1, invoke("f"))],
        ["DUP1", calls("C f"), inline(2, returns(undefined, a))],
        ["DUP1", ANY, inline(2, invoke("g", a))],
        ["ADD", ANY, inline(1)],
        ["STOP", calls("C f")],
      ],
    ),
  ],
);

export const unpaired = section(
  "unpaired",
  "Ends that do not fit",
  `${PAGE}#pairing`,
  [
    ruling("empty-stack", "A `return` with no call open changes nothing.", [
      ["PUSH0", ANY, returns()],
      ["PUSH0", calls("C"), invoke("f")],
      ["STOP", calls("C f")],
    ]),
    ruling(
      "other-name",
      "A `return` that names a function that is not open changes nothing.",
      [
        ["PUSH0", ANY, invoke("f")],
        ["POP", ANY, returns("g")],
        ["PUSH0", calls("C f")],
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "missed-return",
      "A `return` that names a function further down ends those above it too.",
      [
        ["PUSH0", ANY, invoke("f")],
        ["PUSH0", ANY, invoke("g")],
        ["PUSH0", ANY, invoke("h")],
        ["POP", calls("C f g h"), returns("g")],
        ["POP", ANY],
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "overload",
      "A `declaration` tells apart two functions of one name.",
      [
        ["PUSH0", ANY, invoke("f", { declaration: line(1, 3) })],
        ["PUSH0", ANY, invoke("f", { declaration: line(4, 6) })],
        ["POP", calls("C f f"), returns("f", { declaration: line(1, 3) })],
        ["POP", ANY],
        ["STOP", calls("C")],
      ],
    ),
  ],
);

export const picked = section("picked", "Calls in a pick", `${PAGE}#pairing`, [
  ruling(
    "some",
    "An `invoke` or `return` in only some members of a `pick` changes nothing.",
    [
      ["PUSH0", ANY, invoke("f")],
      ["PUSH0", ANY, { pick: [invoke("g"), on(1)] }],
      ["POP", calls("C f"), { pick: [returns(), on(1)] }],
      ["POP", calls("C f")],
      ["STOP", calls("C f")],
    ],
  ),
  ruling("all", "An `invoke` or `return` in every member counts once.", [
    [
      "PUSH0",
      ANY,
      {
        pick: [
          { ...on(1), ...invoke("f") },
          { ...on(2), ...invoke("f") },
        ],
      },
    ],
    [
      "POP",
      calls("C f"),
      {
        pick: [
          { ...on(3), ...returns() },
          { ...on(4), ...returns() },
        ],
      },
    ],
    ["PUSH0", ANY],
    ["STOP", calls("C")],
  ]),
  ruling(
    "different",
    "If the members name different functions, the call has no name.",
    [
      ["PUSH0", ANY, { pick: [invoke("f"), invoke("g")] }],
      ["STOP", calls("C ?")],
    ],
  ),
]);

export const repeated = section(
  "twice",
  "An invoke on both ends of a jump",
  `${PAGE}#twice`,
  [
    ruling(
      "one-call",
      "The same `invoke` on a `JUMP` and on the `JUMPDEST` where it lands is one call, which begins at the `JUMP`.",
      [
        ["JUMP", calls("C"), invoke("f")],
        ["20: JUMPDEST", calls("C f"), invoke("f")],
        ["JUMP", calls("C f"), returns("f")],
        ["1: JUMPDEST", ANY],
        ["STOP", calls("C")],
      ],
    ),
    ruling(
      "name-on-landing",
      "The call has what either of the two says about it.",
      [
        ["JUMP", ANY, { invoke: { jump: true } }],
        ["20: JUMPDEST", ANY, invoke("f")],
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "other-function",
      "An `invoke` of another function on the `JUMPDEST` is a second call.",
      [
        ["JUMP", ANY, invoke("f")],
        ["20: JUMPDEST", calls("C f"), invoke("g")],
        ["STOP", calls("C f g")],
      ],
    ),
    ruling(
      "recursion",
      "A function that calls itself with an `invoke` on both ends of the jump still grows the stack.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["JUMP", calls("C f"), invoke("f")],
        ["0: JUMPDEST", calls("C f f")],
        ["JUMP", calls("C f f")],
      ],
    ),
    ruling(
      "tail-call",
      "A tail call that lands on an `invoke` of its callee is one call too.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        [
          "JUMP",
          calls("C f"),
          { ...returns("f"), ...invoke("g"), transform: ["tailcall"] },
        ],
        ["20: JUMPDEST", calls("C g"), invoke("g")],
        ["STOP", calls("C g")],
      ],
    ),
  ],
);

export const external = section(
  "message",
  "Calls between contracts",
  `${PAGE}#across-contracts`,
  [
    required(
      "return",
      "The `return` of an external call, in the caller's program, does not end the function that made the call.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["CALL", calls("C f"), message()],
        callee(null, [["STOP"]]),
        ["DUP1", ANY, returns(undefined, { success: slot(0) })],
        ["POP", ANY],
        ["STOP", calls("C f")],
      ],
    ),
    required(
      "return-on-call",
      "The `return` of an external call may be on the `CALL` itself, and ends no function there.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        [
          "CALL",
          calls("C f"),
          { ...message(), ...returns(undefined, { success: slot(0) }) },
        ],
        callee(null, [["STOP"]]),
        ["POP", ANY],
        ["STOP", calls("C f")],
      ],
    ),
    required(
      "return-by-activation",
      "A `return` with the `activation` of an external call ends no function, even without `success`.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["CALL", calls("C f"), message(a)],
        callee(null, [["STOP"]]),
        ["DUP1", ANY, returns(undefined, a)],
        ["POP", ANY],
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "return-beside-invoke",
      "A `return` beside the `invoke` of a message is taken to be that message's, even without `success`.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["CALL", calls("C f"), { ...message(), ...returns() }],
        ["POP", ANY],
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "frame",
      "A message call is on the stack from the callee's first step to its last.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["CALL", calls("C f"), message()],
        callee("D", [
          ["JUMPDEST", calls("C f D"), invoke("g")],
          ["STOP", calls("C f D g"), returns("g")],
        ]),
        ["POP", calls("C f")],
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "frame-of-create",
      "A creation is on the stack from its first step to its last.",
      [
        ["CREATE", calls("C"), { invoke: { create: true } }],
        callee("D", [
          ["JUMPDEST", calls("C D"), invoke("constructor")],
          ["RETURN", calls("C D constructor")],
        ]),
        ["STOP", calls("C")],
      ],
    ),
    ruling(
      "frame-without-invoke",
      "A frame is on the stack even if its call has no `invoke` and its code has no program.",
      [
        ["DELEGATECALL", calls("C")],
        callee(null, [
          ["CALL", calls("C ?")],
          callee("D", [["STOP", calls("C ? D")]]),
          ["STOP", calls("C ?")],
        ]),
        ["STOP", calls("C")],
      ],
    ),
    ruling("frame-never-begun", "A call that runs no code pushes nothing.", [
      ["CALL", calls("C"), message()],
      ["POP", calls("C")],
      ["STOP", calls("C")],
    ]),
    ruling(
      "frame-fails",
      "When a frame fails, every function that is open in it ends, with or without a `revert`.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["CALL", ANY, message()],
        callee("D", [
          ["JUMPDEST", ANY, invoke("g")],
          ["JUMPDEST", ANY, invoke("h")],
          ["SSTORE", calls("C f D g h")],
        ]),
        ["POP", calls("C f")],
        ["STOP", calls("C f")],
      ],
    ),
    ruling(
      "frame-is-a-boundary",
      "A `return` in the callee cannot end a function of its caller.",
      [
        ["JUMPDEST", ANY, invoke("f")],
        ["CALL", ANY, message()],
        callee("D", [
          ["PUSH0", ANY, returns("f")],
          ["POP", calls("C f D")],
          ["STOP", calls("C f D")],
        ]),
        ["STOP", calls("C f")],
      ],
    ),
  ],
);
