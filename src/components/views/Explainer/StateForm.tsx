import { faXmark } from "@fortawesome/free-solid-svg-icons";
import { useState, type ReactNode } from "react";
import {
  BYTE_LOCATIONS,
  WORD_LOCATIONS,
} from "../../../models/pointer/read-state.ts";
import {
  fromFields,
  toFields,
  type StateFields,
} from "../../../models/pointer/state-fields.ts";
import Button from "../../ui/Button.tsx";
import IconButton from "../../ui/IconButton/index.tsx";
import styles from "./styles.module.css";

interface Props {
  text: string;
  /** What `text` parses to. */
  value: unknown;
  onChange(text: string): void;
}

const MOST_ROWS = 200;

const TEXT_FIELDS = [...BYTE_LOCATIONS, "observedStackHeight"] as const;
type TextField = (typeof TEXT_FIELDS)[number];

const labelOf = (name: TextField): string =>
  name === "observedStackHeight" ? "stack height when observed" : name;

/** The state as a form. Each edit rewrites the JSON, which stays the one source. */
export default function StateForm({ text, value, onChange }: Props): ReactNode {
  // An object puts keys such as "7" first, so the rows' own order is kept here.
  const [typed, setTyped] = useState<{ text: string; fields: StateFields }>();
  // An empty field is hidden, unless the reader has asked for it or emptied it.
  const [kept, setKept] = useState<TextField[]>([]);
  const [added, setAdded] = useState<string>();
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

  const change = (changes: Partial<StateFields>): void => {
    const next = { ...fields, ...changes };
    const text = fromFields(next);
    setTyped({ text, fields: next });
    onChange(text);
  };

  const keep = (name: TextField): void =>
    setKept(kept.includes(name) ? kept : [...kept, name]);
  const shown = TEXT_FIELDS.filter(
    (name) => fields[name] !== "" || kept.includes(name),
  );
  const adder = (name: string, focus: string, add: () => void): ReactNode => (
    <Button
      key={name}
      aria-label={`Add ${name}`}
      onClick={() => {
        add();
        setAdded(focus);
      }}
    >
      {name}
    </Button>
  );

  return (
    <div className={styles.form} onBlur={() => setAdded(undefined)}>
      {WORD_LOCATIONS.map((location) => (
        <Rows
          key={location}
          legend={location}
          note="slot, then word"
          rows={fields[location]}
          columns={(index) => [
            `${location} slot ${index + 1}`,
            `${location} word ${index + 1}`,
          ]}
          focus={added}
          onChange={(rows) => change({ [location]: rows })}
        />
      ))}
      <Rows
        legend="stack"
        note="top first"
        rows={fields.stack.map((word) => [word])}
        columns={(index) => [`stack depth ${index}`]}
        focus={added}
        onChange={(rows) => change({ stack: rows.flat() })}
      />
      {shown.map((name) => (
        <div key={name}>
          <span className={styles.legend}>{labelOf(name)}</span>
          <HexField
            label={labelOf(name)}
            value={fields[name]}
            placeholder={name === "observedStackHeight" ? "as now" : "0x"}
            autoFocus={added === name}
            onChange={(value) => {
              keep(name);
              change({ [name]: value });
            }}
          />
        </div>
      ))}
      <div className={styles.adders}>
        <span className={styles.hint}>Add</span>
        {WORD_LOCATIONS.map((location) => {
          const rows = fields[location];
          return adder(location, `${location} word ${rows.length + 1}`, () =>
            change({ [location]: [...rows, [freeSlot(rows), "0x00"]] }),
          );
        })}
        {adder("stack", `stack depth ${fields.stack.length}`, () =>
          change({ stack: [...fields.stack, "0x00"] }),
        )}
        {TEXT_FIELDS.filter((name) => !shown.includes(name)).map((name) =>
          adder(labelOf(name), name, () => keep(name)),
        )}
      </div>
    </div>
  );
}

interface RowsProps {
  legend: string;
  note: string;
  rows: string[][];
  /** The accessible names of a row's fields. */
  columns(index: number): string[];
  /** The name of a field that has just been added. */
  focus: string | undefined;
  onChange(rows: string[][]): void;
}

function Rows({
  legend,
  note,
  rows,
  columns,
  focus,
  onChange,
}: RowsProps): ReactNode {
  if (rows.length === 0) return null;
  return (
    <div role="group" aria-label={legend}>
      <span className={styles.legend}>{legend}</span>{" "}
      <span className={styles.hint}>{note}</span>
      {rows.map((row, index) => (
        <div key={index} className={styles.formRow}>
          <div className={styles.cells}>
            {columns(index).map((label, column) => (
              <HexField
                key={column}
                label={label}
                value={row[column]}
                autoFocus={label === focus}
                onChange={(value) =>
                  onChange(rows.with(index, row.with(column, value)))
                }
              />
            ))}
          </div>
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

interface HexFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  autoFocus: boolean;
  onChange(value: string): void;
}

/** One value that wraps, since an `input` would hide the low end of a word. */
function HexField({ label, onChange, ...rest }: HexFieldProps): ReactNode {
  return (
    <div className={styles.hex} data-value={rest.value.slice(0, 2000)}>
      <textarea
        aria-label={label}
        spellCheck={false}
        autoCapitalize="off"
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        onChange={(event) => onChange(event.target.value.replace(/\s/g, ""))}
        {...rest}
      />
    </div>
  );
}

function freeSlot(rows: string[][]): string {
  const taken = new Set(rows.map(([slot]) => Number(slot)));
  let slot = 0;
  while (taken.has(slot)) slot++;
  return `0x${slot.toString(16)}`;
}
