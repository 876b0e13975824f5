import { useCallback, useState, type ReactNode } from "react";
import { pointerSections } from "../../../../conformance/pointers/index.ts";
import type { Outcome, PointerVector } from "../../../../conformance/vector.ts";
import Button from "../../ui/Button.tsx";
import Lazy from "../../ui/Lazy/index.tsx";
import Sections from "./Sections.tsx";
import styles from "./styles.module.css";

// Share links do not compress, so each is made when it is wanted.
const load = (): Promise<typeof import("./ToPlayground.tsx")> =>
  import("./ToPlayground.tsx");

export default function PointerVectors(): ReactNode {
  return <Sections sections={pointerSections} Body={Body} />;
}

function Body({ vector }: { vector: PointerVector }): ReactNode {
  const [awake, setAwake] = useState(false);
  const onLeft = useCallback(() => setAwake(false), []);
  const { id, pointer, templates, observedState, state, expected } = vector;
  const parts = Object.entries({
    pointer,
    templates,
    observedState,
    state,
    expected,
  });
  return (
    <>
      <details>
        <summary>{summary(expected)}</summary>
        <dl>
          {parts.map(
            ([name, value]) =>
              value !== undefined && (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd className={styles.json}>{JSON.stringify(value)}</dd>
                </div>
              ),
          )}
        </dl>
      </details>
      <Lazy wanted={awake} load={load} props={{ vector, onLeft }}>
        <Button
          aria-label={`Open in the playground: ${id}`}
          onClick={() => setAwake(true)}
        >
          Open in the playground
        </Button>
      </Lazy>
    </>
  );
}

function summary(expected: Outcome): string {
  if (expected.outcome !== "regions")
    return `${expected.outcome}: ${expected.error}`;
  const { length } = expected.regions;
  return `${length} ${length === 1 ? "region" : "regions"}`;
}
