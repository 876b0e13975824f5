// The presets are not typed: solc emits their types and templates, and the EVM writes their storage.
import { readFileSync } from "node:fs";
import { nodeSolc } from "../../src/cli/solc.ts";
import {
  PRESETS_FILE,
  type Presets,
} from "../../src/plugins/value-widgets/run.ts";
import type { Resources, Type } from "../../src/reference/format/index.ts";
import { Data } from "../../src/reference/pointers/index.ts";
import { Chain } from "../../src/reference/solidity/evm/index.ts";
import {
  compile,
  type StandardOutput,
} from "../../src/reference/solidity/index.ts";
import { templateName } from "../../src/reference/solidity/names.ts";
import { stateVariables } from "../../src/reference/solidity/variables.ts";
import { templatesFor } from "../../src/reference/values/index.ts";
import type { ValueScenario } from "../../src/reference/values/scenario.ts";
import { generateOnce } from "../cached.ts";
import { inReadingOrder } from "./2-pointer-presets.ts";

const SOURCE = "docs/implementation-guides/values/_usage/Presets.sol";

export function generate(): Promise<void> {
  const inputs = [
    SOURCE,
    "scripts/generators",
    "src/reference/solidity",
    "src/reference/values",
  ];
  return generateOnce(PRESETS_FILE, inputs, makePresets);
}

async function makePresets(): Promise<string> {
  const text = readFileSync(SOURCE, "utf8");
  const output = await compile(nodeSolc, { [SOURCE]: text });
  const presets: Presets = {};
  for (const [source, name] of text.matchAll(/^contract (\w+) [^]*?^}/gm))
    presets[name] = { source, scenario: await scenarioOf(output, name) };
  return JSON.stringify(presets);
}

/** A contract's first variable after deployment, with only the resources that it uses. */
async function scenarioOf(
  output: StandardOutput,
  name: string,
): Promise<ValueScenario> {
  const resources = output.ethdebug!.resources!;
  const [{ identifier, type, pointer }] = stateVariables(
    output,
    SOURCE,
    name,
  ).storage;
  const chain = await Chain.create();
  const { object } = output.contracts![SOURCE][name].evm.bytecode;
  const { address } = await chain.send({ data: Data.fromHex(`0x${object}`) });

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
    state: { storage: chain.slotsOf(address) },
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
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    for (const inner of Object.values(part)) parts.add(inner);
    const { id } = part as Type.Reference;
    if (Object.hasOwn(all, id)) parts.add((reached[id] = all[id]));
  }
  return reached;
}
