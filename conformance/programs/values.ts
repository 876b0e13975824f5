import type { Snapshot } from "../../src/reference/pointers/index.ts";
import { word } from "../pointers/write.ts";
import { callee, GUIDE, has, local, required, section, slot } from "./write.ts";

const stack = (...items: number[]): { state: Snapshot } => ({
  state: { stack: items.map(word) },
});

const reads = (
  values: Record<string, number>,
): { values: Record<string, string> } => ({
  values: Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, word(value)]),
  ),
});

export const values = section(
  "value",
  "Which state a pointer reads",
  `${GUIDE}#operands`,
  [
    required(
      "variable",
      "A variable's pointer reads the state after its instruction.",
      [
        ["PUSH1 0x03", stack()],
        ["SLOAD", { ...stack(3), ...reads({}) }, has(local("x"))],
        ["PUSH0", { ...stack(7), ...reads({ x: 7 }) }, has(local("x", 1))],
        ["STOP", { ...stack(0, 7), ...reads({ x: 7 }) }],
      ],
    ),
    required(
      "internal-call",
      "The pointers of an `invoke` with `jump`, and of a `return`, read the state after their instruction.",
      [
        [
          "PUSH1 0x05",
          stack(20),
          { invoke: { jump: true, arguments: slot(0) } },
        ],
        ["SWAP1", { ...stack(5, 20), ...reads({ "invoke.arguments": 5 }) }],
        ["JUMP", stack(20, 5), { return: { data: slot(0) } }],
        ["20: JUMPDEST", { ...stack(5), ...reads({ "return.data": 5 }) }],
      ],
    ),
    required(
      "revert",
      "The `reason` of a `revert` reads the state after its instruction.",
      [
        ["JUMPDEST", stack(20, 9), { invoke: { jump: true } }],
        ["JUMP", stack(20, 9), { revert: { reason: slot(0) } }],
        ["20: JUMPDEST", { ...stack(9), ...reads({ "revert.reason": 9 }) }],
      ],
    ),
    required(
      "message",
      "The pointers of an `invoke` with `message` read the caller's state before the instruction. Its variables read the state after it.",
      [
        [
          "CALL",
          stack(900, 0xaa, 5, 0, 0, 0, 0, 7),
          {
            invoke: {
              message: true,
              gas: slot(0),
              target: slot(1),
              value: slot(2),
            },
            ...has(local("x", 1)),
          },
        ],
        callee(null, [
          ["PUSH0", stack()],
          ["STOP", stack(0)],
        ]),
        [
          "STOP",
          {
            ...stack(1, 7),
            ...reads({
              x: 7,
              "invoke.gas": 900,
              "invoke.target": 0xaa,
              "invoke.value": 5,
            }),
          },
        ],
      ],
    ),
    required(
      "create",
      "The pointers of an `invoke` with `create` read the creator's state before the instruction.",
      [
        [
          "CREATE2",
          stack(5, 0, 1, 0x5a17),
          { invoke: { create: true, value: slot(0), salt: slot(3) } },
        ],
        callee(null, [["STOP", stack()]]),
        [
          "STOP",
          {
            ...stack(0xcc),
            ...reads({ "invoke.value": 5, "invoke.salt": 0x5a17 }),
          },
        ],
      ],
    ),
    required(
      "external-return",
      "The `return` of an external call reads the caller's state once the call has come back.",
      [
        [
          "STATICCALL",
          stack(900, 0xaa, 0, 0, 0, 0),
          {
            invoke: { message: true, static: true, target: slot(1) },
            return: {
              success: slot(0),
              data: {
                pointer: { location: "returndata", offset: 0, length: 32 },
              },
            },
          },
        ],
        callee(null, [
          ["PUSH1 0x20", stack()],
          ["PUSH0", stack(32)],
          ["RETURN", stack(0, 32)],
        ]),
        [
          "STOP",
          {
            state: { stack: [word(1)], returndata: word(42) },
            ...reads({
              "invoke.target": 0xaa,
              "return.success": 1,
              "return.data": 42,
            }),
          },
        ],
      ],
    ),
  ],
);
