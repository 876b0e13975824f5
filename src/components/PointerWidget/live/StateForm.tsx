import { faXmark } from "@fortawesome/free-solid-svg-icons";
import { useState, type ReactNode } from "react";
import {
  BYTE_LOCATIONS,
  WORD_LOCATIONS,
} from "../../../reference/pointers/report/read-state.ts";
import IconButton from "../../IconButton/index.tsx";
import { fromFields, toFields, type Fields } from "./state-fields.ts";
import styles from "./styles.module.css";

interface Props {
  text: string;
  /** What `text` parses to. */
  value: unknown;
  onChange(text: string): void;
}

const MOST_ROWS = 200;

/** The state as a form. Each edit rewrites the JSON, which stays the one source. */
export default function StateForm({ text, value, onChange }: Props): ReactNode {
  // An object puts keys such as "7" first, so the rows' own order is kept here.
  const [typed, setTyped] = useState<{ text: string; fields: Fields }>();
  const fields = typed?.text === text ? typed.fields : toFields(value);
  if (!fields)
    return (
      <p className={styles.hint}>
        The form cannot hold this state as it is written. Mend it under JSON.
      </p>
    );
  if (
    fields.stack.length + fields.storage.length + fields.transient.length >
    MOST_ROWS
  ) {
    return (
      <p className={styles.hint}>
        This state has more than {MOST_ROWS} words. Edit it under JSON.
      </p>
    );
  }

  const change = (changes: Partial<Fields>): void => {
    const next = { ...fields, ...changes };
    const text = fromFields(next);
    setTyped({ text, fields: next });
    onChange(text);
  };

  return (
    <div className={styles.form}>
      {WORD_LOCATIONS.map((location) => (
        <Rows
          key={location}
          legend={location}
          rows={fields[location]}
          columns={(index) => [
            `${location} slot ${index + 1}`,
            `${location} word ${index + 1}`,
          ]}
          added={[freeSlot(fields[location]), "0x00"]}
          onChange={(rows) => change({ [location]: rows })}
        />
      ))}
      <Rows
        legend="stack"
        note="top first"
        rows={fields.stack.map((word) => [word])}
        columns={(index) => [`stack depth ${index}`]}
        added={["0x00"]}
        onChange={(rows) => change({ stack: rows.flat() })}
      />
      {[...BYTE_LOCATIONS, "observedStackHeight" as const].map((name) => (
        <label key={name}>
          <span>
            {name === "observedStackHeight"
              ? "stack height when observed"
              : name}
          </span>
          <input
            value={fields[name]}
            placeholder={name === "observedStackHeight" ? "as now" : "0x"}
            spellCheck={false}
            onChange={(event) => change({ [name]: event.target.value })}
          />
        </label>
      ))}
    </div>
  );
}

interface RowsProps {
  legend: string;
  note?: string;
  rows: string[][];
  /** The accessible names of a row's inputs. */
  columns(index: number): string[];
  added: string[];
  onChange(rows: string[][]): void;
}

function Rows({
  legend,
  note,
  rows,
  columns,
  added,
  onChange,
}: RowsProps): ReactNode {
  return (
    <div role="group" aria-label={legend}>
      <div className={styles.legend}>
        <span>{note ? `${legend}, ${note}` : legend}</span>
        <button
          type="button"
          className="button button--sm button--secondary"
          aria-label={`Add a word to ${legend}`}
          onClick={() => onChange([...rows, added])}
        >
          Add a word
        </button>
      </div>
      {rows.map((row, index) => (
        <div key={index} className={styles.formRow}>
          {columns(index).map((label, column) => (
            <input
              key={column}
              aria-label={label}
              value={row[column]}
              spellCheck={false}
              onChange={(event) =>
                onChange(rows.with(index, row.with(column, event.target.value)))
              }
            />
          ))}
          <IconButton
            icon={faXmark}
            label={`Remove ${columns(index)[0]}`}
            onClick={() => onChange(rows.toSpliced(index, 1))}
          />
        </div>
      ))}
    </div>
  );
}

function freeSlot(rows: string[][]): string {
  const taken = new Set(rows.map(([slot]) => Number(slot)));
  let slot = 0;
  while (taken.has(slot)) slot++;
  return `0x${slot.toString(16)}`;
}
