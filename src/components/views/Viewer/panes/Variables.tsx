import type { ComponentProps, ReactNode } from "react";
import type {
  Pause,
  VariableGroup,
} from "../../../../models/program/debugger/index.ts";
import { visibly } from "../../../../reference/format/visible.ts";
import type { ValueNode } from "../../../../reference/values/index.ts";
import ValueTree from "../../ValueTree/index.tsx";
import Pane from "./Pane.tsx";
import styles from "./state.module.css";

interface Props extends Pick<
  ComponentProps<typeof ValueTree>,
  "onPage" | "onDefinition"
> {
  /** `step` is the one whose state the value was read in. */
  onExplain?: (node: ValueNode, step: number) => void;
  pause: Pause;
  aside?: ReactNode;
  note?: ReactNode;
}

const TITLES: Record<VariableGroup["home"], string> = {
  results: "Results",
  arguments: "Arguments",
  entry: "Arguments",
  local: "Locals",
  storage: "State",
  transient: "Transient state",
  code: "Immutables",
  virtual: "Computed",
  nowhere: "Without a location here",
  constant: "Constants",
  unexplained: "Written slots that no variable explains",
};

/** Names the function, since the line on show may be one that was inlined into it. */
function titleOf({ home, of }: Pick<VariableGroup, "home" | "of">): string {
  const title = of ? `${TITLES[home]} of ${visibly(of)}` : TITLES[home];
  return home === "entry" ? `${title}, at entry` : title;
}

export default function Variables(props: Props): ReactNode {
  const { pause, aside, note, onExplain, ...handlers } = props;
  return (
    <Pane area="variables" title="Variables" aside={aside} scrolls>
      {pause.groups.map(({ nodes, step = pause.step, ...group }) => (
        <div key={group.home} className={styles.group}>
          <div className={styles.home}>{titleOf(group)}</div>
          {group.home !== "constant" &&
          nodes.every(({ pointer }) => !pointer) ? (
            <p className={styles.unlocated}>
              {nodes
                .map(({ label }) => visibly(label) || "(no name)")
                .join(", ")}
              {group.home !== "nowhere" && ": location unknown"}
            </p>
          ) : (
            <ValueTree
              label={titleOf(group)}
              nodes={nodes}
              changed={pause.changed}
              onExplain={onExplain && ((node) => onExplain(node, step))}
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
