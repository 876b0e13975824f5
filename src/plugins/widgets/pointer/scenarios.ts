// The ways in which a page can describe a pointer widget.
import type { Code } from "mdast";
import { existsSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { fillIn } from "../../../models/example/around.ts";
import type { PointerPreset } from "../../../models/pointer/presets.ts";
import type { PointerScenario } from "../../../models/pointer/scenario.ts";
import { parseText } from "../../../reference/format/parse/index.ts";
import { readGenerated } from "../../generated-files.ts";
import type { Attributes } from "../../mdx/fence-attributes.ts";
import { pick } from "../widget.ts";

export interface WrittenScenario {
  scenario: PointerScenario;
  /** The pointer as its author wrote it, comments included. */
  pointerText?: string;
  title?: string;
  /** The pointer with a hole for the example, if that is only part of one. */
  around?: unknown;
}

/** From a fence's text, or from an element's `file` or `preset`. */
export function scenarioOf(
  { file, preset }: Attributes,
  fence?: Code,
): WrittenScenario {
  if (fence) return fromFence(fence.value);
  return file ? fromFile(file) : fromPreset(preset);
}

function fromPreset(id?: string): WrittenScenario {
  const presets: PointerPreset[] = JSON.parse(
    readGenerated("pointer/presets.json"),
  );
  const byId = Object.fromEntries(presets.map((each) => [each.id, each]));
  const preset = pick(byId, "preset", id);
  return {
    scenario: preset.scenario,
    title: `${preset.title}, as solc describes it: \`${preset.declaration}\``,
  };
}

/** An example with `state=NAME`. One that is only part of a pointer goes inside the state's `around`. */
export function fromExample(text: string, stateName: string): WrittenScenario {
  const { around, ...rest } = readState(stateName);
  const example = parseText(text).value;
  if (!around)
    return {
      scenario: { ...rest, pointer: example } as PointerScenario,
      pointerText: text,
    };
  return {
    scenario: { ...rest, pointer: fillIn(around, example) } as PointerScenario,
    around,
  };
}

/** A `scenario` fence: `pointer`, `templates`, `limits`, and `state` itself or by name. */
function fromFence(text: string): WrittenScenario {
  const parsed = parseText(text);
  const { state = {}, ...given } = parsed.value as PointerScenario & {
    state: string;
  };
  const scenario = {
    ...(typeof state === "string" ? readState(state) : { state }),
    ...given,
  };
  const block = /^pointer:\n((?: {2}.*\n?|\n)+)/m.exec(text)?.[1];
  return { scenario, pointerText: block?.replace(/^ {2}/gm, "").trimEnd() };
}

/** A generated file, from the project's root, that holds what such a fence would. */
function fromFile(file: string): WrittenScenario {
  if (!existsSync(file)) throw new Error(`There is no file ${file}.`);
  return fromFence(readFileSync(file, "utf8"));
}

function readState(
  name: string,
): Pick<PointerScenario, "state" | "templates"> & { around?: unknown } {
  const file = `spec/pointer/states/${name}.yaml`;
  if (!existsSync(file))
    throw new Error(`There is no state "${name}": ${file} is missing.`);
  return parse(readFileSync(file, "utf8"));
}
