import { useEffect, useState, type ReactNode } from "react";
import type { ColorRun } from "../../../models/colors/runs.ts";
import type { PointerReport } from "../../../models/pointer/report.ts";
import type { PointerWork } from "../../../models/pointer/work.ts";
import Button from "../../ui/Button.tsx";
import CodeBlock from "../../ui/CodeBlock/index.tsx";
import panel from "../../ui/panel.module.css";
import Regions, { Summary } from "../../views/Regions/index.tsx";
import { useEdit } from "../companion.ts";
import { defineWidget, wantsToEdit, type StaticProps } from "../widget.tsx";

interface PointerData {
  work: Omit<PointerWork, "version">;
  colors: Record<"pointer" | "templates", ColorRun[]>;
  report: PointerReport;
  start?: "edit" | "step";
  /** Set if it is the companion of an example. */
  pair?: number;
}

/** A pointer and its result, which becomes the explainer when the reader uses it. */
function Static({
  work,
  colors,
  report,
  pair,
  wake,
}: StaticProps<PointerData>): ReactNode {
  const [pointed, setPointed] = useState<number>();
  const outdated = useEdit(pair) !== undefined;
  useEffect(() => {
    if (outdated) wake();
  }, [outdated, wake]);
  const edit = (): void => wake({ start: "edit" });
  return (
    <>
      <div
        className={panel.code}
        onClick={(event) => wantsToEdit(event) && edit()}
      >
        <CodeBlock text={work.pointer} colors={colors.pointer} />
        {work.templates && (
          <CodeBlock
            title="Templates"
            text={work.templates}
            colors={colors.templates}
          />
        )}
      </div>
      <div className={panel.results}>
        <div className={panel.toolbar}>
          <Summary report={report} />
          <span className={`${panel.actions} needs-script`}>
            <Button onClick={edit}>Edit</Button>
            <Button onClick={() => wake({ start: "step" })}>
              Step through
            </Button>
          </span>
        </div>
        <Regions
          report={report}
          lit={new Set(pointed === undefined ? [] : [pointed])}
          onPoint={setPointed}
        />
      </div>
    </>
  );
}

export default defineWidget<PointerData>(Static, () => import("./Live.tsx"));
