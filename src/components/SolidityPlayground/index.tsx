import { usePluginData } from "@docusaurus/useGlobalData";
import { useState, type ReactNode } from "react";
import SavedNotice from "../sharing/SavedNotice.tsx";
import { useSavedWork } from "../sharing/useSavedWork.ts";
import type { CompilerFile } from "./download.ts";
import { withFile, withMain, withoutFile, withText } from "./edits.ts";
import { Engine } from "./engine.ts";
import { presetOf, presets } from "./presets/index.ts";
import { storedSolidityWork } from "./stored.ts";
import { useRun } from "./useRun.ts";
import Button from "./view/Button.tsx";
import Calls from "./view/Calls.tsx";
import FileBar from "./view/FileBar.tsx";
import FileEditor, { type Jump } from "./view/FileEditor.tsx";
import Inspector from "./view/Inspector.tsx";
import SettingsForm from "./view/SettingsForm.tsx";
import styles from "./view/styles.module.css";
import Toolbar from "./view/Toolbar.tsx";
import { MAX_FILES, type SolidityWork } from "./work.ts";

/** Text that was taken off the page, and how to bring it back. */
interface Undo {
  message: string;
  apply(now: SolidityWork): SolidityWork;
}

export default function SolidityPlayground(): ReactNode {
  const compiler = usePluginData("compiler") as CompilerFile;
  const [engine] = useState(() => new Engine(compiler));
  const saved = useSavedWork(storedSolidityWork, presets[0].work);
  const { work, setWork } = saved;
  const run = useRun(engine, work);
  const { report } = run;
  const [shownName, show] = useState<string>();
  const [jump, setJump] = useState<Jump>();
  const [undo, setUndo] = useState<Undo>();
  const [summons, setSummons] = useState(0);

  const fileNamed = (name?: string) =>
    work.files.find((file) => file.name === name);
  const shown = fileNamed(shownName) ?? fileNamed(work.main)!;
  const sent = report?.rows.filter(({ transaction }) => transaction) ?? [];
  const row = sent[work.picked ?? -1] ?? sent.at(-1);
  const picked = row?.transaction!.index;

  function replace(other: SolidityWork, what: string): void {
    const own = !presetOf(work);
    const apart = saved.home === "link" || (own && saved.home === "draft");
    if (apart) saved.openApart(other, what);
    else setWork(other);
    if (own && saved.home !== "draft")
      setUndo({ message: "Your text was replaced.", apply: () => work });
    show(undefined);
    setJump(undefined);
    run.start();
  }

  function remove(): void {
    setWork(withoutFile(work, shown.name));
    setJump(undefined);
    setUndo({
      message: `${shown.name} was removed.`,
      apply(now) {
        const back = withFile(now, shown);
        const { name } = back.files.at(-1)!;
        return shown.name === work.main ? withMain(back, name) : back;
      },
    });
  }

  function pick(index: number): void {
    if (index !== picked) setWork({ ...work, picked: index, step: undefined });
    setSummons(summons + 1);
  }

  return (
    <div className={styles.playground} data-widget="solidity">
      <SavedNotice saved={saved} />
      {undo && work.files.length < MAX_FILES && (
        <div role="status" className={styles.undo}>
          {undo.message}
          <Button
            onClick={() => {
              setWork(undo.apply(work));
              setUndo(undefined);
            }}
          >
            Undo
          </Button>
          <Button onClick={() => setUndo(undefined)}>Dismiss</Button>
        </div>
      )}
      <div className={styles.card}>
        <Toolbar work={work} shown={shown} onReplace={replace} onAdd={setWork} />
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
            {work.files.map((file) => (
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
            <SettingsForm
              version={compiler.version}
              settings={work.settings}
              overruled={report?.ownOptimizer ?? false}
              onChange={(settings) =>
                setWork({ ...work, settings, step: undefined })
              }
            />
          </section>
          <Calls
            work={work}
            run={run}
            compiler={compiler}
            picked={picked}
            onChange={setWork}
            onPick={pick}
            onJump={(place) => {
              show(place.file);
              setJump({ ...place });
            }}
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
