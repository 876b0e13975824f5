import { useMemo, useState, type ReactNode } from "react";
import { spanOf } from "../../../models/editor/read-text.ts";
import type {
  Resolution,
  ResolverData,
} from "../../../models/resolver/resolve.ts";
import { shownValue } from "../../../models/value/labels.ts";
import { counted } from "../../../reference/format/wording.ts";
import { problemsIn } from "../../../reference/values/node.ts";
import Button from "../../ui/Button.tsx";
import panel from "../../ui/panel.module.css";
import { ScenarioEditor, ScenarioStatus } from "../../views/Scenario/index.tsx";
import { useScenario } from "../../views/Scenario/useScenario.ts";
import Hops from "./Hops.tsx";
import styles from "./styles.module.css";

const start = (): Worker =>
  new Worker(new URL("../../../models/resolver/worker.ts", import.meta.url));

export default function Live({
  text,
  resolution,
  pages,
}: ResolverData): ReactNode {
  const scenario = useScenario<Resolution>(start, text, pages);
  const { parsed, result = resolution } = scenario;
  // An edit ends the choice, or the editor would scroll away from the caret.
  const [chosen, setChosen] = useState<{ entry?: string; of: unknown }>();
  const entry = chosen?.of === parsed ? chosen?.entry : undefined;
  const highlights = useMemo(
    () =>
      parsed && entry
        ? [{ ...spanOf(parsed, `/resources${entry}`), className: styles.entry }]
        : [],
    [parsed, entry],
  );

  function reset(): void {
    scenario.reset();
    setChosen(undefined);
  }

  return (
    <>
      <ScenarioEditor
        label="Variable, state and resources"
        scenario={scenario}
        highlights={highlights}
        reveal={highlights[0]?.from}
        autoFocus
      />
      <div className={panel.results}>
        <div className={panel.toolbar}>
          <ScenarioStatus scenario={scenario} summary={summaryOf(result)} />
          <Button onClick={reset}>Reset</Button>
        </div>
        <Hops
          resolution={result}
          onPage={scenario.turnPage}
          control={(hop, name) => (
            <Button
              aria-label={`Show entry: ${name}`}
              aria-pressed={entry === hop.entry}
              onClick={() =>
                setChosen(
                  entry === hop.entry
                    ? undefined
                    : { entry: hop.entry, of: parsed },
                )
              }
            >
              Show entry
            </Button>
          )}
        />
      </div>
    </>
  );
}

function summaryOf({ hops, node }: Resolution): string {
  const failed = hops.filter(({ problem }) => problem).length;
  const value =
    problemsIn(node).length > 0
      ? "The value has a problem."
      : `Decoded${node.value === undefined ? "" : `: ${shownValue(node)}`}.`;
  return `${counted(hops.length, "look-up")}${failed > 0 ? `, ${failed} failed` : ""}. ${value}`;
}
