import type { Remote } from "comlink";
import { useCallback, type ReactNode } from "react";
import type { ProgramData } from "../../../models/program/prepared.ts";
import type { OpenProgram } from "../../../models/program/worker.ts";
import { useWorker } from "../../ui/useWorker.ts";
import Viewer from "../../views/Viewer/index.tsx";
import { Fitted, Preview } from "./Preview.tsx";

const start = (): Worker =>
  new Worker(new URL("../../../models/program/worker.ts", import.meta.url));

export default function Live({ program, by, picture }: ProgramData): ReactNode {
  const job = useCallback(
    async (open: Remote<OpenProgram>) => {
      const file = await import(
        `../../../../.generated/program/prepared/${program}.json`
      );
      return open(file.default);
    },
    [program],
  );
  const { answer: session, failure } = useWorker(start, job);
  // The widget's frame catches it, and offers to try again.
  if (failure) throw new Error(failure);

  const preview = <Preview picture={picture}>Starting the EVM…</Preview>;
  return (
    <Fitted picture={picture}>
      {session ? (
        <Viewer
          session={session}
          initialStep={picture.pause.step}
          initialUnit={by}
          placeholder={preview}
          autoFocus
        />
      ) : (
        preview
      )}
    </Fitted>
  );
}
