import { useCallback, useState, type ReactNode } from "react";
import { pointerSections } from "../../../../conformance/pointers/index.ts";
import type { Outcome, PointerVector } from "../../../../conformance/vector.ts";
import Button from "../../ui/Button.tsx";
import Lazy from "../../ui/Lazy/index.tsx";
import Fields from "./Fields.tsx";
import Sections from "./Sections.tsx";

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
  return (
    <>
      <Fields
        summary={summary(expected)}
        fields={{ pointer, templates, observedState, state, expected }}
      />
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
