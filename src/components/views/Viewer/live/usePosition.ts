import { useRef, useState } from "react";
import type {
  Session,
  Stop,
} from "../../../../models/program/debugger/index.ts";
import type { Move } from "../../../../reference/programs/index.ts";

export interface TracePosition {
  step: number;
  /** The step that the reader came from: changes are marked against it. */
  since?: number;
  /** Which entry of the call stack is shown. */
  level: number;
}

export interface Travel {
  position: TracePosition;
  moving: boolean;
  jump(step: number): void;
  move(move: Move, stops: Stop[]): void;
  select(level: number): void;
}

export function usePosition(
  session: Session,
  start: number,
  onError: (error: Error) => void,
  onStep?: (step: number) => void,
): Travel {
  const [position, setPosition] = useState<TracePosition>({
    step: start,
    level: 0,
  });
  const [waiting, setWaiting] = useState(0);
  // Each move starts where the one before it ends, however fast keys are pressed.
  const here = useRef(start);
  const queue = useRef(Promise.resolve());

  function arrive(step: number): void {
    const since = here.current;
    if (step === since) return setPosition((old) => ({ ...old, level: 0 }));
    here.current = step;
    setPosition({ step, since, level: 0 });
    onStep?.(step);
  }

  function enqueue(find: () => Promise<number>): void {
    setWaiting((count) => count + 1);
    queue.current = queue.current
      .then(find)
      .then(arrive, onError)
      .finally(() => setWaiting((count) => count - 1));
  }

  return {
    position,
    moving: waiting > 0,
    jump: (step) => (waiting > 0 ? enqueue(async () => step) : arrive(step)),
    move: (move, stops) =>
      enqueue(() => session.move(here.current, move, stops)),
    select: (level) => setPosition((old) => ({ ...old, level })),
  };
}
