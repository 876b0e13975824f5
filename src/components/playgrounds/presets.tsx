// Putting a prepared example in place of the reader's work, and bringing that back.
import type { ReactNode } from "react";
import type { Desk } from "../../models/sharing/desk.ts";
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

/** Brings back the draft that the preset on the page took the place of. */
export function RestoreButton<Work>({ desk }: { desk: Desk<Work> }): ReactNode {
  const { replaced } = desk.opened;
  return (
    replaced && (
      <Button onClick={() => desk.openAsDraft(replaced)}>
        Restore my text
      </Button>
    )
  );
}
