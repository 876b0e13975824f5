import { useState, type ReactNode } from "react";
import { programSections } from "../../../../conformance/programs/index.ts";
import type { ProgramVector } from "../../../../conformance/programs/vector.ts";
import Sections from "./Sections.tsx";
import styles from "./styles.module.css";

export default function ProgramVectors(): ReactNode {
  return <Sections sections={programSections} Body={Body} />;
}

function Body({ vector }: { vector: ProgramVector }): ReactNode {
  // All the steps of all the vectors would make the page's HTML very long.
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{vector.trace.length} steps</summary>
      {open && <Steps vector={vector} />}
    </details>
  );
}

function Steps({ vector }: { vector: ProgramVector }): ReactNode {
  const { programs, sources, templates, frame, trace, expected } = vector;
  const given = Object.entries({
    frame,
    templates,
    sources: expected.some(({ text }) => text) ? sources : undefined,
    ...Object.fromEntries(
      programs.map(({ context }, index) => [
        `programs[${index}].context`,
        context,
      ]),
    ),
  }).filter(([, value]) => value !== undefined);
  return (
    <>
      {given.map(([name, value]) => (
        <p key={name} className={styles.json}>
          {name}: {json(value)}
        </p>
      ))}
      <table tabIndex={0}>
        <thead>
          <tr>
            <th>Paused before</th>
            <th>Expected there</th>
            <th>That instruction's context</th>
          </tr>
        </thead>
        <tbody>
          {trace.map(({ pc, op, depth, program, state }, step) => {
            const listed = programs[program ?? -1]?.instructions.find(
              ({ offset }) => Number(offset) === pc,
            );
            return (
              <tr key={step}>
                <td style={{ whiteSpace: "nowrap" }}>
                  {pc}: {op}
                  {depth > 1 && <div>at depth {depth}</div>}
                </td>
                <td className={styles.json}>
                  {Object.entries(expected[step]).map(([field, value]) => (
                    <div key={field}>
                      {field}: {json(value)}
                    </div>
                  ))}
                  {state && <div>given the state {json(state)}</div>}
                </td>
                <td className={styles.json}>
                  {listed?.context && json(listed.context)}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </>
  );
}

/** The leading zeros of a word would hide its value. */
const json = (value: unknown): string =>
  JSON.stringify(value).replace(/0x(?:00){8,}(?=\w\w)/g, "0x00…");
