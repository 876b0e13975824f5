import { useState, type ReactNode } from "react";
import type { PointerWork } from "../../../models/pointer/work.ts";
import Button from "../../ui/Button.tsx";
import { useOpenInPlayground } from "../../ui/useOpenInPlayground.ts";
import Explainer from "../../views/Explainer/index.tsx";

interface Props {
  work: PointerWork;
  start?: "edit" | "step";
}

/** The explainer inside another page. It starts from that page's example, and saves no draft. */
export default function Live({ work: initial, start }: Props): ReactNode {
  const [work, setWork] = useState(
    start === "step" ? { ...initial, step: 0 } : initial,
  );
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
