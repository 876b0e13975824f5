import type { ReactNode } from "react";
import type { Picture } from "../../../models/program/debugger/index.ts";
import { describe, programName } from "../../../models/program/describe.ts";
import Message from "../../ui/Message.tsx";
import styles from "./layout.module.css";
import CallStack from "./panes/CallStack.tsx";
import Instructions from "./panes/Instructions.tsx";
import Pane from "./panes/Pane.tsx";
import Source from "./panes/Source.tsx";
import Variables from "./panes/Variables.tsx";

/** The viewer's panes without a debugger behind them. `children` stand in for its toolbar. */
export default function Still({
  picture: { outline, colors, pause, instructions },
  children,
}: {
  picture: Picture;
  children: ReactNode;
}): ReactNode {
  const { source = 0, line = 1 } = pause.spans.at(0) ?? {};
  const file = outline.sources[source];
  return (
    <div className={styles.viewer}>
      <div className={styles.toolbar}>{children}</div>
      <p className={styles.status}>
        <Message>{describe(pause, outline)}</Message>
      </p>
      <div className={styles.panes}>
        <Pane area="source" title="Source" aside={file.path}>
          <Source
            file={file}
            colors={colors}
            active={pause.spans.filter((span) => span.source === source)}
            earlier={pause.earlier}
            reveal={{ index: line - 1 }}
          />
        </Pane>
        <Pane
          area="instructions"
          title="Instructions"
          aside={
            pause.program !== undefined && programName(pause.program, outline)
          }
        >
          <Instructions instructions={instructions} pause={pause} />
        </Pane>
        <CallStack outline={outline} pause={pause} />
        <Variables pause={pause} />
      </div>
    </div>
  );
}
