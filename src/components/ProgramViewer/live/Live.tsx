import { useEffect, useState, type ReactNode } from "react";
import type { Session } from "../../../reference/solidity/debugger/index.ts";
import { useWorker } from "../../hooks/useWorker.ts";
import Viewer, { type ViewerProps } from "../../Viewer/index.tsx";
import type { Open } from "./worker.ts";

interface Props {
  program: string;
  step: number;
  by?: ViewerProps["initialUnit"];
  /** Stays until the program has run. */
  still: ReactNode;
}

const start = (): Worker => new Worker(new URL("./worker.ts", import.meta.url));

export default function Live({ program, step, by, still }: Props): ReactNode {
  const inWorker = useWorker<Open>(start);
  const [{ session, error }, setOutcome] = useState<{
    session?: Session;
    error?: Error;
  }>({});
  useEffect(() => {
    import(`../programs/${program}.generated.json`)
      .then(({ default: prepared }) => inWorker((open) => open(prepared)))
      .then(
        (session) => setOutcome({ session }),
        (error) => setOutcome({ error }),
      );
  }, [program, inWorker]);

  // Awaken catches it, and offers to try again.
  if (error) throw error;
  if (!session) return still;
  return (
    <Viewer
      session={session}
      initialStep={step}
      initialUnit={by}
      placeholder={still}
      autoFocus
    />
  );
}
