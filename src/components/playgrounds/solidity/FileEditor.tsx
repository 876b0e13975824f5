import { indentUnit } from "@codemirror/language";
import { solidity } from "@replit/codemirror-lang-solidity";
import { useMemo, type ReactNode } from "react";
import type { RunReport } from "../../../models/solidity/run/report.ts";
import type { SourceFile } from "../../../models/solidity/work.ts";
import Editor from "../../ui/Editor/index.tsx";
import { verdictGutter } from "../../ui/Editor/verdicts.ts";

export interface Jump {
  file: string;
  line: number;
  column?: number;
}

interface Props {
  file: SourceFile;
  isMain: boolean;
  report: RunReport | undefined;
  jump: Jump | undefined;
  onChange(text: string): void;
}

const language = [solidity, indentUnit.of("    ")];

/** One file, with the compiler's remarks underlined and each test line ticked or crossed. */
export default function FileEditor({
  file: { name, text },
  isMain,
  report,
  jump,
  onChange,
}: Props): ReactNode {
  const underlines = useMemo(
    () =>
      report?.problems.flatMap(({ place, severity, message }) =>
        place?.file === name
          ? { from: place.from, to: place.to, severity, message }
          : [],
      ),
    [report, name],
  );
  const extension = useMemo(() => {
    const rows = (isMain && report?.rows) || [];
    const verdicts = rows.flatMap(({ line, status }) =>
      line && status ? { line, status } : [],
    );
    return [language, verdictGutter(verdicts)];
  }, [report, isMain]);
  return (
    <Editor
      label={`Source of ${name}`}
      value={text}
      onChange={onChange}
      underlines={underlines}
      extension={extension}
      jump={jump?.file === name ? jump : undefined}
    />
  );
}
