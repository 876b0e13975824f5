import { useEffect, useMemo, useState } from "react";
import type { Mark } from "../../Editor/index.tsx";
import { useWorker } from "../../hooks/useWorker.ts";
import { spanOf } from "../../PointerWidget/live/linking.ts";
import { readText } from "../../PointerWidget/live/read-work.ts";
import type { DecodeGiven, Outcome } from "./worker.ts";

interface Decoded {
  /** Of the latest text that could be decoded. */
  decoded: Outcome["decoded"];
  /** What keeps the text from being decoded. */
  marks: Mark[];
  /** Why the worker gave no answer. */
  failure?: string;
  busy: boolean;
}

const start = (): Worker => new Worker(new URL("./worker.ts", import.meta.url));

/** Decodes a scenario, off the main thread, whenever its text or its pages change. */
export function useDecoded(
  text: string,
  pages: Record<string, string>,
): Decoded {
  const { parsed, fault } = useMemo(() => readText("pointer", text), [text]);
  const inWorker = useWorker<DecodeGiven>(start);
  const [decoded, setDecoded] = useState<Outcome["decoded"]>();
  const [done, setDone] = useState<{
    of: unknown;
    marks: Mark[];
    failure?: string;
  }>();

  useEffect(() => {
    if (!parsed) return;
    let wanted = true;
    inWorker((decode) => decode(parsed.value, pages)).then(
      ({ decoded, faults }) => {
        if (!wanted) return;
        const marks = faults.map(({ path, message }): Mark => {
          return { ...spanOf(parsed, path), severity: "error", message };
        });
        setDone({ of: parsed, marks });
        if (decoded) setDecoded(decoded);
      },
      ({ message }: Error) =>
        wanted && setDone({ of: parsed, marks: [], failure: message }),
    );
    return () => void (wanted = false);
  }, [parsed, pages, inWorker]);

  const current = done?.of === parsed ? done : undefined;
  const marks = useMemo(
    () => (fault ? [fault] : (current?.marks ?? [])),
    [fault, current],
  );
  return {
    decoded,
    marks,
    failure: current?.failure,
    busy: !fault && !current,
  };
}
