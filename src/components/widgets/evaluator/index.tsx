import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import type { EvaluatorData } from "../../../models/evaluator/attempt.ts";
import Button from "../../ui/Button.tsx";
import CodeBlock from "../../ui/CodeBlock/index.tsx";
import Message from "../../ui/Message.tsx";
import panel from "../../ui/panel.module.css";
import { defineWidget, type StaticProps, type WithColors } from "../widget.tsx";
import Result from "./Result.tsx";
import Scores from "./Scores.tsx";
import styles from "./styles.module.css";

/** What one step's evaluator makes of an example and of the vectors. */
function Static({
  text,
  colors,
  outcome,
  progress,
  wake,
}: StaticProps<WithColors<EvaluatorData>>): ReactNode {
  const isFinished = progress.scores.every(
    ({ all }) => all.passed === all.total,
  );
  return (
    <>
      <div className={panel.code}>
        <CodeBlock text={text} colors={colors} />
      </div>
      <div className={panel.results}>
        <Result outcome={outcome} />
        <Scores scores={progress.scores} />
        {!isFinished && (
          <p className={styles.gains}>
            This step gains vectors in:{" "}
            {progress.gains.map(({ id, title, passed, total }, index) => (
              <span key={id}>
                {index > 0 && "; "}
                <Link to={`/conformance/pointers#${id}`}>
                  <Message>{title}</Message>
                </Link>{" "}
                ({passed} of {total})
              </span>
            ))}
            .
          </p>
        )}
        <span className={`${panel.actions} needs-script`}>
          <Button onClick={() => wake()}>Edit and run</Button>
        </span>
      </div>
    </>
  );
}

export default defineWidget(Static, () => import("./Live.tsx"));
