import { useState, type ReactNode } from "react";
import type { CheckerApi, Upgraded } from "../../../models/checker/worker.ts";
import type { Job } from "../../../models/workers.ts";
import type { Problem } from "../../../reference/format/index.ts";
import { counted } from "../../../reference/format/wording.ts";
import Button from "../../ui/Button.tsx";
import Message from "../../ui/Message.tsx";
import { useWorker } from "../../ui/useWorker.ts";
import { saveFile } from "../files.tsx";
import styles from "./report.module.css";
import { startWorker } from "./start-worker.ts";

interface Props {
  file: File;
  schema?: string;
  problems: Problem[];
  /** Whether `file` has been checked, and has errors. */
  unmended: boolean;
  /** Present if `file` is the result of an upgrade. */
  done?: Upgraded;
  onDone(upgraded: Upgraded): void;
}

const MENDED = ["old-spelling", "older-version", "missing-stamp"];
const MOST_DOUBTS = 5;

/** Offers to bring a file up to draft.2, and then to download it. */
export default function Upgrade({
  file,
  schema,
  problems,
  unmended,
  done,
  onDone,
}: Props): ReactNode {
  const [job, setJob] = useState<Job<CheckerApi, void>>();
  const { busy, failure } = useWorker(startWorker, job);
  const upgrade: typeof job = (api) =>
    api.upgradeFile(file, schema).then(onDone);

  const rules = problems.map(({ rule }) => rule);
  const offered =
    MENDED.some((rule) => rules.includes(rule)) &&
    !rules.includes("newer-version");
  if (!done && !offered) return null;
  return (
    <div className={styles.offer}>
      <div aria-live="polite">
        {done ? (
          <Outcome done={done} unmended={unmended} />
        ) : (
          <p>
            An upgrade writes <code>~</code> for the old <code>$</code>, and
            brings stamps up to date. Names, comments and layout stay.
          </p>
        )}
        {failure && <p>The upgrade stopped: {failure}</p>}
      </div>
      {/* One button does both, so that it keeps the focus. */}
      <Button
        primary
        aria-disabled={busy}
        onClick={() =>
          done
            ? saveFile(done.file.name, done.file)
            : busy || setJob(() => upgrade)
        }
      >
        {done ? "Download" : busy ? "Upgrading…" : "Upgrade to draft.2"}
      </Button>
    </div>
  );
}

function Outcome({
  done,
  unmended,
}: {
  done: Upgraded;
  unmended: boolean;
}): ReactNode {
  const { changes, doubts } = done;
  return (
    <>
      <p>
        {changes.length > 0 ? (
          <Message>{`Upgraded: ${changes.join(", ")}.`}</Message>
        ) : (
          "Nothing could be upgraded."
        )}
        {unmended && " It could not mend the errors below."}
      </p>
      {doubts.length > 0 && (
        <ul>
          {doubts.slice(0, MOST_DOUBTS).map(({ line, message }, index) => (
            <li key={index}>
              Line {line}: <Message>{message}</Message>
            </li>
          ))}
          {doubts.length > MOST_DOUBTS && (
            <li>and {counted(doubts.length - MOST_DOUBTS, "other")}</li>
          )}
        </ul>
      )}
    </>
  );
}
