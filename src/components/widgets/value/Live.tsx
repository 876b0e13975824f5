import { useEffect, useRef, useState, type ReactNode } from "react";
import type { ColorRun } from "../../../models/colors/runs.ts";
import { toWork } from "../../../models/pointer/to-work.ts";
import type {
  DecodedScenario,
  ValueData,
} from "../../../models/value/scenario.ts";
import { counted } from "../../../reference/format/wording.ts";
import { changedIds } from "../../../reference/values/changes.ts";
import { templatesFor } from "../../../reference/values/closure.ts";
import { problemsIn, type ValueNode } from "../../../reference/values/node.ts";
import Button from "../../ui/Button.tsx";
import CodeBlock from "../../ui/CodeBlock/index.tsx";
import panel from "../../ui/panel.module.css";
import { useOpenInPlayground } from "../../ui/useOpenInPlayground.ts";
import { ScenarioEditor, ScenarioStatus } from "../../views/Scenario/index.tsx";
import { useScenario } from "../../views/Scenario/useScenario.ts";
import ValueTree from "../../views/ValueTree/index.tsx";
import type { LiveProps } from "../widget.tsx";

const start = (): Worker =>
  new Worker(new URL("../../../models/value/worker.ts", import.meta.url));

export default function Live({
  text,
  source,
  colors,
  node: first,
  pages,
  version,
}: LiveProps<ValueData & { colors?: ColorRun[] }>): ReactNode {
  const scenario = useScenario<DecodedScenario>(start, text, pages, version);
  const { result } = scenario;
  const [refusal, setRefusal] = useState<Error>();
  const open = useOpenInPlayground(setRefusal);
  const node = result?.node ?? first;
  const comparable = Object.values(scenario.pages).every((at) => at === "0");

  // The button that woke the widget is gone, so the focus needs a new place.
  const results = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (pages) results.current!.focus({ preventScroll: true });
  }, [pages]);

  function explain({ pointer }: ValueNode): void {
    const { state, templates: all = {} } = result!.scenario;
    const templates = templatesFor(pointer!, all);
    open(toWork({ version, pointer: pointer!, templates, state }));
  }

  return (
    <>
      {source && colors && (
        <div className={panel.code}>
          <CodeBlock text={source} colors={colors} />
        </div>
      )}
      <ScenarioEditor
        label="Type, pointer and state"
        scenario={scenario}
        autoFocus={!pages}
      />
      <div className={panel.results} ref={results} tabIndex={-1}>
        <ScenarioStatus scenario={scenario} summary={summaryOf(node)} />
        <ValueTree
          label="Decoded value"
          nodes={[node]}
          changed={comparable ? changedIds([first], [node]) : undefined}
          onPage={scenario.turnPage}
          onExplain={result && explain}
        />
        <span className={panel.actions}>
          <Button onClick={scenario.reset}>Reset</Button>
          {refusal && <span role="alert">{refusal.message}</span>}
        </span>
      </div>
    </>
  );
}

function summaryOf(node: ValueNode): string {
  const { length } = problemsIn(node);
  return length === 0
    ? "Decoded."
    : `Decoded, with ${counted(length, "problem")}.`;
}
