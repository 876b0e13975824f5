import type { ExampleProgram } from "../../src/models/program/prepared.ts";
import type { Program, Type } from "../../src/reference/format/index.ts";
import { assemble, rangeIn } from "./tools/assemble.ts";
import { callOf } from "./tools/calldata.ts";

const source = `contract Pool {
  uint fees;

  function swap(uint amount) external {
    fees += feeOn(amount);
  }

  function feeOn(uint sum) private returns (uint) {
    return half(sum) + 1;
  }

  function half(uint x) private returns (uint) {
    return x / 2;
  }
}
`;

const rows = `
  swap:       |              | 4-6                      | enter-swap
  PUSH1 0x04  | _            | 4: uint amount
  CALLDATALOAD| amount       |
  DUP1        | _ amount     | 5: amount
  PUSH1 0x01  | _ sum _      | 9: 1 & 5: feeOn(amount)  | enter-feeOn once
  PUSH0       | _ _ _ amount | 5: fees                  | moved
  SLOAD       | _ _ _ amount |                          | moved
  SWAP2       | sum _ _ _    | 9: sum                   | once
  PUSH1 0x01  | _ x _ _ _    | 13: 2 & 9: half(sum)     | enter-half twice
  SHR         | _ _ _ _      | 13: return x / 2         | leave-half twice
  ADD         | _ _ _        | 9: return half(sum) + 1  | leave-feeOn once
  ADD         | _ amount     | 5: fees += feeOn(amount)
  PUSH0       | _ _ amount   |
  SSTORE      | amount       |
  STOP        | amount       | 6: }                     | leave-swap
`;

const uint: Type = { kind: "uint", bits: 256 };
const at = (place: string) => rangeIn(source, place);
const slot = (slot: number, name?: string): Program.Operand => ({
  pointer: { ...(name && { name }), location: "stack", slot },
});
const swap = { identifier: "swap", declaration: at("4-6") };
const feeOn = { identifier: "feeOn", declaration: at("8-10") };
const half = { identifier: "half", declaration: at("12-14") };

export function prepare(): ExampleProgram {
  return {
    ...assemble({
      name: "Pool",
      source,
      rows,
      state: [
        {
          identifier: "fees",
          declaration: at("2: uint fees"),
          type: uint,
          pointer: { location: "storage", slot: 0 },
        },
      ],
      locals: {
        amount: { declaration: at("4: uint amount"), type: uint },
        sum: { declaration: at("8: uint sum"), type: uint },
        x: { declaration: at("12: uint x"), type: uint },
      },
      contexts: {
        "enter-swap": { invoke: { ...swap, jump: true } },
        "enter-feeOn": {
          invoke: { ...feeOn, jump: true, arguments: slot(1, "sum") },
        },
        "enter-half": {
          invoke: { ...half, jump: true, arguments: slot(1, "x") },
        },
        "leave-half": { return: { ...half, data: slot(0) } },
        "leave-feeOn": { return: { ...feeOn, data: slot(0) } },
        "leave-swap": { return: swap },
        once: { transform: ["inline"] },
        twice: { transform: ["inline", "inline"] },
        moved: { remark: "This is not inlined code." },
      },
    }),
    calldata: [callOf("swap(uint256)", 4), callOf("swap(uint256)", 12)],
    moments: {
      nested: ({ calls }) => calls[0].name === "half",
      entry: ({ calls }) => calls[0].name === "feeOn",
    },
  };
}
