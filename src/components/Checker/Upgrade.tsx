import { useState, type ReactNode } from "react";
import type { Problem } from "../../reference/format/index.ts";
import { counted } from "../../reference/format/report-words.ts";
import { useWorker } from "../hooks/useWorker.ts";
import Words from "../Words/index.tsx";
import { startWorker } from "./useCheck.ts";
import type { CheckerApi, Upgraded } from "./worker.ts";
import styles from "./report.module.css";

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
  const run = useWorker<CheckerApi>(startWorker);
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();

  function start(): void {
    setBusy(true);
    setFailure(undefined);
    run((api) => api.upgradeFile(file, schema))
      .then(onDone, (error: Error) => setFailure(error.message))
      .finally(() => setBusy(false));
  }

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
      <button
        type="button"
        className="button button--sm button--primary"
        aria-disabled={busy}
        onClick={() => (done ? download(done.file) : busy || start())}
      >
        {done ? "Download" : busy ? "Upgrading…" : "Upgrade to draft.2"}
      </button>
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
          <Words>{`Upgraded: ${changes.join(", ")}.`}</Words>
        ) : (
          "Nothing could be upgraded."
        )}
        {unmended && " It could not mend the errors below."}
      </p>
      {doubts.length > 0 && (
        <ul>
          {doubts.slice(0, MOST_DOUBTS).map(({ line, message }, index) => (
            <li key={index}>
              Line {line}: <Words>{message}</Words>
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

function download(file: File): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  // The download starts after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
