import CodeBlock from "@theme/CodeBlock";
import type { ReactNode } from "react";
import type { ValueData } from "../../../models/value/scenario.ts";
import Button from "../../ui/Button.tsx";
import panel from "../../ui/panel.module.css";
import ValueTree from "../../views/ValueTree/index.tsx";
import { defineWidget, type StaticProps } from "../widget.tsx";

/** A type, a pointer and a state with their value. It becomes editable on use. */
function Static({
  text,
  source,
  node,
  wake,
}: StaticProps<ValueData>): ReactNode {
  return (
    <>
      <div className={panel.code}>
        <CodeBlock language={source ? "solidity" : "yaml"}>
          {source ?? text}
        </CodeBlock>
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
