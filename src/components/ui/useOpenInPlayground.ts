import useBaseUrl from "@docusaurus/useBaseUrl";
import {
  POINTER_PLAYGROUND,
  storedPointerWork,
  type PointerWork,
} from "../../models/pointer/work.ts";
import { encodeLink } from "../../models/sharing/link.ts";

/** Opens work in the pointer playground. A new tab keeps this page's state. */
export function useOpenInPlayground(
  onRefusal: (error: Error) => void,
): (work: PointerWork) => void {
  const playground = useBaseUrl(POINTER_PLAYGROUND);
  return (work) => {
    try {
      const link = playground + encodeLink(storedPointerWork, work);
      open(link, "_blank", "noopener");
    } catch (error) {
      onRefusal(error as Error);
    }
  };
}
