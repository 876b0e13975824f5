import { callOf } from "../calldata.ts";
import { compiled } from "../compiled.ts";
import { PROGRAMS, type ExampleProgram } from "../prepare.ts";

export async function prepare(): Promise<ExampleProgram> {
  return {
    ...(await compiled("Shop", `${PROGRAMS}/Shop.sol`, `${PROGRAMS}/Till.sol`)),
    calldata: [callOf("buy(uint64)", 60), callOf("buy(uint64)", 70)],
    moments: {
      message: ({ calls, spans }) =>
        calls[0].name === "check" && spans[0]?.line === 12,
      revert: ({ next }) => next?.opcode === "REVERT",
    },
  };
}
