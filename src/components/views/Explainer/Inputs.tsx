import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { toYaml } from "../../../models/editor/to-yaml.ts";
import { isStructLog } from "../../../models/pointer/read-state.ts";
import type { PointerWork, TextName } from "../../../models/pointer/work.ts";
import { lineAndColumn } from "../../../reference/format/parse/index.ts";
import Button from "../../ui/Button.tsx";
import CopyButton from "../../ui/CopyButton.tsx";
import Editor from "../../ui/Editor/index.tsx";
import Message from "../../ui/Message.tsx";
import StateForm from "./StateForm.tsx";
import styles from "./styles.module.css";
import type { EvaluatedWork } from "./useEvaluation.ts";
import type { Decorations } from "./useLinking.ts";

interface Props {
  work: PointerWork;
  evaluation: EvaluatedWork;
  decorations: Record<TextName, Decorations>;
  onEdit(name: TextName, text: string): void;
  onPoint(name: TextName, offset: number | undefined): void;
  autoFocus: boolean;
  stateOpen: boolean;
  /** The result: beside the inputs if there is room, or else between pointer and state. */
  children: ReactNode;
}

const LABELS = {
  pointer: "Pointer",
  templates: "Templates",
  state: "Machine state",
};

/** The three things that a reader edits, each with its problems beneath it. */
export default function Inputs({
  work,
  evaluation,
  decorations,
  onEdit,
  onPoint,
  autoFocus,
  stateOpen,
  children,
}: Props): ReactNode {
  const [asForm, setAsForm] = useState(true);
  const [templatesOpen, setTemplatesOpen] = useState(false);
  if (work.templates !== "" && !templatesOpen) setTemplatesOpen(true);
  const [settled, setSettled] = useState(false);
  if (!evaluation.busy && !settled) setSettled(true);
  const pointer = evaluation.readings.pointer.parsed;
  const state = evaluation.readings.state.parsed?.value;

  const editor = (name: TextName): ReactNode => (
    <Editor
      label={LABELS[name]}
      value={work[name]}
      language={/^\s*\{\s*"/.test(work[name]) ? "json" : "yaml"}
      autoFocus={autoFocus && name === "pointer"}
      onChange={(text) => onEdit(name, text)}
      onPoint={(offset) => onPoint(name, offset)}
      {...decorations[name]}
    />
  );
  const problems = (name: TextName): ReactNode => (
    <div role="status">
      {evaluation.problems[name].map(({ from, message, severity }, index) => (
        <p key={index} className={styles.problem} data-severity={severity}>
          {LABELS[name]}, line {lineAndColumn(work[name], from).line}:{" "}
          {severity === "warning" && "warning: "}
          <Message>{message}</Message>
        </p>
      ))}
    </div>
  );

  return (
    <div className={styles.columns}>
      <div className={styles.inputs}>
        <div className={styles.heading}>
          <b>Pointer</b>
          <span>
            {pointer && (
              <Button
                onClick={() =>
                  onEdit(
                    "pointer",
                    pointer.syntax === "json"
                      ? toYaml(pointer.value)
                      : JSON.stringify(pointer.value, null, 2),
                  )
                }
              >
                {pointer.syntax === "json" ? "To YAML" : "To JSON"}
              </Button>
            )}
            <CopyButton text={work.pointer} />
          </span>
        </div>
        {editor("pointer")}
        {problems("pointer")}

        <details open={templatesOpen}>
          <summary>Templates</summary>
          {editor("templates")}
        </details>
        {problems("templates")}
      </div>

      {children}

      <div className={clsx(styles.inputs, !settled && styles.waiting)}>
        <details open={stateOpen}>
          <summary>Machine state</summary>
          <div className={styles.heading}>
            <span>
              {["Fields", "JSON"].map((label) => (
                <Button
                  key={label}
                  aria-pressed={asForm === (label === "Fields")}
                  onClick={() => setAsForm(label === "Fields")}
                >
                  {label}
                </Button>
              ))}
            </span>
            <span className={styles.hint}>
              <Message>
                {isStructLog(state)
                  ? "Read as a geth `structLogs` step."
                  : "A geth `structLogs` step can be pasted under JSON."}
              </Message>
            </span>
          </div>
          {asForm ? (
            <StateForm
              text={work.state}
              value={state}
              onChange={(text) => onEdit("state", text)}
            />
          ) : (
            editor("state")
          )}
        </details>
        {problems("state")}
      </div>
    </div>
  );
}
