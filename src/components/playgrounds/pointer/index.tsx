import type { ReactNode } from "react";
import { presets } from "../../../models/pointer/presets.ts";
import { toWork } from "../../../models/pointer/to-work.ts";
import {
  storedPointerWork,
  TEXTS,
  textsOf,
} from "../../../models/pointer/work.ts";
import panel from "../../ui/panel.module.css";
import Explainer from "../../views/Explainer/index.tsx";
import Drafts from "../Drafts/index.tsx";
import { PresetSelect, RestoreButton } from "../presets.tsx";
import SavedNotice from "../SavedNotice.tsx";
import { useSavedWork } from "../useSavedWork.ts";

const choices = presets.map((preset) => ({
  ...preset,
  work: toWork(preset.scenario),
}));

const stored = {
  ...storedPointerWork,
  presets: choices.map(({ work }) => work),
  texts: textsOf,
};

/** The explainer on a page of its own, with presets, drafts and links. */
export default function PointerPlayground(): ReactNode {
  const desk = useSavedWork(stored);
  const { work } = desk.opened;
  const preset = choices.find((choice) =>
    TEXTS.every((name) => choice.work[name] === work[name]),
  );

  return (
    <>
      <SavedNotice desk={desk} />
      <div className={panel.frame} data-widget="pointer">
        <Explainer work={work} onChange={desk.setWork} stateOpen>
          <PresetSelect
            presets={choices}
            chosen={preset?.id}
            onChoose={(id) =>
              desk.openPreset(choices.find((it) => it.id === id)!.work)
            }
          />
          {preset && <code>{preset.declaration}</code>}
          <RestoreButton desk={desk} />
          <Drafts desk={desk} />
        </Explainer>
      </div>
    </>
  );
}
