import type { ReactNode } from "react";
import type { CompilerFile } from "../../../models/solidity/download-compiler.ts";
import { megabytes, summary } from "../../../models/solidity/summary.ts";
import { visibly } from "../../../reference/format/visible.ts";
import Button from "../../ui/Button.tsx";
import styles from "./calls.module.css";
import shared from "./styles.module.css";
import type { Run } from "./useRun.ts";

interface Props {
  run: Run;
  compiler: CompilerFile;
  onRun(): void;
}

/** Starts and stops a run, and says how far it has got. */
export default function RunBar({ run, compiler, onRun }: Props): ReactNode {
  const { status } = run;
  const busy = ["downloading", "compiling", "calling"].includes(status.kind);
  const idle = status.kind === "broken" ? "Try again" : "Compile and run";
  return (
    <div className={styles.runBar}>
      <Button primary={!busy} onClick={busy ? run.stop : onRun}>
        {busy ? "Stop" : idle}
      </Button>
      <span role="status" aria-label="Progress">
        {words(run)}
      </span>
      {status.kind === "broken" && (
        <span role="alert" className={shared.failed}>
          {visibly(status.message)} Your text is kept.
        </span>
      )}
      {status.kind === "downloading" && (
        <>
          <progress
            aria-label="Compiler download"
            max={compiler.size}
            value={status.bytes}
          />
          <span className={shared.muted}>
            {megabytes(status.bytes)} of {megabytes(compiler.size)} MB
          </span>
        </>
      )}
      {status.kind === "calling" && (
        <span className={shared.muted}>
          {status.done + 1} of {status.total}
        </span>
      )}
    </div>
  );
}

/** The counts stay out of these words, or a screen reader would read each one. */
function words({ status, report, fresh }: Run): string | undefined {
  switch (status.kind) {
    case "downloading":
      return "Downloading the compiler…";
    case "compiling":
      return "Compiling…";
    case "calling":
      return "Running the calls…";
    case "stopped":
      return "Stopped. Your text is kept.";
    case "done":
      return fresh ? summary(report!) : "Compiling…";
  }
}
