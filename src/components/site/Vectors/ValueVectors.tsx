import { useState, type ReactNode } from "react";
import { valueSections } from "../../../../conformance/values/index.ts";
import { inputsOf } from "../../../../conformance/values/write.ts";
import type { ValueVector } from "../../../../conformance/vector.ts";
import Button from "../../ui/Button.tsx";
import Lazy from "../../ui/Lazy/index.tsx";
import Fields from "./Fields.tsx";
import Sections from "./Sections.tsx";

const load = (): Promise<typeof import("./ValueEditor.tsx")> =>
  import("./ValueEditor.tsx");

export default function ValueVectors(): ReactNode {
  return <Sections sections={valueSections} Body={Body} />;
}

function Body({ vector }: { vector: ValueVector }): ReactNode {
  const [awake, setAwake] = useState(false);
  const { id, expected } = vector;
  return (
    <>
      <Fields
        summary={summary(expected)}
        fields={{ ...inputsOf(vector), expected }}
      />
      <Lazy wanted={awake} load={load} props={{ vector }}>
        <Button aria-label={`Edit ${id}`} onClick={() => setAwake(true)}>
          Edit
        </Button>
      </Lazy>
    </>
  );
}

function summary(expected: ValueVector["expected"]): string {
  const json = JSON.stringify(expected);
  return json.length > 90 ? `${json.slice(0, 80)}…` : json;
}
