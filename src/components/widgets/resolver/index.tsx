import CodeBlock from "@theme/CodeBlock";
import type { ReactNode } from "react";
import type { ResolverData } from "../../../models/resolver/resolve.ts";
import Button from "../../ui/Button.tsx";
import panel from "../../ui/panel.module.css";
import { defineWidget, type StaticProps } from "../widget.tsx";
import Hops from "./Hops.tsx";

/** A variable's way through the resources. It becomes editable on use. */
function Static({
  text,
  resolution,
  wake,
}: StaticProps<ResolverData>): ReactNode {
  return (
    <>
      <div className={panel.code}>
        <CodeBlock language="yaml">{text}</CodeBlock>
      </div>
      <div className={panel.results}>
        <span className={`${panel.actions} needs-script`}>
          <Button onClick={() => wake()}>Edit</Button>
        </span>
        <Hops
          resolution={resolution}
          onPage={(id, start) => wake({ pages: { [id]: start } })}
        />
      </div>
    </>
  );
}

export default defineWidget(Static, () => import("./Live.tsx"));
