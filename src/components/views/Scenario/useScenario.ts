import type { Remote } from "comlink";
import { useMemo, useState } from "react";
import {
  readEditorText,
  underline,
  type Fault,
  type Underline,
} from "../../../models/editor/read-text.ts";
import type { ParsedText } from "../../../reference/format/parse/index.ts";
import type { Version } from "../../../reference/format/versions.ts";
import { useKeptText } from "../../ui/Lazy/useKeptState.tsx";
import {
  useLastDefined,
  useWorker,
  type WorkerState,
} from "../../ui/useWorker.ts";

type Pages = Record<string, string>;

/** What a scenario's worker answers: a result, or the faults that stand in the way. */
interface Decoded<Result> {
  result?: Result;
  faults: Fault[];
}

export interface EditedScenario<Result = unknown> {
  text: string;
  /** The present text, unless its syntax is bad. */
  parsed?: ParsedText;
  /** What keeps the text from being decoded. */
  underlines: Underline[];
  /** Of the latest text that could be decoded. */
  result?: Result;
  pages: Pages;
  worker: WorkerState<unknown>;
  setText(text: string): void;
  turnPage(id: string, start: string): void;
  reset(): void;
}

/** A scenario in YAML that the reader edits, and the pages of its value that they have turned to. */
export function useScenario<Result>(
  start: () => Worker,
  initial: string,
  initialPages: Pages = {},
  version?: Version,
): EditedScenario<Result> {
  const [text, setText] = useKeptText("scenario", initial);
  const [pages, setPages] = useState(initialPages);
  const reading = useMemo(() => readEditorText(text), [text]);
  const { parsed } = reading;
  type Decode = (
    given: unknown,
    pages: Pages,
    version?: Version,
  ) => Promise<Decoded<Result>>;
  const job = useMemo(
    () =>
      parsed &&
      ((decode: Remote<Decode>) =>
        decode(parsed.value, pages, version) as Promise<Decoded<Result>>),
    [parsed, pages, version],
  );
  const worker = useWorker<Decode, Decoded<Result>>(start, job);
  const { answer } = worker;
  return {
    text,
    parsed,
    underlines: useMemo(
      () => underline(reading, answer?.faults),
      [reading, answer],
    ),
    result: useLastDefined(answer?.result),
    pages,
    worker,
    setText,
    turnPage: (id, from) => setPages({ ...pages, [id]: from }),
    reset() {
      setText(initial);
      setPages({});
    },
  };
}
