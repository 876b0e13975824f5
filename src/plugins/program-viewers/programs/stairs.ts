import { compiled } from "../compiled.ts";
import type { ExampleProgram } from "../prepare.ts";

export async function prepare(): Promise<ExampleProgram> {
  return {
    ...(await compiled(
      "Stairs",
      "docs/implementation-guides/programs/_usage/Stairs.sol",
    )),
    moments: {
      call: ({ spans }) => spans[0]?.line === 5,
      bottom: ({ calls, spans }) => calls.length === 5 && spans[0]?.line === 10,
    },
  };
}
