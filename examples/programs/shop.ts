import type { ExampleProgram } from "../../src/models/program/prepared.ts";
import { callOf } from "./tools/calldata.ts";
import { compiled } from "./tools/compiled.ts";

export async function prepare(): Promise<ExampleProgram> {
  return {
    ...(await compiled(
      "Shop",
      "examples/contracts/Shop.sol",
      "examples/contracts/Till.sol",
    )),
    calldata: [callOf("buy(uint64)", 60), callOf("buy(uint64)", 70)],
    moments: {
      message: ({ calls, spans }) =>
        calls[0].name === "check" && spans[0]?.line === 12,
      revert: ({ next }) => next?.opcode === "REVERT",
    },
  };
}
