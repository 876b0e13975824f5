import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import type { PointerReport } from "../../../models/pointer/report.ts";
import { visibly } from "../../../reference/format/visible.ts";
import { figure } from "../../../reference/format/wording.ts";
import Message from "../../ui/Message.tsx";
import ByteMap from "./ByteMap.tsx";
import RegionList from "./RegionList.tsx";
import { regionsAt, type Linking } from "./colored-regions.ts";
import styles from "./styles.module.css";

interface Props extends Omit<Linking, "regions"> {
  report: PointerReport;
  /** Shows the evaluation as it stood after this step. */
  step?: number;
}

/** The same picture serves the HTML, from a report made at build time, and the live widget. */
export default function Regions({
  report,
  step,
  lit,
  onPoint,
}: Props): ReactNode {
  const linking = { regions: regionsAt(report, step), lit, onPoint };
  return (
    <>
      <ByteMap rows={report.rows} {...linking} />
      <RegionList {...linking} />
    </>
  );
}

export function Summary({
  report: { error, regionCount },
  soFar,
}: {
  report: PointerReport;
  /** How many regions exist at the step shown. */
  soFar?: number;
}): ReactNode {
  if (!error) {
    return (
      <p className={styles.summary}>
        Valid pointer: {figure(regionCount)}{" "}
        {regionCount === 1 ? "region" : "regions"}
        {soFar !== undefined && (
          <span className={styles.soFar} aria-hidden>
            , {soFar} so far
          </span>
        )}
      </p>
    );
  }
  const { template } = error.position;
  // A JSON Pointer spells `~sum` as `~0sum`, which a reader would not find in the text.
  const path = error.position.path.replaceAll("~0", "~");
  return (
    <p className={styles.error}>
      <Link to={error.docs}>{error.code}</Link>:{" "}
      <Message>{error.reason}</Message>
      {path && (
        <>
          , at{" "}
          <code>
            {visibly(path.length > 120 ? `…${path.slice(-120)}` : path)}
          </code>
        </>
      )}
      {template !== undefined && (
        <>
          {" "}
          in template <code>{visibly(template)}</code>
        </>
      )}
      .
    </p>
  );
}
