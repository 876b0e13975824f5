import type { Replay } from "../../../reference/programs/index.ts";
import { callsIn } from "./calls.ts";
import type { Pause } from "./views.ts";

/** Makes the last pause of a failed transaction show the statement that raised the revert. */
export async function withRevert(pause: Pause, replay: Replay): Promise<Pause> {
  const origin = await replay.revertOrigin();
  if (!origin) return pause;
  const revert = await callsIn(origin.stack, replay);
  const { frame, next } = replay.at(origin.step);
  const [{ spans }] = revert;
  const [top, ...callers] = pause.calls;
  return {
    ...pause,
    revert,
    spans,
    earlier: !origin.located,
    calls: frame?.parent ? pause.calls : [{ ...top, spans }, ...callers],
    remarks: [...new Set([...pause.remarks, ...(next?.facts.remarks ?? [])])],
  };
}
