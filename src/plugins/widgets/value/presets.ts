import type { ValueScenario } from "../../../models/value/scenario.ts";
import type { Resources, Type } from "../../../reference/format/index.ts";
import { objectsIn } from "../../../reference/format/objects.ts";
import { Data } from "../../../reference/pointers/index.ts";
import { templateName } from "../../../reference/solidity/names.ts";
import { templatesFor } from "../../../reference/values/index.ts";
import {
  inReadingOrder,
  solcExample,
  type SolcExample,
} from "../../solc-example.ts";

/** By contract: its source, and its one variable as solc and the EVM left it. */
export async function valuePresets(): Promise<object> {
  const example = await solcExample("Presets.sol");
  const presets: Record<string, object> = {};
  for (const [source, name] of example.source.matchAll(
    /^contract (\w+) [^]*?^}/gm,
  ))
    presets[name] = { source, scenario: await scenarioOf(example, name) };
  return presets;
}

/** A contract's first variable after deployment, with only the resources that it uses. */
async function scenarioOf(
  { resources, deploy }: SolcExample,
  name: string,
): Promise<ValueScenario> {
  const { chain, variables, storage } = await deploy(name);
  const [{ identifier, type, pointer }] = variables;
  const types = typesFor(type!, resources.types);
  const entries = Object.keys(types)
    .filter((id) => types[id].kind === "mapping")
    .map((id) => ({ template: templateName("storage", id) }));
  const templates = templatesFor(
    { group: [pointer!, ...entries] },
    resources.pointers,
  );
  const hashed = [...chain.preimages.values()].map((bytes) =>
    Data.fromBytes(bytes).toHex(),
  );
  return {
    name: identifier,
    type: type!,
    pointer: pointer!,
    state: { storage },
    ...(entries.length > 0 && { hashed }),
    types,
    templates: inReadingOrder(templates) as Resources["pointers"],
  };
}

function typesFor(
  root: Type.Specifier,
  all: Resources["types"],
): Resources["types"] {
  const reached: Resources["types"] = {};
  const parts = new Set<unknown>([root]);
  for (const part of objectsIn(parts)) {
    const id = String(part.id);
    if (Object.hasOwn(all, id)) parts.add((reached[id] = all[id]));
  }
  return reached;
}
