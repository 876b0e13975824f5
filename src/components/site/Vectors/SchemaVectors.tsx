import { useState, type ReactNode } from "react";
import { schemaSections } from "../../../../conformance/schemas/index.ts";
import { latestOf, type SchemaVector } from "../../../../conformance/vector.ts";
import Button from "../../ui/Button.tsx";
import Lazy from "../../ui/Lazy/index.tsx";
import Sections from "./Sections.tsx";
import styles from "./styles.module.css";

const load = (): Promise<typeof import("../../widgets/example/Live.tsx")> =>
  import("../../widgets/example/Live.tsx");

export default function SchemaVectors(): ReactNode {
  return <Sections sections={schemaSections} Body={Body} />;
}

function Body({ vector }: { vector: SchemaVector }): ReactNode {
  const [awake, setAwake] = useState(false);
  const { id, value, valid } = vector;
  const editor = {
    schema: vector.schema.replace("ethdebug/format/", ""),
    title: id,
    version: latestOf(vector),
    syntax: "json" as const,
    text: JSON.stringify(value, null, 2),
  };
  return (
    <Lazy wanted={awake} load={load} props={editor}>
      <p className={styles.json}>{JSON.stringify(value)}</p>
      <strong className={valid ? styles.valid : styles.invalid}>
        {valid ? "Valid" : "Invalid"}
      </strong>
      <Button aria-label={`Edit ${id}`} onClick={() => setAwake(true)}>
        Edit
      </Button>
    </Lazy>
  );
}
