// The presets are not typed: solc emits their templates, and the EVM writes their storage.
import { readFileSync } from "node:fs";
import { nodeSolc } from "../../src/cli/solc.ts";
import type { Pointer } from "../../src/reference/format/index.ts";
import {
  Data,
  dereference,
  snapshotState,
  wordsOf,
  type Machine,
} from "../../src/reference/pointers/index.ts";
import type { Scenario } from "../../src/reference/pointers/report/scenario.ts";
import { deploy, storageOf } from "../../src/reference/solidity/deploy.ts";
import { compile } from "../../src/reference/solidity/index.ts";
import { templateName, typeKey } from "../../src/reference/solidity/names.ts";
import { generateOnce } from "../cached.ts";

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

export function generate(): Promise<void> {
  const inputs = [
    "scripts/presets",
    "scripts/generators",
    "src/reference/solidity",
    "src/reference/pointers",
  ];
  return generateOnce(
    "src/components/PointerWidget/presets.generated.json",
    inputs,
    makePresets,
  );
}

async function makePresets(): Promise<string> {
  const source = readFileSync("scripts/presets/Showcase.sol", "utf8");
  const output = await compile(nodeSolc, { "Showcase.sol": source });
  const contract = output.contracts!["Showcase.sol"].Showcase;
  const words = storageOf(await deploy(contract.evm.bytecode.object));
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
    const scenario = await cutOut(
      pointer,
      output.ethdebug!.resources!.pointers,
      words,
    );
    const declaration = new RegExp(`\\S.* ${variable};`).exec(source)![0];
    presets.push({ id, title, declaration, scenario });
  }
  return JSON.stringify(presets);
}

/** Keeps just the templates and slots that a pointer uses. */
async function cutOut(
  pointer: Pointer,
  all: Pointer.Templates,
  words: Machine.State.Words,
): Promise<Scenario> {
  const templates: Pointer.Templates = {};
  const storage: Record<string, string> = {};
  const cursor = await dereference(pointer, {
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

const KEY_ORDER = [
  "name",
  "location",
  "slot",
  "offset",
  "length",
  "if",
  "then",
  "else",
];

/** solc sorts keys, which puts `else` before `if`. Only in `define` does order mean anything. */
export function inReadingOrder(value: unknown, key?: string): unknown {
  if (Array.isArray(value)) return value.map((item) => inReadingOrder(item));
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value);
  if (key !== "define")
    entries.sort(([a], [b]) => KEY_ORDER.indexOf(a) - KEY_ORDER.indexOf(b));
  return Object.fromEntries(
    entries.map(([name, member]) => [name, inReadingOrder(member, name)]),
  );
}
