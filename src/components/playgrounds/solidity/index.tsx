import { usePluginData } from "@docusaurus/useGlobalData";
import { useRef, useState, type ReactNode } from "react";
import type { CompilerFile } from "../../../models/solidity/download-compiler.ts";
import {
  withFile,
  withMain,
  withoutFile,
  withText,
} from "../../../models/solidity/edits.ts";
import { Engine } from "../../../models/solidity/engine.ts";
import { presetOf } from "../../../models/solidity/presets.ts";
import { storedSolidityWork } from "../../../models/solidity/stored.ts";
import { MAX_FILES, type SolidityWork } from "../../../models/solidity/work.ts";
import Drafts from "../Drafts/index.tsx";
import SavedNotice from "../SavedNotice.tsx";
import { useSavedWork } from "../useSavedWork.ts";
import Calls from "./Calls.tsx";
import FileBar from "./FileBar.tsx";
import FileEditor, { type Jump } from "./FileEditor.tsx";
import Inspector from "./Inspector.tsx";
import SettingsForm from "./SettingsForm.tsx";
import styles from "./styles.module.css";
import Toolbar from "./Toolbar.tsx";
import UndoNotices, { type Taken } from "./UndoNotices.tsx";
import { useArrival } from "./useArrival.ts";
import { useRun } from "./useRun.ts";

/** The width in pixels from which the results stand beside the editor. */
const SIDE_BY_SIDE = 896;

export default function SolidityPlayground(): ReactNode {
  const compiler = usePluginData("compiler") as CompilerFile;
  const [engine] = useState(() => new Engine(compiler));
  const desk = useSavedWork(storedSolidityWork);
  const { setWork } = desk;
  const { work, home } = desk.opened;
  const run = useRun(engine, work);
  const { report } = run;
  const [shownName, show] = useState<string>();
  const [jump, setJump] = useState<Jump>();
  const [taken, setTaken] = useState<Taken[]>([]);
  const [summons, setSummons] = useState(0);

  const fileNamed = (name?: string) =>
    work.files.find((file) => file.name === name);
  const shown = fileNamed(shownName) ?? fileNamed(work.main)!;
  // A project may have many files, so each gets its editor when it is first shown.
  const [seen, setSeen] = useState<string[]>([]);
  if (!seen.includes(shown.name)) setSeen([...seen, shown.name]);
  const edited = work.files.filter(({ name }) => seen.includes(name));
  const sent = report?.rows.filter(({ transaction }) => transaction) ?? [];
  const row = sent[work.picked ?? -1] ?? sent.at(-1);
  const picked = row?.transaction!.index;

  const card = useRef<HTMLDivElement>(null);
  const runAndShow = useArrival(run, work.files, () => {
    if (!row)
      card
        .current!.querySelector('[aria-label="Problems"] li')
        ?.scrollIntoView({ block: "nearest" });
    // On a narrow screen the results are below the editor, and the debugger would hide them.
    else if (card.current!.offsetWidth >= SIDE_BY_SIDE) setSummons(summons + 1);
  });

  function replace(other: SolidityWork, what: string): void {
    const own = !presetOf(work);
    if (own || home === "link") desk.openApart(other, what);
    else desk.openAsDraft(other);
    if (own && home === "link") setTaken((all) => [...all, { work }]);
    showMain();
    run.start();
  }

  function showMain(): void {
    show(undefined);
    setJump(undefined);
  }

  function remove(): void {
    setWork(withoutFile(work, shown.name));
    setJump(undefined);
    setTaken([...taken, { file: shown, wasMain: shown.name === work.main }]);
  }

  function restore(item: Taken): void {
    forget(item);
    if ("work" in item) return replace(item.work, "your earlier text");
    const back = withFile(work, item.file);
    const { name } = back.files.at(-1)!;
    setWork(item.wasMain ? withMain(back, name) : back);
    show(name);
  }

  function forget(item: Taken): void {
    setTaken((all) => all.filter((each) => each !== item));
  }

  function pick(index: number): void {
    if (index !== picked) setWork({ ...work, picked: index, step: undefined });
    setSummons(summons + 1);
  }

  return (
    <div className={styles.playground} data-widget="solidity">
      <SavedNotice desk={desk} />
      <UndoNotices
        taken={taken}
        full={work.files.length >= MAX_FILES}
        onRestore={restore}
        onForget={forget}
      />
      <div ref={card} className={styles.card}>
        <Toolbar work={work} shown={shown} onReplace={replace} onAdd={setWork}>
          <Drafts desk={desk} onOpened={showMain} />
        </Toolbar>
        <div className={styles.columns}>
          <section aria-label="Sources" className={styles.sources}>
            <FileBar
              work={work}
              shown={shown.name}
              problems={report?.problems ?? []}
              onShow={show}
              onChange={setWork}
              onRemove={remove}
            />
            {edited.map((file) => (
              // Each file keeps its editor, and with it its undo history.
              <div key={file.name} hidden={file !== shown}>
                <FileEditor
                  file={file}
                  isMain={file.name === work.main}
                  report={report}
                  jump={jump}
                  onChange={(text) => setWork(withText(work, file.name, text))}
                />
              </div>
            ))}
          </section>
          <Calls
            work={work}
            run={run}
            onRun={runAndShow}
            compiler={compiler}
            picked={picked}
            onChange={setWork}
            onPick={pick}
            onJump={(place) => {
              show(place.file);
              setJump({ ...place });
            }}
          />
          <SettingsForm
            version={compiler.version}
            settings={work.settings}
            overruled={report?.ownOptimizer ?? false}
            onChange={(settings) =>
              setWork({ ...work, settings, step: undefined })
            }
          />
        </div>
      </div>
      {report?.compiled && (
        <Inspector
          engine={engine}
          report={report}
          fresh={run.fresh}
          row={row}
          step={work.step}
          summons={summons}
          onStep={(step) => setWork({ ...work, step })}
        />
      )}
    </div>
  );
}
