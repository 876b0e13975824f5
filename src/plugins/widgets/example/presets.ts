// The examples of the spec's overviews: what solc emits for one small contract.
import { Document, visit } from "yaml";
import type { Program } from "../../../reference/format/index.ts";
import { typeKey } from "../../../reference/solidity/names.ts";
import { inReadingOrder, solcExample } from "../../solc-example.ts";

export interface ExamplePreset {
  schema: string;
  text: string;
}

/** The order in which the overviews speak of these keys. */
const KEY_ORDER = [
  ...["ethdebug", "compilation", "contract", "environment", "instructions"],
  ...[
    "types",
    "pointers",
    "identifier",
    "kind",
    "bits",
    "contains",
    "name",
    "definition",
  ],
  ...["location", "slot", "offset", "length", "operation", "context"],
  ...["id", "mnemonic", "arguments", "source", "range", "type", "pointer"],
];

export async function examplePresets(): Promise<Record<string, ExamplePreset>> {
  const { source, output, resources } = await solcExample("Counter.sol");
  const { evm, storageLayout } = output.contracts!["Counter.sol"].Counter;
  const program = evm.deployedBytecode.ethdebug as Program;
  const start = source.indexOf("count += 1");
  const last = program.instructions.findLast(
    ({ context }) => context?.code?.range?.offset === start,
  )!;
  // solc leaves variables out of its contexts, but its other outputs have the facts.
  const variables = storageLayout.storage.map(({ label, type, slot }) => ({
    identifier: label,
    type: resources.types[typeKey(type)],
    pointer: { location: "storage", slot: Number(slot) },
  }));
  return {
    "counter-instruction": preset("program/instruction", {
      ...last,
      context: { ...last.context, variables },
    }),
    "counter-program": preset("program", {
      ...program,
      instructions: program.instructions.slice(0, 3),
    }),
    "counter-resources": preset("info/resources", resources),
  };
}

function preset(schema: string, value: object): ExamplePreset {
  const yaml = new Document(inReadingOrder(value, KEY_ORDER));
  // Small objects go on one line, or three instructions would fill the screen.
  visit(yaml, {
    Collection(_key, node) {
      node.flow = JSON.stringify(node).length <= 44;
    },
  });
  return { schema, text: yaml.toString({ lineWidth: 0 }).trimEnd() };
}
