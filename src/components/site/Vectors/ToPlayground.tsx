import { Redirect } from "@docusaurus/router";
import useBaseUrl from "@docusaurus/useBaseUrl";
import type { ReactNode } from "react";
import { toScenario } from "../../../../conformance/scenario.ts";
import type { PointerVector } from "../../../../conformance/vector.ts";
import { toWork } from "../../../models/pointer/to-work.ts";
import {
  POINTER_PLAYGROUND,
  storedPointerWork,
} from "../../../models/pointer/work.ts";
import { encodeLink } from "../../../models/sharing/link.ts";

/** Goes to the playground by a share link, which leaves the reader's draft alone. */
export default function ToPlayground({
  vector,
}: {
  vector: PointerVector;
}): ReactNode {
  const fragment = encodeLink(storedPointerWork, toWork(toScenario(vector)));
  return <Redirect push to={useBaseUrl(POINTER_PLAYGROUND) + fragment} />;
}
