import useBrokenLinks from "@docusaurus/useBrokenLinks";
import { useMemo, useState, type CSSProperties, type ReactNode } from "react";
import Awaken from "../Awaken/index.tsx";
import Still, { type Picture } from "../Viewer/Still.tsx";
import Words from "../Words/index.tsx";
import styles from "./styles.module.css";

/** The program-viewers plugin makes these. */
interface Props {
  id: string;
  program: string;
  title?: string;
  by?: "instruction" | "range" | "line";
  /** The `Picture` that the build took, as JSON. */
  data: string;
}

const load = () => import("./live/Live.tsx");

/** A moment of a prepared program in the HTML. On use, the program runs and can be stepped. */
export default function ProgramViewer(props: Props): ReactNode {
  const { id, program, title, by, data } = props;
  const picture = useMemo((): Picture => JSON.parse(data), [data]);
  useBrokenLinks().collectAnchor(id);
  const [awake, setAwake] = useState(false);

  const lines = picture.outline.sources.map(
    ({ contents }) => contents.trimEnd().split("\n").length,
  );
  const height = Math.min(Math.max(...lines, 11), 18);
  const still = (
    // The button's clicks arrive here too, so the keyboard has its way in.
    <div onClick={() => setAwake(true)}>
      <Still picture={picture}>
        <button
          type="button"
          className="button button--sm button--primary needs-script"
        >
          {awake ? "Starting the EVM…" : "Step through it"}
        </button>
      </Still>
    </div>
  );
  return (
    <figure
      id={id}
      className={styles.figure}
      style={{ "--viewer-lines": height } as CSSProperties}
      data-widget="program"
    >
      {title && (
        <figcaption className={styles.caption}>
          <a href={`#${id}`}>
            <Words>{title}</Words>
          </a>
        </figcaption>
      )}
      <Awaken
        awake={awake}
        load={load}
        props={{ program, by, step: picture.pause.step, still }}
      >
        {still}
      </Awaken>
    </figure>
  );
}
