import clsx from "clsx";
import type { Remote } from "comlink";
import { useCallback, type DragEvent, type ReactNode } from "react";
import type { NodeWorker } from "../../../models/node/worker.ts";
import type {
  Picture,
  Session,
} from "../../../models/program/debugger/index.ts";
import { visibly } from "../../../reference/format/visible.ts";
import Button from "../../ui/Button.tsx";
import Failure from "../../ui/Lazy/Failure.tsx";
import { useKeptState } from "../../ui/Lazy/useKeptState.tsx";
import Message from "../../ui/Message.tsx";
import { useWorker } from "../../ui/useWorker.ts";
import Viewer from "../../views/Viewer/index.tsx";
import { Fitted, Preview } from "../program/Preview.tsx";
import styles from "./styles.module.css";

const start = (): Worker =>
  new Worker(new URL("../../../models/node/worker.ts", import.meta.url));

/** The recorded transaction takes the same way in as the reader's files. */
async function recordedFile(): Promise<File> {
  const json = await import("../../../../.generated/node/order.json");
  return new File([JSON.stringify(json.default)], "order.json");
}

export default function Live({ picture }: { picture: Picture }): ReactNode {
  const [files, setFiles] = useKeptState<File[]>("files", []);
  const recorded = files.length === 0;
  const job = useCallback(
    async (worker: Remote<NodeWorker>) => ({
      ...(await worker.open(files.length > 0 ? files : [await recordedFile()])),
      session: (await worker.session()) as Session | undefined,
    }),
    [files],
  );
  const { answer, busy, failure, retry } = useWorker(start, job);

  // A file that was mended comes again under its old name.
  function add(given: FileList): void {
    const added = [...given];
    const names = new Set(added.map(({ name }) => name));
    setFiles([...files.filter(({ name }) => !names.has(name)), ...added]);
  }
  function drop(event: DragEvent): void {
    event.preventDefault();
    if (event.dataTransfer.files.length > 0) add(event.dataTransfer.files);
  }

  const preview = recorded && (
    <Preview picture={picture}>Reading the trace…</Preview>
  );
  return (
    <div onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <Fitted picture={picture}>
        {answer?.session ? (
          <Viewer
            session={answer.session}
            initialStep={recorded ? picture.pause.step : undefined}
            placeholder={preview || undefined}
            autoFocus
          />
        ) : (
          busy && preview
        )}
      </Fitted>
      {failure && (
        <Failure retry={retry}>The trace was not read: {failure}</Failure>
      )}
      <div className={styles.files}>
        <p role="status" className={clsx(answer?.refused && styles.fault)}>
          <Message>{busy ? "Reading…" : (answer?.message ?? "")}</Message>
        </p>
        <label>
          Drop your own JSON files here, or choose them:{" "}
          <input
            type="file"
            multiple
            onChange={({ target }) => {
              add(target.files!);
              target.value = "";
            }}
          />
        </label>
        {!recorded && (
          <p>
            Given so far: {files.map(({ name }) => visibly(name)).join(", ")}.{" "}
            <Button onClick={() => setFiles([])}>Clear the files</Button>
          </p>
        )}
      </div>
    </div>
  );
}
