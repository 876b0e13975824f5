import { useEffect, useRef, useState } from "react";

/**
 * The latest answer to a question, which must keep its identity. One is asked
 * at a time, and those overtaken while they wait are dropped, so dragging the
 * slider builds no queue. The old answer stays until there is a new one.
 */
export function useAnswer<Answer>(
  ask: () => Promise<Answer>,
  onError: (error: Error) => void,
): { answer?: Answer; busy: boolean } {
  const queue = useRef(Promise.resolve());
  const [latest, setLatest] = useState<{ to: unknown; answer?: Answer }>();
  useEffect(() => {
    let wanted = true;
    queue.current = queue.current.then(async () => {
      try {
        if (wanted) setLatest({ to: ask, answer: await ask() });
      } catch (error) {
        setLatest((old) => ({ ...old, to: ask }));
        onError(error as Error);
      }
    });
    return () => void (wanted = false);
  }, [ask, onError]);
  return { answer: latest?.answer, busy: latest?.to !== ask };
}
