import type { ReactNode } from "react";
import { presets } from "../../../models/pointer/presets.ts";
import { toWork } from "../../../models/pointer/to-work.ts";
import { storedPointerWork, TEXTS } from "../../../models/pointer/work.ts";
import panel from "../../ui/panel.module.css";
import Explainer from "../../views/Explainer/index.tsx";
import { PresetSelect, useRestorable } from "../presets.tsx";
import SavedNotice from "../SavedNotice.tsx";
import { useSavedWork } from "../useSavedWork.ts";

const choices = presets.map((preset) => ({
  ...preset,
  work: toWork(preset.scenario),
}));

/** The explainer on a page of its own, with presets, a draft and links. */
export default function PointerPlayground(): ReactNode {
  const saved = useSavedWork(storedPointerWork, choices[0].work);
  const preset = choices.find(({ work }) =>
    TEXTS.every((name) => work[name] === saved.work[name]),
  );
  const own = preset ? undefined : saved.work;
  const { replace, restoreButton } = useRestorable(own, saved.setWork);

  return (
    <>
      <SavedNotice saved={saved} />
      <div className={panel.frame} data-widget="pointer">
        <Explainer work={saved.work} onChange={saved.setWork} stateOpen>
          <PresetSelect
            presets={choices}
            chosen={preset?.id}
            onChoose={(id) => replace(choices.find((it) => it.id === id)!.work)}
          />
          {preset && <code>{preset.declaration}</code>}
          {preset && restoreButton}
        </Explainer>
      </div>
    </>
  );
}
