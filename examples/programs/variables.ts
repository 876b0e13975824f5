import type { ExampleProgram } from "../../src/models/program/prepared.ts";
import type { Pointer, Type } from "../../src/reference/format/index.ts";
import { assemble, rangeIn } from "./tools/assemble.ts";
import { callOf } from "./tools/calldata.ts";

const source = `contract Squares {
  uint total;

  function fill(uint n) external {
    uint[] memory list = new uint[](n);
    for (uint i = 0; i < n; i++) {
      list[i] = i * i;
      total += list[i];
    }
  }
}
`;

const rows = `
  fill:       |                  | 4-10                  | enter
  PUSH1 0x04  | _                | 4: uint n
  CALLDATALOAD| n                |
  DUP1        | _ n              | 5: new uint[](n)
  PUSH1 0x80  | _ _ n            |
  MSTORE      | n                |
  PUSH1 0x80  | list n           | 5: uint[] memory list
  PUSH0       | i list n         | 6: uint i = 0

  loop:       | i list n         | 6: i < n
  DUP3        | _ i list n       |
  DUP2        | _ _ i list n     |
  LT          | _ i list n       |
  ISZERO      | _ i list n       |
  PUSH1 @done | _ _ i list n     |
  JUMPI       | i list n         |

  DUP1        | _ i list n       | 7: i * i
  DUP1        | _ _ i list n     |
  MUL         | _ i list n       |
  DUP2        | _ _ i list n     | 7: list[i]
  PUSH1 0x05  | _ _ _ i list n   |
  SHL         | _ _ i list n     |
  DUP4        | _ _ _ i list n   |
  ADD         | _ _ i list n     |
  PUSH1 0x20  | _ _ _ i list n   |
  ADD         | _ _ i list n     |
  SWAP1       | _ _ i list n     |
  DUP2        | _ _ _ i list n   |
  MSTORE      | _ i list n       | 7: list[i] = i * i

  MLOAD       | _ i list n       | 8: list[i]
  PUSH0       | _ _ i list n     | 8: total
  SLOAD       | _ _ i list n     |
  ADD         | _ i list n       |
  PUSH0       | _ _ i list n     |
  SSTORE      | i list n         | 8: total += list[i]

  PUSH1 0x01  | _ i list n       | 6: i++
  ADD         | i list n         |
  PUSH1 @loop | _ i list n       |
  JUMP        | i list n         |

  done:       | _ list n         | 10: }
  STOP        | _ list n         |                       | leave
`;

const uint: Type = { kind: "uint", bits: 256 };
const at = (place: string) => rangeIn(source, place);
const fill = { identifier: "fill", declaration: at("4-10") };

/** The stack holds an address. A length is there, and the items follow it. */
const inMemory = (slot: number): Pointer => ({
  group: [
    { name: "address", location: "stack", slot },
    {
      name: "length",
      location: "memory",
      offset: { "~read": "address" },
      length: 32,
    },
    {
      list: {
        count: { "~read": "length" },
        each: "index",
        is: {
          name: "item",
          location: "memory",
          offset: {
            "~sum": [{ "~read": "address" }, 32, { "~product": ["index", 32] }],
          },
          length: 32,
        },
      },
    },
  ],
});

export function prepare(): ExampleProgram {
  return {
    ...assemble({
      name: "Squares",
      source,
      rows,
      state: [
        {
          identifier: "total",
          declaration: at("2: uint total"),
          type: uint,
          pointer: { location: "storage", slot: 0 },
        },
      ],
      locals: {
        n: { declaration: at("4: uint n"), type: uint },
        i: { declaration: at("6: uint i"), type: uint },
        list: {
          declaration: at("5: uint[] memory list"),
          type: { kind: "array", contains: { type: uint } },
          pointer: inMemory,
        },
      },
      contexts: {
        enter: { invoke: { ...fill, jump: true } },
        leave: { return: fill },
      },
    }),
    calldata: [callOf("fill(uint256)", 3)],
    moments: {
      loop: ({ spans, groups }) =>
        spans[0]?.line === 7 &&
        groups[0].nodes.some(({ id, value }) => id === "i" && value === "2"),
    },
  };
}
