import { useState, type ReactNode } from "react";
import { isTestFile, withFile } from "../../../models/solidity/edits.ts";
import { presetOf, presets } from "../../../models/solidity/presets.ts";
import { isBuildFile, readFiles } from "../../../models/solidity/read-files.ts";
import { storedSolidityWork } from "../../../models/solidity/stored.ts";
import {
  isRemappings,
  MAX_FILES,
  SOLIDITY_PLAYGROUND,
  type SolidityWork,
  type SourceFile,
} from "../../../models/solidity/work.ts";
import { visibly } from "../../../reference/format/visible.ts";
import Button from "../../ui/Button.tsx";
import ShareButton from "../../ui/ShareButton/index.tsx";
import { FilePicker, saveFile } from "../files.tsx";
import { PresetSelect } from "../presets.tsx";
import styles from "./sources.module.css";
import shared from "./styles.module.css";

interface Props {
  work: SolidityWork;
  shown: SourceFile;
  /** Other work takes the place of this. `what` is "a preset", for instance. */
  onReplace(work: SolidityWork, what: string): void;
  onAdd(work: SolidityWork): void;
  children: ReactNode;
}

/** The ways in and out: presets, files and links. */
export default function Toolbar({
  work,
  shown,
  onReplace,
  onAdd,
  children,
}: Props): ReactNode {
  const preset = presetOf(work);
  const [fault, setFault] = useState<string>();
  const [build, setBuild] = useState<{ main: string; notes: string[] }>();

  /** A build is a whole project, so it takes the place of the work. */
  async function openBuild(chosen: File[]): Promise<void> {
    if (!chosen.every(isBuildFile))
      throw new Error("Open a build’s JSON apart from other files.");
    const { readBuild } =
      await import("../../../models/solidity/read-build.ts");
    const { work: opened, notes } = await readBuild(chosen);
    onReplace(opened, chosen[0].name);
    setBuild({ main: opened.main, notes });
  }

  /** A test file stands alone. Other files join the reader's own. */
  async function open(chosen: File[]): Promise<void> {
    if (chosen.some(isBuildFile)) return openBuild(chosen);
    const files = await readFiles(chosen);
    if (files.length === 0) return;
    const test = files.find(isTestFile);
    const { name: main } =
      test ?? files.find((file) => !isRemappings(file)) ?? files[0];
    const joins = !test && (!preset || files.every(isRemappings));
    const opened = files.reduce(
      withFile,
      joins ? work : { files: [], main, settings: work.settings },
    );
    if (opened.files.length > MAX_FILES)
      throw new Error(`There can be at most ${MAX_FILES} files.`);
    if (joins) onAdd(opened);
    else onReplace(opened, main);
  }

  return (
    <div className={styles.toolbar}>
      <PresetSelect
        presets={presets}
        chosen={preset?.id}
        onChoose={(id) =>
          onReplace(storedSolidityWork.preset!(id)!, "a preset")
        }
      />
      {children}
      <div className={styles.ways}>
        <FilePicker
          accept=".sol,.json,.gz,.txt"
          onFiles={(chosen) => {
            setFault(undefined);
            open(chosen).catch((error) => setFault(error.message));
          }}
        >
          Open files
        </FilePicker>
        <Button onClick={() => saveFile(shown.name, new Blob([shown.text]))}>
          Save this file
        </Button>
        <ShareButton
          stored={storedSolidityWork}
          work={work}
          route={SOLIDITY_PLAYGROUND}
        />
      </div>
      {build?.main === work.main && (
        <p role="status" className={shared.muted}>
          {visibly(build.notes.join(" "))}
        </p>
      )}
      {fault && (
        <p role="alert" className={shared.failed}>
          {visibly(fault)}
        </p>
      )}
    </div>
  );
}
