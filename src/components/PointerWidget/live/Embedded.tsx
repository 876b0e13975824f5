import useBaseUrl from "@docusaurus/useBaseUrl";
import { useState, type ReactNode } from "react";
import { encodeLink } from "../../sharing/link.ts";
import {
  POINTER_PLAYGROUND,
  storedPointerWork,
  type PointerWork,
} from "../work.ts";
import Explainer from "./Explainer.tsx";

interface Props {
  initial: PointerWork;
  start?: "edit" | "step";
}

/** The explainer inside another page. It starts from that page's example, and saves no draft. */
export default function Embedded({ initial, start }: Props): ReactNode {
  const [work, setWork] = useState(
    start === "step" ? { ...initial, step: 0 } : initial,
  );
  const playground = useBaseUrl(POINTER_PLAYGROUND);
  const [refusal, setRefusal] = useState<string>();

  function openInPlayground(): void {
    try {
      open(
        playground + encodeLink(storedPointerWork, work),
        "_blank",
        "noopener",
      );
    } catch (error) {
      setRefusal((error as Error).message);
    }
  }

  return (
    <Explainer work={work} onChange={setWork} start={start}>
      <button
        type="button"
        className="button button--sm button--secondary"
        onClick={() => setWork(initial)}
      >
        Reset
      </button>
      <button
        type="button"
        className="button button--sm button--secondary"
        onClick={openInPlayground}
      >
        Open in the playground
      </button>
      {refusal && <span role="alert">{refusal}</span>}
    </Explainer>
  );
}
