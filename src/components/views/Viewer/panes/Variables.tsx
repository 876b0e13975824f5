import type { ComponentProps, ReactNode } from "react";
import type {
  Pause,
  VariableGroup,
} from "../../../../models/program/debugger/index.ts";
import ValueTree from "../../ValueTree/index.tsx";
import Pane from "./Pane.tsx";
import styles from "./state.module.css";

interface Props extends Pick<
  ComponentProps<typeof ValueTree>,
  "onPage" | "onExplain" | "onDefinition"
> {
  pause: Pause;
  aside?: ReactNode;
  note?: ReactNode;
}

const TITLES: Record<VariableGroup["home"], string> = {
  local: "Locals",
  storage: "State",
  transient: "Transient state",
  code: "Immutables",
  virtual: "Computed",
  nowhere: "Without a location here",
  constant: "Constants",
  unexplained: "Written slots that no variable explains",
};

export default function Variables(props: Props): ReactNode {
  const { pause, aside, note, ...handlers } = props;
  return (
    <Pane area="variables" title="Variables" aside={aside} scrolls>
      {pause.groups.map(({ home, nodes }) => (
        <div key={home} className={styles.group}>
          <div className={styles.home}>{TITLES[home]}</div>
          {home !== "constant" && nodes.every(({ pointer }) => !pointer) ? (
            <p className={styles.unlocated}>
              {nodes.map(({ label }) => label || "(no name)").join(", ")}
            </p>
          ) : (
            <ValueTree
              label={TITLES[home]}
              nodes={nodes}
              changed={pause.changed}
              {...handlers}
            />
          )}
        </div>
      ))}
      {pause.groups.length === 0 && (
        <p className={styles.note}>
          {pause.program === undefined
            ? "There is no debug data for this code."
            : "The context in force lists no variables."}
        </p>
      )}
      {note && <div className={styles.note}>{note}</div>}
    </Pane>
  );
}
