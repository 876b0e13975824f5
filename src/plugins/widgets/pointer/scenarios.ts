// The ways in which a page can describe a pointer widget.
import { existsSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import type { PointerPreset } from "../../../models/pointer/presets.ts";
import type { PointerScenario } from "../../../models/pointer/scenario.ts";
import { parseText } from "../../../reference/format/parse/index.ts";
import { readGenerated } from "../../generated-files.ts";
import { pick } from "../widget.ts";

export interface WrittenScenario {
  scenario: PointerScenario;
  /** The pointer as its author wrote it, comments included. */
  pointerText?: string;
  title?: string;
}

export function fromPreset(id?: string): WrittenScenario {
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
  };
}

/** A `scenario` fence: `pointer`, `templates`, `limits`, and `state` itself or by name. */
export function fromFence(text: string): WrittenScenario {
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
export function fromFile(file: string): WrittenScenario {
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

const HOLE = "<example>";

/** As a value, the hole stands for the example; as a key, for the example's fields. */
function fillIn(around: unknown, example: unknown): unknown {
  if (around === HOLE) return example;
  if (Array.isArray(around)) return around.map((item) => fillIn(item, example));
  if (typeof around !== "object" || around === null) return around;
  const members = Object.entries(around).flatMap(([key, value]) =>
    key === HOLE
      ? Object.entries(example as object)
      : [[key, fillIn(value, example)]],
  );
  return Object.fromEntries(members);
}
