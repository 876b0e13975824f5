import { useState } from "react";

/**
 * What a pane should scroll to: the `current` target at each new position, and
 * a `chosen` one when there is a new one. The result changes only then, so the
 * reader's own scrolling is left alone in between.
 */
export function useReveal<Target>(
  position: unknown,
  current: Target | undefined,
  chosen: Target | undefined,
): { target?: Target } {
  const [last, setLast] = useState({
    position,
    chosen,
    reveal: { target: current },
  });
  if (last.position === position && last.chosen === chosen) return last.reveal;
  const target = chosen ?? (last.position === position ? undefined : current);
  const reveal = target === undefined ? last.reveal : { target };
  setLast({ position, chosen, reveal });
  return reveal;
}
