import type { ReactNode } from "react";
import type { ValueData } from "../../../models/value/scenario.ts";
import Button from "../../ui/Button.tsx";
import CodeBlock from "../../ui/CodeBlock/index.tsx";
import panel from "../../ui/panel.module.css";
import ValueTree from "../../views/ValueTree/index.tsx";
import { defineWidget, type StaticProps, type WithColors } from "../widget.tsx";

/** A type, a pointer and a state with their value. It becomes editable on use. */
function Static({
  text,
  source,
  colors,
  node,
  wake,
}: StaticProps<WithColors<ValueData>>): ReactNode {
  return (
    <>
      <div className={panel.code}>
        <CodeBlock text={source ?? text} colors={colors} />
      </div>
      <div className={panel.results}>
        <ValueTree
          label="Decoded value"
          nodes={[node]}
          onPage={(id, start) => wake({ pages: { [id]: start } })}
        />
        <span className={`${panel.actions} needs-script`}>
          <Button onClick={() => wake()}>
            {source ? "Edit the ethdebug data" : "Edit"}
          </Button>
        </span>
      </div>
    </>
  );
}

export default defineWidget(Static, () => import("./Live.tsx"));
