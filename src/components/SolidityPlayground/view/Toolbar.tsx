import { useRef, useState, type ReactNode } from "react";
import ShareButton from "../../sharing/ShareButton.tsx";
import { isTestFile, withFile } from "../edits.ts";
import { readFiles, save } from "../files.ts";
import { presetOf, presets } from "../presets/index.ts";
import { storedSolidityWork } from "../stored.ts";
import {
  MAX_FILES,
  SOLIDITY_PLAYGROUND,
  type SolidityWork,
  type SourceFile,
} from "../work.ts";
import Button from "./Button.tsx";
import styles from "./styles.module.css";

interface Props {
  work: SolidityWork;
  shown: SourceFile;
  /** Other work takes the place of this. `what` is "a preset", for instance. */
  onReplace(work: SolidityWork, what: string): void;
  onAdd(work: SolidityWork): void;
}

/** The ways in and out: presets, files and links. */
export default function Toolbar({
  work,
  shown,
  onReplace,
  onAdd,
}: Props): ReactNode {
  const preset = presetOf(work);
  const picker = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState<string>();

  /** A test file stands alone. Other files join the reader's own. */
  async function open(chosen: File[]): Promise<void> {
    const files = await readFiles(chosen);
    if (files.length === 0) return;
    const test = files.find(isTestFile);
    const { name: main } = test ?? files[0];
    const joins = !test && !preset;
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
      <label>
        Preset{" "}
        <select
          value={preset?.id ?? ""}
          onChange={({ target }) =>
            onReplace(storedSolidityWork.preset!(target.value)!, "a preset")
          }
        >
          {!preset && <option value="">Your own</option>}
          {presets.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <div className={styles.actions}>
        <Button onClick={() => picker.current!.click()}>Open files</Button>
        <input
          ref={picker}
          type="file"
          accept=".sol"
          multiple
          hidden
          onChange={({ target }) => {
            setFault(undefined);
            open([...target.files!]).catch((error) => setFault(error.message));
            // Or the same file could not be chosen twice.
            target.value = "";
          }}
        />
        <Button onClick={() => save(shown.name, new Blob([shown.text]))}>
          Save this file
        </Button>
        <ShareButton
          stored={storedSolidityWork}
          work={work}
          route={SOLIDITY_PLAYGROUND}
        />
      </div>
      {fault && (
        <p role="alert" className={styles.failed}>
          {fault}
        </p>
      )}
    </div>
  );
}
