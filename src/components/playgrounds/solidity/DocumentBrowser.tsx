import { useCallback, useEffect, useState, type ReactNode } from "react";
import type { Engine } from "../../../models/solidity/engine.ts";
import type { RunReport } from "../../../models/solidity/run/report.ts";
import type { DocumentName } from "../../../models/solidity/run/workbench.ts";
import { visibly } from "../../../reference/format/visible.ts";
import { PROVENANCE } from "../../../reference/solidity/info/provenance.ts";
import Button from "../../ui/Button.tsx";
import { saveFile } from "../files.tsx";
import JsonTree from "./JsonTree.tsx";
import styles from "./inspector.module.css";
import shared from "./styles.module.css";

const DOCUMENTS = {
  info: { title: "The info that the viewer reads", file: "ethdebug-info.json" },
  solc: { title: "solc’s own output", file: "solc-output.json" },
};

const ORIGINS = {
  solc: "Emitted by solc",
  derived: "Derived by this site",
  missing: "Not known",
};

interface Props {
  engine: Engine;
  report: RunReport;
}

/** The ethdebug data of the last compilation, and where its parts come from. */
export default function DocumentBrowser({ engine, report }: Props): ReactNode {
  const [name, setName] = useState<DocumentName>("info");
  const [warnings, setWarnings] = useState<string[]>([]);
  const { file } = DOCUMENTS[name];
  const warn = (error: Error): void => setWarnings([error.message]);
  const load = useCallback(
    (path: string[], start: number) =>
      engine.ask((api) => api.browse(name, path, start)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new report means a new document
    [engine, name, report],
  );

  useEffect(() => {
    engine.ask((api) => api.warnings()).then(setWarnings, warn);
  }, [engine, report]);

  function download(): void {
    engine
      .ask((api) => api.file(name))
      .then((blob) => saveFile(file, blob), warn);
  }

  return (
    <div className={styles.output}>
      <div>
        <div className={shared.actions}>
          {(["info", "solc"] as const).map((each) => (
            <Button
              key={each}
              aria-pressed={each === name}
              onClick={() => setName(each)}
            >
              {DOCUMENTS[each].title}
            </Button>
          ))}
          <Button onClick={download}>Download {file}</Button>
        </div>
        <div role="group" aria-label={file} className={styles.document}>
          <JsonTree key={name} load={load} />
        </div>
      </div>
      <div className={styles.origins}>
        {warnings.map((warning) => (
          <p key={warning} className={shared.note}>
            {visibly(warning)}
          </p>
        ))}
        {Object.entries(ORIGINS).map(([origin, title]) => (
          <section key={origin} aria-label={title}>
            <h2>{title}</h2>
            <ul>
              {PROVENANCE.filter((each) => each.origin === origin).map(
                ({ part, note }) => (
                  <li key={part}>
                    {part}. <span className={shared.muted}>{note}</span>
                  </li>
                ),
              )}
            </ul>
          </section>
        ))}
      </div>
    </div>
  );
}
