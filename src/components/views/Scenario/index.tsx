// The parts of a widget whose input is one scenario in YAML.
import type { ComponentProps, ReactNode } from "react";
import { lineAndColumn } from "../../../reference/format/parse/index.ts";
import Editor from "../../ui/Editor/index.tsx";
import Failure from "../../ui/Lazy/Failure.tsx";
import Message from "../../ui/Message.tsx";
import styles from "./styles.module.css";
import type { EditedScenario } from "./useScenario.ts";

interface Props {
  scenario: EditedScenario;
}

export function ScenarioEditor({
  scenario: { text, setText, underlines },
  ...rest
}: Props & Omit<ComponentProps<typeof Editor>, "value">): ReactNode {
  return (
    <div className={styles.editor}>
      <Editor
        language="yaml"
        value={text}
        onChange={setText}
        underlines={underlines}
        {...rest}
      />
    </div>
  );
}

/** Announces the `summary` once the text is decoded, or what stands in its way. */
export function ScenarioStatus({
  scenario: { text, underlines, worker },
  summary,
}: Props & { summary: string }): ReactNode {
  const { failure, retry, busy } = worker;
  return (
    <div role="status" className={styles.status}>
      {underlines.map(({ from, message, severity }, index) => (
        <p key={index} className={styles.fault} data-severity={severity}>
          Line {lineAndColumn(text, from).line}:{" "}
          {severity === "warning" && "warning: "}
          <Message>{message}</Message>
        </p>
      ))}
      {failure && (
        <Failure retry={retry}>The decoder stopped: {failure}</Failure>
      )}
      {underlines.some(({ severity }) => severity === "error") || failure
        ? "Below is the last value that could be decoded."
        : !busy && summary}
    </div>
  );
}
