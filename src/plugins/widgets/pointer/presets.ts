import type { PointerPreset } from "../../../models/pointer/presets.ts";
import type { PointerScenario } from "../../../models/pointer/scenario.ts";
import type { Pointer, Resources } from "../../../reference/format/index.ts";
import {
  Data,
  dereference,
  snapshotState,
  wordsOf,
  type Machine,
} from "../../../reference/pointers/index.ts";
import { templateName, typeKey } from "../../../reference/solidity/names.ts";
import { inReadingOrder, solcExample } from "../../solc-example.ts";

const PRESETS = [
  { id: "packed-struct", title: "Packed struct", variable: "account" },
  { id: "dynamic-array", title: "Dynamic array", variable: "scores" },
  { id: "short-string", title: "Short string", variable: "symbol" },
  { id: "long-string", title: "Long string", variable: "motto" },
  {
    id: "mapping-entry",
    title: "Mapping entry",
    variable: "balances",
    keyed: true,
  },
];

/** solc's own templates for the variables of one contract, on the storage that it wrote. */
export async function pointerPresets(): Promise<PointerPreset[]> {
  const { source, output, resources, deploy } =
    await solcExample("Showcase.sol");
  const contract = output.contracts!["Showcase.sol"].Showcase;
  const { storage } = snapshotState({
    storage: (await deploy("Showcase")).storage,
  });
  const owner = /0x[0-9a-f]{40}/i.exec(source)![0];

  const presets = [];
  for (const { id, title, variable, keyed } of PRESETS) {
    const { slot, type } = contract.storageLayout.storage.find(
      ({ label }) => label === variable,
    )!;
    const pointer = {
      define: { slot: Number(slot), ...(keyed && { key: owner }) },
      in: { template: templateName("storage", typeKey(type)) },
    };
    const scenario = await cutOut(pointer, resources, storage);
    const declaration = new RegExp(`\\S.* ${variable};`).exec(source)![0];
    presets.push({ id, title, declaration, scenario });
  }
  return presets;
}

/** Keeps just the templates and slots that a pointer uses. */
async function cutOut(
  pointer: Pointer,
  { ethdebug, pointers: all }: Resources,
  words: Machine.State.Words,
): Promise<PointerScenario> {
  const templates: Pointer.Templates = {};
  const storage: Record<string, string> = {};
  const cursor = await dereference(pointer, {
    version: ethdebug.version,
    templates: all,
    onStep(step) {
      if (step.kind === "enter" && "template" in step.pointer) {
        templates[step.pointer.template] = inReadingOrder(
          all[step.pointer.template],
        ) as Pointer.Template;
      }
    },
  });
  const recording = wordsOf(async (slot) => {
    const word = await words.read({ slot: Data.fromUint(slot) });
    storage[`0x${slot.toString(16)}`] = word.toHex();
    return word.asUint();
  });
  const view = await cursor.view({ ...snapshotState(), storage: recording });
  for (const region of view.regions) await view.read(region);
  return { pointer, templates, state: { storage } };
}
