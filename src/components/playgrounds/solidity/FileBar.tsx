import { faPen, faPlus, faTrashCan } from "@fortawesome/free-solid-svg-icons";
import { useRef, useState, type FormEvent, type ReactNode } from "react";
import {
  withFile,
  withMain,
  withName,
} from "../../../models/solidity/edits.ts";
import type { RunProblem } from "../../../models/solidity/run/report.ts";
import {
  MAX_FILES,
  nameFault,
  REMAPPINGS,
  type SolidityWork,
} from "../../../models/solidity/work.ts";
import { visibly } from "../../../reference/format/visible.ts";
import Button from "../../ui/Button.tsx";
import IconButton from "../../ui/IconButton/index.tsx";
import styles from "./sources.module.css";
import shared from "./styles.module.css";

interface Props {
  work: SolidityWork;
  shown: string;
  problems: readonly RunProblem[];
  onShow(name: string): void;
  onChange(work: SolidityWork): void;
  onRemove(): void;
}

/** A button for each file, and the means to add, rename and remove files. */
export default function FileBar(props: Props): ReactNode {
  const { work, shown, problems, onShow, onChange, onRemove } = props;
  const { files, main } = work;
  const [naming, setNaming] = useState<{ from: string; to: string }>();
  const [fault, setFault] = useState<string>();
  const bar = useRef<HTMLDivElement>(null);

  function add(): void {
    if (files.length >= MAX_FILES)
      return setFault(`There can be at most ${MAX_FILES} files.`);
    const added = withFile(work, { name: "Untitled.sol", text: "" });
    const { name } = added.files.at(-1)!;
    onChange(added);
    onShow(name);
    setNaming({ from: name, to: name });
  }

  function rename(event: FormEvent): void {
    event.preventDefault();
    const name = naming!.to.trim();
    const others = files.filter((file) => file.name !== shown);
    const fault = nameFault(name, others);
    if (fault) return setFault(fault);
    onChange(withName(work, shown, name));
    onShow(name);
    close();
  }

  function close(): void {
    setNaming(undefined);
    setFault(undefined);
    bar.current!.querySelector<HTMLElement>('[aria-pressed="true"]')?.focus();
  }

  const hasErrors = (name: string): boolean =>
    problems.some(
      ({ severity, place }) => severity === "error" && place?.file === name,
    );

  return (
    <div className={styles.fileBar} ref={bar}>
      <div role="group" aria-label="Files" className={shared.tabs}>
        {files.map(({ name }, index) => (
          <button
            key={index}
            type="button"
            aria-pressed={name === shown}
            onClick={() => onShow(name)}
          >
            {visibly(name)}
            {name === main && files.length > 1 && <small> main</small>}
            {hasErrors(name) && (
              <small className={shared.failed}> errors</small>
            )}
          </button>
        ))}
      </div>
      <div className={styles.fileActions}>
        {shown !== main && shown !== REMAPPINGS && (
          <Button
            title="Deploy this file’s last contract, and run this file’s calls"
            onClick={() => onChange(withMain(work, shown))}
          >
            Make main
          </Button>
        )}
        <IconButton icon={faPlus} label="Add a file" onClick={add} />
        <IconButton
          icon={faPen}
          label={`Rename ${visibly(shown)}`}
          onClick={() => setNaming({ from: shown, to: shown })}
        />
        {files.length > 1 && (
          <IconButton
            icon={faTrashCan}
            label={`Remove ${visibly(shown)}`}
            onClick={onRemove}
          />
        )}
      </div>
      {naming?.from === shown && (
        <form key={shown} className={styles.naming} onSubmit={rename}>
          <label>
            File name{" "}
            <input
              autoFocus
              spellCheck={false}
              value={naming.to}
              onFocus={({ target }) => target.select()}
              onChange={({ target }) =>
                setNaming({ ...naming, to: target.value })
              }
              onKeyDown={({ key }) => key === "Escape" && close()}
            />
          </label>
          <Button type="submit">Rename</Button>
          <Button onClick={close}>Cancel</Button>
        </form>
      )}
      {fault && (
        <p role="alert" className={`${styles.naming} ${shared.failed}`}>
          {visibly(fault)}
        </p>
      )}
    </div>
  );
}
