import { useEffect, useMemo, useState } from "react";
import type { ParsedText } from "../../../reference/format/parse/index.ts";
import type { Fault } from "../../../reference/values/scenario.ts";
import type { Mark } from "../../Editor/index.tsx";
import { useWorker } from "../../hooks/useWorker.ts";
import { spanOf } from "../../PointerWidget/live/linking.ts";
import { readText } from "../../PointerWidget/live/read-work.ts";

/** What a worker exposes: it gives a result, or the faults that stand in the way. */
export type Decoder<Result> = (
  given: unknown,
  pages: Record<string, string>,
) => Promise<{ result?: Result; faults: Fault[] }>;

export interface Decoded<Result> {
  /** The present text, unless its syntax is bad. */
  parsed?: ParsedText;
  /** Of the latest text that could be decoded. */
  result?: Result;
  /** What keeps the text from being decoded. */
  marks: Mark[];
  /** Why the worker gave no answer. */
  failure?: { message: string; retry(): void };
  busy: boolean;
}

/** Decodes a scenario, off the main thread, whenever its text or its pages change. */
export function useDecoded<Result>(
  start: () => Worker,
  text: string,
  pages: Record<string, string>,
): Decoded<Result> {
  const { parsed, fault } = useMemo(() => readText("pointer", text), [text]);
  const inWorker = useWorker<Decoder<unknown>>(start);
  const [result, setResult] = useState<Result>();
  const [done, setDone] = useState<{
    of: unknown;
    marks: Mark[];
    failure?: string;
  }>();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!parsed) return;
    let wanted = true;
    inWorker((decode) => decode(parsed.value, pages)).then(
      ({ result, faults }) => {
        if (!wanted) return;
        const marks = faults.map(({ path, message }): Mark => {
          return { ...spanOf(parsed, path), severity: "error", message };
        });
        setDone({ of: parsed, marks });
        if (result) setResult(result as Result);
      },
      ({ message }: Error) =>
        wanted && setDone({ of: parsed, marks: [], failure: message }),
    );
    return () => void (wanted = false);
  }, [parsed, pages, inWorker, attempt]);

  function retry(): void {
    setDone(undefined);
    setAttempt(attempt + 1);
  }

  const current = done?.of === parsed ? done : undefined;
  const marks = useMemo(
    () => (fault ? [fault] : (current?.marks ?? [])),
    [fault, current],
  );
  return {
    parsed,
    result,
    marks,
    failure:
      current?.failure === undefined
        ? undefined
        : { message: current.failure, retry },
    busy: !fault && !current,
  };
}
