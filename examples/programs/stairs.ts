import type { ExampleProgram } from "../../src/models/program/prepared.ts";
import { compiled } from "./tools/compiled.ts";

export async function prepare(): Promise<ExampleProgram> {
  return {
    ...(await compiled("Stairs", "examples/usage/programs/Stairs.sol")),
    moments: {
      call: ({ spans }) => spans[0]?.line === 5,
      bottom: ({ calls, spans }) => calls.length === 5 && spans[0]?.line === 10,
    },
  };
}
