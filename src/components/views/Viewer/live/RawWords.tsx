import clsx from "clsx";
import { useCallback, useState, type ReactNode } from "react";
import type { Session } from "../../../../models/program/debugger/index.ts";
import { shortHex } from "../../../../models/program/describe.ts";
import type { Pointer } from "../../../../reference/format/index.ts";
import Message from "../../../ui/Message.tsx";
import Pager from "../../ValueTree/Pager.tsx";
import state from "../panes/state.module.css";
import styles from "./styles.module.css";
import { useAnswer } from "./useAnswer.ts";

interface Props {
  session: Session;
  location: Pointer.MachineLocation;
  step: number;
  since?: number;
  onError(error: Error): void;
}

/** One location of the machine, a word a row. */
export default function RawWords(props: Props): ReactNode {
  const { session, location, step, since, onError } = props;
  const [start, setStart] = useState(0);
  const ask = useCallback(
    () => session.words(step, location, { start, since }),
    [session, step, location, start, since],
  );
  const { answer: page, busy } = useAnswer(ask, onError);
  if (!page) return null;
  const { rows, total, size } = page;
  const slots = location === "storage" || location === "transient";
  const numbers = slots || location === "stack";
  const note = page.note && (
    <p className={state.note}>
      <Message>{page.note}</Message>
    </p>
  );
  if (total === 0 && note) return note;
  if (total === 0)
    return (
      <p className={state.note}>
        {slots ? "No slot has been written." : "Empty."}
      </p>
    );
  return (
    <div aria-busy={busy}>
      <table className={clsx(styles.words, numbers && styles.numbers)}>
        <thead className="visually-hidden">
          <tr>
            <th>{numbers ? "Slot" : "Offset"}</th>
            <th>Bytes</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, digits, changed }) => {
            const [zeros] = /^(00)*(?=..)/.exec(digits)!;
            return (
              <tr key={key} className={clsx(changed && styles.changed)}>
                <th scope="row" title={key}>
                  {shortHex(key, 12)}
                </th>
                <td>
                  <span className={styles.zeros}>{zeros}</span>
                  <b>{digits.slice(zeros.length)}</b>
                  {changed && <small> changed</small>}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {note}
      {total > size && (
        <Pager
          name={location}
          unit="rows "
          page={{
            start: `${page.start}`,
            total: `${total}`,
            shown: rows.length,
            size,
          }}
          onPage={(from) => setStart(Number(from))}
        />
      )}
    </div>
  );
}
