import { useEffect, useState, type ReactNode } from "react";
import { inputsOf } from "../../../../conformance/values/write.ts";
import { latestOf, type ValueVector } from "../../../../conformance/vector.ts";
import { toYaml } from "../../../models/editor/to-yaml.ts";
import {
  decodeScenario,
  type ValueData,
} from "../../../models/value/scenario.ts";
import panel from "../../ui/panel.module.css";
import Live from "../../widgets/value/Live.tsx";

/** A vector in the value widget. That widget starts from a result, which the list does not carry. */
export default function ValueEditor({
  vector,
}: {
  vector: ValueVector;
}): ReactNode {
  const [data, setData] = useState<ValueData>();
  const version = latestOf(vector);
  useEffect(() => {
    const scenario = { name: "value", ...inputsOf(vector) };
    void decodeScenario(scenario, undefined, version).then(({ result }) =>
      setData({ text: toYaml(scenario), node: result!.node }),
    );
  }, [vector, version]);
  return (
    data && (
      <div className={panel.frame}>
        <Live {...data} version={version} />
      </div>
    )
  );
}
