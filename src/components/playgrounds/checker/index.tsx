import clsx from "clsx";
import { proxy, type Remote } from "comlink";
import { useMemo, useState, type ReactNode } from "react";
import { spanOf, underlinesOf } from "../../../models/checker/underlines.ts";
import {
  BLANK,
  CHECKER,
  storedCheckWork,
  type CheckWork,
} from "../../../models/checker/work.ts";
import type { CheckerApi, Upgraded } from "../../../models/checker/worker.ts";
import type {
  CheckProgress,
  ProblemPlace,
} from "../../../reference/format/index.ts";
import Editor from "../../ui/Editor/index.tsx";
import { useKeptState } from "../../ui/Lazy/useKeptState.tsx";
import ShareButton from "../../ui/ShareButton/index.tsx";
import { useWorker } from "../../ui/useWorker.ts";
import Drafts from "../Drafts/index.tsx";
import { RestoreButton } from "../presets.tsx";
import SavedNotice from "../SavedNotice.tsx";
import { useSavedWork } from "../useSavedWork.ts";
import FileList from "./FileList.tsx";
import Report from "./Report.tsx";
import Samples, { SAMPLES } from "./Samples.tsx";
import { startWorker } from "./start-worker.ts";
import Status from "./Status.tsx";
import styles from "./styles.module.css";
import Toolbar from "./Toolbar.tsx";
import Upgrade from "./Upgrade.tsx";
import { useIncoming } from "./useIncoming.ts";
import Welcome from "./Welcome.tsx";

/** Long enough to skip the keystrokes of a word. */
const PAUSE = 150;

const stored = {
  ...storedCheckWork,
  presets: [BLANK, ...SAMPLES],
  texts: ({ text }: CheckWork) => [text],
};

/** Checks the reader's files or, while there are none, the text in the editor. */
export default function Checker(): ReactNode {
  const desk = useSavedWork(stored);
  const { setWork } = desk;
  const { work } = desk.opened;
  const { text, schema, version } = work;
  const [files, setFiles] = useKeptState<File[]>("files", []);
  const [upgrades, setUpgrades] = useState<(Upgraded & { text?: string })[]>(
    [],
  );
  const [shown, setShown] = useState<{
    text: string;
    from: number;
    to: number;
  }>();
  const [progress, setProgress] = useState<
    CheckProgress & { checked: File[] }
  >();
  const editing = files.length === 0;
  const language = /^\s*[{[]/.test(text) ? "json" : "yaml";

  const checked = useMemo(() => {
    const typed = text.trim() ? [new File([text], `pasted.${language}`)] : [];
    return editing ? typed : files;
  }, [editing, files, text, language]);
  const job = useMemo(() => {
    if (checked.length === 0) return undefined;
    return (api: Remote<CheckerApi>) => {
      const tell = (now: CheckProgress) => setProgress({ ...now, checked });
      setProgress(undefined);
      const options = {
        schema: schema || undefined,
        version: version || undefined,
      };
      return api.checkFiles(checked, options, proxy(tell));
    };
  }, [checked, schema, version]);
  const check = useWorker(startWorker, job, PAUSE);
  const { busy } = check;
  const reports = job && check.last;
  const typedReport = editing ? check.answer?.[0] : undefined;
  const underlines = useMemo(
    () => typedReport && underlinesOf(text, typedReport),
    [text, typedReport],
  );
  const highlights = useMemo(
    () => (shown?.text === text ? [{ ...shown, className: styles.shown }] : []),
    [shown, text],
  );

  /** A file takes the place of an earlier one of its name, as after compiling again. */
  function add(added: File[]): void {
    const kept = files.filter((file) =>
      added.every(({ name }) => name !== file.name),
    );
    setFiles([...kept, ...added]);
    setUpgrades(upgrades.filter(({ file }) => kept.includes(file)));
  }
  const dragging = useIncoming(add);

  async function adopt(old: File, upgraded: Upgraded): Promise<void> {
    const text = editing ? await upgraded.file.text() : undefined;
    setUpgrades((now) => [...now, { ...upgraded, text }]);
    // Checked by the version that it came from, the result would seem wrong.
    const now = desk.opened.work;
    setWork({
      ...now,
      text: text ?? now.text,
      version: version && upgraded.to,
    });
    if (text === undefined)
      setFiles((now) =>
        now.map((file) => (file === old ? upgraded.file : file)),
      );
  }

  function show(chosen: CheckWork): void {
    setFiles([]);
    desk.openPreset(chosen);
  }

  const reveal = (place: ProblemPlace): void =>
    setShown({ text, ...spanOf(text, place) });

  return (
    <>
      <SavedNotice desk={desk} />
      <div className={styles.checker}>
        <section
          aria-label="Input"
          className={clsx(styles.input, dragging && styles.dragging)}
        >
          <Toolbar work={work} onChange={setWork} onFiles={add}>
            {editing && text !== "" && (
              <ShareButton
                stored={storedCheckWork}
                work={work}
                route={CHECKER}
              />
            )}
          </Toolbar>
          {editing ? (
            <div className={styles.editor} data-empty={text === ""}>
              <Editor
                label="Text to check"
                value={text}
                onChange={(text) => setWork({ ...work, text })}
                language={language}
                underlines={underlines}
                highlights={highlights}
                reveal={highlights[0]?.from}
              />
              {text === "" && (
                <p className={styles.hint}>
                  Paste JSON or YAML here, or drop files anywhere on this page
                </p>
              )}
            </div>
          ) : (
            <>
              <FileList
                files={files}
                onRemove={(gone) =>
                  setFiles(files.filter((file) => file !== gone))
                }
              />
              <p className={styles.zone}>
                Drop more files to check them against these
              </p>
            </>
          )}
          <div className={styles.below}>
            <Samples onChoose={show}>
              {editing && <RestoreButton desk={desk} />}
            </Samples>
            <Drafts desk={desk} onOpened={() => setFiles([])} />
          </div>
        </section>
        <section aria-label="Results" className={styles.results}>
          <Status
            check={check}
            reports={reports}
            progress={progress?.checked === checked ? progress : undefined}
            slow={!editing}
          />
          {checked.length === 0 && <Welcome />}
          {reports?.map((report, index) => {
            // Until a check ends, the reports are those of the input before.
            const file =
              busy && !editing
                ? files.find(({ name }) => name === report.file)
                : checked[index];
            if (!file) return null;
            return (
              <Report
                key={editing ? "" : `${index} ${report.file}`}
                report={report}
                onReveal={editing ? reveal : undefined}
              >
                <Upgrade
                  file={file}
                  schema={schema || undefined}
                  version={version}
                  problems={report.problems}
                  unmended={!busy && !report.valid}
                  done={upgrades.find((each) =>
                    editing ? each.text === text : each.file === file,
                  )}
                  onDone={(upgraded) => adopt(file, upgraded)}
                />
              </Report>
            );
          })}
        </section>
      </div>
    </>
  );
}
