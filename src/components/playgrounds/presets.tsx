// Putting a prepared example in place of the reader's work, and bringing that back.
import { useState, type ReactNode } from "react";
import Button from "../ui/Button.tsx";

interface Props {
  presets: readonly { id: string; title: string }[];
  /** None, if the work is the reader's own. */
  chosen: string | undefined;
  onChoose(id: string): void;
}

export function PresetSelect({ presets, chosen, onChoose }: Props): ReactNode {
  return (
    <label>
      Preset{" "}
      <select
        value={chosen ?? ""}
        onChange={({ target }) => onChoose(target.value)}
      >
        {!chosen && <option value="">Your own</option>}
        {presets.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}

/** `own` is the present work if the reader wrote it. `replace` keeps that for the button. */
export function useRestorable<Work>(
  own: Work | undefined,
  setWork: (work: Work) => void,
): { replace(work: Work): void; restoreButton: ReactNode } {
  const [replaced, setReplaced] = useState<Work>();
  function restore(): void {
    setWork(replaced!);
    setReplaced(undefined);
  }
  return {
    replace(work) {
      if (own) setReplaced(own);
      setWork(work);
    },
    restoreButton: replaced && (
      <Button onClick={restore}>Restore my text</Button>
    ),
  };
}
