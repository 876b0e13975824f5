import { useCallback, useState } from "react";
import type {
  Instruction,
  Pause,
  Session,
} from "../../../../models/program/debugger/index.ts";
import { useAnswer } from "./useAnswer.ts";
import type { TracePosition } from "./usePosition.ts";

/** All that is drawn for a position, fetched together so that the panes agree. */
export interface View {
  position: TracePosition;
  pause: Pause;
  /** The pause itself or, if a caller is selected, the moment of its call. */
  shown: Pause;
  /** Of the program of `shown`. */
  instructions: Instruction[];
}

export function useView(
  session: Session,
  position: TracePosition,
  pages: Record<string, string>,
  onError: (error: Error) => void,
): { answer?: View; busy: boolean } {
  const [listings] = useState(() => new Map<number, Instruction[]>());
  const ask = useCallback(async (): Promise<View> => {
    const { step, since, level } = position;
    const pause = await session.at(step, { since, pages });
    const caller = level > 0 && pause.calls[level];
    const shown = caller ? await session.at(caller.step, { pages }) : pause;
    const { program = -1 } = shown;
    if (!listings.has(program))
      listings.set(
        program,
        program < 0 ? [] : await session.instructions(program),
      );
    return { position, pause, shown, instructions: listings.get(program)! };
  }, [session, position, pages, listings]);
  return useAnswer(ask, onError);
}
