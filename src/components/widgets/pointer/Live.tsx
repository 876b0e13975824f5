import { useState, type ReactNode } from "react";
import type { PointerWork } from "../../../models/pointer/work.ts";
import Button from "../../ui/Button.tsx";
import { useOpenInPlayground } from "../../ui/useOpenInPlayground.ts";
import Explainer from "../../views/Explainer/index.tsx";
import type { LiveProps } from "../widget.tsx";

interface Props {
  work: Omit<PointerWork, "version">;
  start?: "edit" | "step";
}

/** The explainer inside another page. It starts from that page's example, and saves no draft. */
export default function Live({
  work: given,
  start,
  version,
}: LiveProps<Props>): ReactNode {
  const initial = { ...given, version };
  const [work, setWork] = useState<PointerWork>(
    start === "step" ? { ...initial, step: 0 } : initial,
  );
  // The page's switch carries the reader's edits along.
  const [followed, setFollowed] = useState(version);
  if (followed !== version) {
    setFollowed(version);
    setWork({ ...work, version, step: undefined });
  }
  const [refusal, setRefusal] = useState<Error>();
  const open = useOpenInPlayground(setRefusal);
  return (
    <Explainer work={work} onChange={setWork} start={start}>
      <Button onClick={() => setWork(initial)}>Reset</Button>
      <Button onClick={() => open(work)}>Open in the playground</Button>
      {refusal && <span role="alert">{refusal.message}</span>}
    </Explainer>
  );
}
