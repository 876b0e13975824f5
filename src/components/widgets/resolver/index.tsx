import type { ReactNode } from "react";
import type { ResolverData } from "../../../models/resolver/resolve.ts";
import Button from "../../ui/Button.tsx";
import CodeBlock from "../../ui/CodeBlock/index.tsx";
import panel from "../../ui/panel.module.css";
import { defineWidget, type StaticProps, type WithColors } from "../widget.tsx";
import Hops from "./Hops.tsx";

/** A variable's way through the resources. It becomes editable on use. */
function Static({
  text,
  colors,
  resolution,
  wake,
}: StaticProps<WithColors<ResolverData>>): ReactNode {
  return (
    <>
      <div className={panel.code}>
        <CodeBlock text={text} colors={colors} />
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
