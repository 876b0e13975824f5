import useBaseUrl from "@docusaurus/useBaseUrl";
import type { Pointer } from "../../../reference/format/index.ts";
import type { Session } from "../../../reference/solidity/debugger/index.ts";
import { toWork } from "../../PointerWidget/to-work.ts";
import {
  POINTER_PLAYGROUND,
  storedPointerWork,
} from "../../PointerWidget/work.ts";
import { encodeLink } from "../../sharing/link.ts";

/** Opens a pointer, with the state of a step, in the explainer. A new tab keeps the trace. */
export function useExplain(
  session: Session,
  onError: (error: Error) => void,
): (step: number, pointer: Pointer) => void {
  const playground = useBaseUrl(POINTER_PLAYGROUND);
  return (step, pointer) =>
    void session
      .scenario(step, pointer)
      .then((scenario) => encodeLink(storedPointerWork, toWork(scenario)))
      .then((link) => open(playground + link, "_blank", "noopener"), onError);
}
