import type { ReactNode } from "react";
import type { ShownProblem } from "../../../models/example/review.ts";
import type { Syntax } from "../../../reference/format/parse/index.ts";
import Button from "../../ui/Button.tsx";
import CopyButton from "../../ui/CopyButton.tsx";
import { defineWidget, wantsToEdit, type StaticProps } from "../widget.tsx";
import Highlighted from "./Highlighted.tsx";
import styles from "./styles.module.css";
import Verdict from "./Verdict.tsx";

interface ExampleData {
  schema: string;
  syntax: Syntax;
  text: string;
  problems: ShownProblem[];
}

/** Highlighted code with its verdict, which becomes an editor when the reader uses it. */
function Static({
  schema,
  syntax,
  text,
  problems,
  wake,
}: StaticProps<ExampleData>): ReactNode {
  return (
    <>
      <Highlighted
        text={text}
        syntax={syntax}
        onClick={(event) => wantsToEdit(event) && wake()}
      />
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
