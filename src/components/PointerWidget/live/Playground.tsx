import { useState, type ReactNode } from "react";
import SavedNotice from "../../sharing/SavedNotice.tsx";
import { useSavedWork } from "../../sharing/useSavedWork.ts";
import { presets } from "../presets.ts";
import widget from "../../WidgetFigure/styles.module.css";
import { toWork } from "../to-work.ts";
import { storedPointerWork, TEXTS, type PointerWork } from "../work.ts";
import Explainer from "./Explainer.tsx";

const choices = presets.map((preset) => ({
  ...preset,
  work: toWork(preset.scenario),
}));

/** The explainer on a page of its own, with presets, a draft and links. */
export default function Playground(): ReactNode {
  const saved = useSavedWork(storedPointerWork, choices[0].work);
  const [replaced, setReplaced] = useState<PointerWork>();
  const preset = choices.find(({ work }) =>
    TEXTS.every((name) => work[name] === saved.work[name]),
  );

  function choose(id: string): void {
    if (!preset) setReplaced(saved.work);
    saved.setWork(choices.find((choice) => choice.id === id)!.work);
  }

  function restore(work: PointerWork): void {
    saved.setWork(work);
    setReplaced(undefined);
  }

  return (
    <>
      <SavedNotice saved={saved} />
      <div className={widget.widget} data-widget="pointer">
        <Explainer work={saved.work} onChange={saved.setWork} stateOpen>
          <label>
            Preset{" "}
            <select
              value={preset?.id ?? ""}
              onChange={(event) => choose(event.target.value)}
            >
              {!preset && <option value="">Your own</option>}
              {choices.map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
            </select>
          </label>
          {preset && <code>{preset.declaration}</code>}
          {preset && replaced && (
            <button
              type="button"
              className="button button--sm button--secondary"
              onClick={() => restore(replaced)}
            >
              Restore my text
            </button>
          )}
        </Explainer>
      </div>
    </>
  );
}
