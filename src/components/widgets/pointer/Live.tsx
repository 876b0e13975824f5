import { useState, type ReactNode } from "react";
import { toYaml } from "../../../models/editor/to-yaml.ts";
import { fillIn } from "../../../models/example/around.ts";
import { textsOf, type PointerWork } from "../../../models/pointer/work.ts";
import Button from "../../ui/Button.tsx";
import { useKeptState } from "../../ui/Lazy/useKeptState.tsx";
import panel from "../../ui/panel.module.css";
import { useOpenInPlayground } from "../../ui/useOpenInPlayground.ts";
import Explainer from "../../views/Explainer/index.tsx";
import { useEdit, type Edit } from "../companion.ts";
import type { LiveProps } from "../widget.tsx";

interface Props {
  work: Omit<PointerWork, "version">;
  start?: "edit" | "step";
  /** Set if it is the companion of an example, which it runs inside `around`. */
  pair?: number;
  around?: unknown;
}

/** The explainer inside another page. It starts from that page's example, and saves no draft. */
export default function Live({
  work: given,
  start,
  pair,
  around,
  version,
}: LiveProps<Props>): ReactNode {
  const edit = useEdit(pair);
  const pointer = edit ? pointerAround(edit, around) : given.pointer;
  const initial = { ...given, pointer: pointer ?? given.pointer, version };
  const [work, setWork] = useKeptState<PointerWork>(
    "work",
    start === "step" ? { ...initial, step: 0 } : initial,
    textsOf,
  );
  // The page's switch, and an edit of the example, each leave the rest of the reader's work.
  const [followed, setFollowed] = useKeptState("followed", {
    version,
    pointer,
  });
  if (followed.version !== version || followed.pointer !== pointer) {
    setFollowed({ version, pointer });
    const change =
      followed.version !== version ? { version } : { pointer: initial.pointer };
    setWork({ ...work, ...change, step: undefined });
  }
  const [refusal, setRefusal] = useState<Error>();
  const open = useOpenInPlayground(setRefusal);
  const blocked = pointer === undefined;
  return (
    <>
      {blocked && (
        <p role="status" className={panel.results}>
          Nothing can run until the example above is fixed.
        </p>
      )}
      {/* Only hidden: mounted again, it could take the focus from the example. */}
      <div hidden={blocked}>
        <Explainer work={work} onChange={setWork} start={start}>
          <Button onClick={() => setWork(initial)}>Reset</Button>
          <Button onClick={() => open(work)}>Open in the playground</Button>
          {refusal && <span role="alert">{refusal.message}</span>}
        </Explainer>
      </div>
    </>
  );
}

function pointerAround({ value }: Edit, around: unknown): string | undefined {
  const pointer = value === undefined ? undefined : fillIn(around, value);
  return pointer === undefined ? undefined : toYaml(pointer);
}
