import type { ReactNode } from "react";
import type { ColorRun } from "../../../models/colors/runs.ts";
import type { ShownProblem } from "../../../models/example/review.ts";
import type { Syntax } from "../../../reference/format/parse/index.ts";
import Button from "../../ui/Button.tsx";
import Colored from "../../ui/CodeBlock/Colored.tsx";
import CopyButton from "../../ui/CopyButton.tsx";
import { defineWidget, wantsToEdit, type StaticProps } from "../widget.tsx";
import styles from "./styles.module.css";
import Verdict from "./Verdict.tsx";

interface ExampleData {
  schema: string;
  syntax: Syntax;
  text: string;
  colors: ColorRun[];
  problems: ShownProblem[];
}

/** Highlighted code with its verdict, which becomes an editor when the reader uses it. */
function Static({
  schema,
  text,
  colors,
  problems,
  wake,
}: StaticProps<ExampleData>): ReactNode {
  return (
    <>
      <pre
        className={styles.code}
        tabIndex={0}
        onClick={(event) => wantsToEdit(event) && wake()}
      >
        <Colored text={text} colors={colors} />
      </pre>
      <div className={styles.footer}>
        <Verdict schema={schema} problems={problems} />
        <div className={styles.tools}>
          <Button onClick={() => wake()}>Edit</Button>
          <CopyButton text={text} />
        </div>
      </div>
    </>
  );
}

export default defineWidget<ExampleData>(Static, () => import("./Live.tsx"));
