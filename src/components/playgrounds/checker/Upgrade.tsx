import { useState, type ReactNode } from "react";
import type { CheckerApi, Upgraded } from "../../../models/checker/worker.ts";
import type { Job } from "../../../models/workers.ts";
import type { Problem } from "../../../reference/format/index.ts";
import {
  draftName,
  FORMAT_VERSION,
  LATEST_VERSION,
  type Version,
} from "../../../reference/format/versions.ts";
import { visibly } from "../../../reference/format/visible.ts";
import { counted } from "../../../reference/format/wording.ts";
import Button from "../../ui/Button.tsx";
import Message from "../../ui/Message.tsx";
import { useWorker } from "../../ui/useWorker.ts";
import VersionSelect from "../../ui/VersionSelect.tsx";
import { saveFile } from "../files.tsx";
import styles from "./report.module.css";
import { startWorker } from "./start-worker.ts";

interface Props {
  file: File;
  schema?: string;
  /** The version that the reader has chosen to check by, if any. */
  version: Version | "";
  problems: Problem[];
  /** Whether `file` has been checked, and has errors. */
  unmended: boolean;
  /** Present if `file` is the result of an upgrade. */
  done?: Upgraded;
  onDone(upgraded: Upgraded): void;
}

const REORDERED = "order-dependent-define";
const MENDED = ["old-spelling", "older-version", "missing-stamp", REORDERED];
const MOST_DOUBTS = 5;

/** Offers to bring a file up to a later version, and then to download it. */
export default function Upgrade({
  file,
  schema,
  version,
  problems,
  unmended,
  done,
  onDone,
}: Props): ReactNode {
  const [job, setJob] = useState<Job<CheckerApi, void>>();
  const { busy, failure } = useWorker(startWorker, job);
  const rules = problems.map(({ rule }) => rule);
  const [chosen, setChosen] = useState<Version>();
  const fitting = rules.includes(REORDERED)
    ? LATEST_VERSION
    : version || FORMAT_VERSION;
  const to = chosen ?? fitting;
  const upgrade: typeof job = (api) =>
    api.upgradeFile(file, to, schema).then(onDone);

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
            An upgrade writes <code>~</code> for the old <code>$</code>, brings
            stamps up to date, and rewrites a draft.2 <code>define</code> whose
            meaning would change. Names, comments and layout stay.
          </p>
        )}
        {failure && <p>The upgrade stopped: {visibly(failure)}</p>}
      </div>
      {!done && (
        <VersionSelect
          label="Target"
          value={to}
          onChange={(version: Version) => setChosen(version)}
        />
      )}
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
        {done
          ? "Download"
          : busy
            ? "Upgrading…"
            : `Upgrade to ${draftName(to)}`}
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
