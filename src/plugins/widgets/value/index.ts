import { colorsOf } from "../../../models/colors/prism.ts";
import { toYaml } from "../../../models/editor/to-yaml.ts";
import {
  decodeScenario,
  type ValueScenario,
} from "../../../models/value/scenario.ts";
import { parseText } from "../../../reference/format/parse/index.ts";
import {
  knownVersion,
  type Version,
} from "../../../reference/format/versions.ts";
import { problemsIn, type ValueNode } from "../../../reference/values/node.ts";
import { readGenerated } from "../../generated-files.ts";
import { slugOf } from "../../mdx/elements.ts";
import { errorListing, pick, type Widget } from "../widget.ts";

/** A value, decoded from a type, a pointer and a state. `problems=N` says that its bytes are bad. */
export const value: Widget = {
  fence: "value",
  element: "ValueWidget",
  attributes: ["preset", "problems", "version"],
  async build({ preset, title, problems = "0", version }, fence) {
    const written: { text: string; source?: string } = fence
      ? { text: fence.value }
      : fromPreset(preset);
    const { text, source } = written;
    const colors = colorsOf(source ?? text, source ? "solidity" : "yaml");
    const node = lightened(
      await decoded(text, Number(problems), knownVersion(version)),
    );
    const id = `value-${slugOf(preset ?? title ?? "example")}`;
    return [{ id, data: { ...written, colors, node } }];
  },
  generate: async () => ({
    "presets.json": await (await import("./presets.ts")).valuePresets(),
  }),
};

function fromPreset(name?: string): { text: string; source: string } {
  const presets: Record<string, { source: string; scenario: ValueScenario }> =
    JSON.parse(readGenerated("value/presets.json"));
  const { source, scenario } = pick(presets, "preset", name);
  return { source, text: toYaml(scenario) };
}

async function decoded(
  text: string,
  expected: number,
  version: Version,
): Promise<ValueNode> {
  const { result, faults } = await decodeScenario(
    parseText(text).value,
    undefined,
    version,
  );
  if (!result)
    throw errorListing(
      "This scenario is not valid:",
      faults.map(({ path, message }) => `${path}: ${message}`),
    );
  const problems = problemsIn(result.node);
  if (problems.length === expected) return result.node;
  throw errorListing(
    `This value should have ${expected} problems (problems=N), but has ${problems.length}.`,
    problems,
  );
}

/** Pointers and the insides of types are left for the live widget, which keeps the page light. */
function lightened({ pointer, type, children, ...rest }: ValueNode): object {
  return {
    ...rest,
    type: type && { kind: type.kind },
    children: children?.map(lightened),
  };
}
