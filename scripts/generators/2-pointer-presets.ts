// The presets are not typed: solc emits their templates, and the EVM writes their storage.
import { createEVM } from "@ethereumjs/evm";
import { readFileSync } from "node:fs";
import { nodeSolc } from "../../src/cli/solc.ts";
import type { Pointer } from "../../src/reference/format/index.ts";
import {
  Data,
  dereference,
  snapshotState,
  wordsOf,
} from "../../src/reference/pointers/index.ts";
import type { Scenario } from "../../src/reference/pointers/report/scenario.ts";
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
  const wordAt = await deploy(contract.evm.bytecode.object);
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
      wordAt,
    );
    const declaration = new RegExp(`\\S.* ${variable};`).exec(source)![0];
    presets.push({ id, title, declaration, scenario });
  }
  return JSON.stringify(presets);
}

type WordAt = (slot: bigint) => Promise<Data>;

async function deploy(bytecode: string): Promise<WordAt> {
  const evm = await createEVM();
  const { createdAddress, execResult } = await evm.runCall({
    data: Data.fromHex(`0x${bytecode}`),
  });
  if (execResult.exceptionError)
    throw new Error(
      `Showcase.sol failed to deploy: ${execResult.exceptionError.error}`,
    );
  return async (slot) =>
    Data.fromBytes(
      await evm.stateManager.getStorage(
        createdAddress!,
        Data.fromUint(slot).resizeTo(32),
      ),
    );
}

/** Keeps just the templates and slots that a pointer uses. */
async function cutOut(
  pointer: Pointer,
  all: Pointer.Templates,
  wordAt: WordAt,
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
    const word = (await wordAt(slot)).resizeTo(32);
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
function inReadingOrder(value: unknown, key?: string): unknown {
  if (Array.isArray(value)) return value.map((item) => inReadingOrder(item));
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value);
  if (key !== "define")
    entries.sort(([a], [b]) => KEY_ORDER.indexOf(a) - KEY_ORDER.indexOf(b));
  return Object.fromEntries(
    entries.map(([name, member]) => [name, inReadingOrder(member, name)]),
  );
}
