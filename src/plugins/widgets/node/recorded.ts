import {
  compiled,
  recording,
} from "../../../../examples/programs/node/recordings.ts";
import { open } from "../../../models/node/open.ts";
import type { GeneratedFiles } from "../../generated-files.ts";
import { firstPause, pictureAt } from "../program/pictures.ts";

/** The recorded order with its compiler's output, and a picture of it inside the inner call. */
export async function recordedOrder(): Promise<GeneratedFiles> {
  const inputs = { ...recording("order"), output: await compiled("Kiosk") };
  const session = open(inputs).session!;
  const pause = await firstPause(
    session,
    ({ calls, spans }) => calls[0].name === "take" && spans[0]?.line === 9,
  );
  if (!pause)
    throw new Error(
      "The recorded order does not reach line 9 of Kiosk.sol. If its bytecode has changed, run examples/programs/node/record.ts.",
    );
  return { "order.json": inputs, "picture.json": pictureAt(session, pause) };
}
