import { useHistory } from "@docusaurus/router";
import useBaseUrl from "@docusaurus/useBaseUrl";
import { useEffect, type ReactNode } from "react";
import { toScenario } from "../../../../conformance/scenario.ts";
import type { PointerVector } from "../../../../conformance/vector.ts";
import { toWork } from "../../../models/pointer/to-work.ts";
import {
  POINTER_PLAYGROUND,
  storedPointerWork,
} from "../../../models/pointer/work.ts";
import { encodeLink } from "../../../models/sharing/link.ts";

interface Props {
  vector: PointerVector;
  /** This page stays until the playground has loaded, and the reader may go back before that. */
  onLeft(): void;
}

/** Goes to the playground by a share link, which leaves the reader's draft alone. */
export default function ToPlayground({ vector, onLeft }: Props): ReactNode {
  const history = useHistory();
  const playground = useBaseUrl(POINTER_PLAYGROUND);
  useEffect(() => {
    history.push(
      playground + encodeLink(storedPointerWork, toWork(toScenario(vector))),
    );
    onLeft();
  }, [history, playground, vector, onLeft]);
  return null;
}
