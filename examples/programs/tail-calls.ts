import type { ExampleProgram } from "../../src/models/program/prepared.ts";
import type { Program, Type } from "../../src/reference/format/index.ts";
import { assemble, rangeIn } from "./tools/assemble.ts";
import { callOf } from "./tools/calldata.ts";

const source = `contract Euclid {
  uint result;

  function run(uint x, uint y) external {
    result = gcd(x, y);
  }

  function gcd(uint a, uint b) private returns (uint) {
    if (b == 0) return a;
    return gcd(b, a % b);
  }
}
`;

// The tail call's jump has the `invoke`, so it lands just past the entry, which has one too.
const rows = `
  run:         |               | 4-6                     | enter-run
  PUSH1 0x04   | _             | 4: uint x
  CALLDATALOAD | x             |
  PUSH1 0x24   | _ x           | 4: uint y
  CALLDATALOAD | y x           |
  PUSH1 @back  | _ y x         | 5: gcd(x, y)
  DUP3         | _ _ y x       |
  DUP3         | _ _ _ y x     |
  PUSH1 @gcd   | _ _ _ _ y x   |
  JUMP         | _ _ _ y x     |
  back:        | _ y x         |
  PUSH0        | _ _ y x       | 5: result
  SSTORE       | y x           | 5: result = gcd(x, y)
  STOP         | y x           | 6: }                    | leave-run

  gcd:         | b a _ _ _     | 8-11                    | enter-gcd
  again:       | b a _ _ _     |
  DUP1         | _ b a _ _ _   | 9: b == 0
  PUSH1 @more  | _ _ b a _ _ _ |
  JUMPI        | b a _ _ _     |
  POP          | a _ _ _       | 9: return a
  SWAP1        | _ a _ _       |
  JUMP         | _ _ _         |                         | leave-gcd

  more:        | b a _ _ _     | 10: a % b
  DUP1         | _ b a _ _ _   |
  SWAP2        | a b _ _ _ _   |
  MOD          | _ b _ _ _     |
  PUSH1 @again | _ _ b _ _ _   | 10: return gcd(b, a % b)
  JUMP         | b a _ _ _     | 8-11                    | tail-call
`;

const uint: Type = { kind: "uint", bits: 256 };
const at = (place: string) => rangeIn(source, place);
const run = { identifier: "run", declaration: at("4-6") };
const gcd = { identifier: "gcd", declaration: at("8-11") };

const invoke: Program.Invoke = {
  ...gcd,
  jump: true,
  arguments: {
    pointer: {
      group: [
        { name: "a", location: "stack", slot: 1 },
        { name: "b", location: "stack", slot: 0 },
      ],
    },
  },
};

export function prepare(): ExampleProgram {
  return {
    ...assemble({
      name: "Euclid",
      source,
      rows,
      state: [
        {
          identifier: "result",
          declaration: at("2: uint result"),
          type: uint,
          pointer: { location: "storage", slot: 0 },
        },
      ],
      locals: {
        x: { declaration: at("4: uint x"), type: uint },
        y: { declaration: at("4: uint y"), type: uint },
        a: { declaration: at("8: uint a"), type: uint },
        b: { declaration: at("8: uint b"), type: uint },
      },
      contexts: {
        "enter-run": { invoke: { ...run, jump: true } },
        "leave-run": { return: run },
        "enter-gcd": { invoke },
        "leave-gcd": {
          return: { ...gcd, data: { pointer: { location: "stack", slot: 0 } } },
        },
        "tail-call": { return: gcd, invoke, transform: ["tailcall"] },
      },
    }),
    calldata: [callOf("run(uint256,uint256)", 9, 6)],
    moments: {
      "tail-call": ({ calls }) => calls[0].replaced !== undefined,
      invoke: ({ calls }) => calls[0].name === "gcd",
      return: ({ operands }) => operands.some(({ of }) => of === "return"),
    },
  };
}
