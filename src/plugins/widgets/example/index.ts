import type { Code } from "mdast";
import { colorsOf } from "../../../models/colors/prism.ts";
import { readGenerated } from "../../generated-files.ts";
import { slugOf } from "../../mdx/elements.ts";
import type { Attributes } from "../../mdx/fence-attributes.ts";
import { loadFormat } from "../../schemas/load-format.ts";
import { runPointer } from "../pointer/index.ts";
import { fromExample } from "../pointer/scenarios.ts";
import { pick, type Widget } from "../widget.ts";
import { judge } from "./judge.ts";
import type { ExamplePreset } from "./presets.ts";

/** A value of a schema with its verdict. With `state=NAME`, it is evaluated as a pointer too. */
export const example: Widget = {
  fence: "schema",
  element: "ExampleWidget",
  attributes: ["preset", "invalid", "state", "version"],
  async build(given, written) {
    const [attributes, fence] = written ? [given, written] : fromPreset(given);
    const { lang: syntax, value: text } = fence;
    const { schema, problems } = judge(fence, attributes, await loadFormat());
    const {
      title,
      state,
      id = `example-${slugOf(title ?? schema)}`,
    } = attributes;
    const judged = {
      id,
      title: "Example",
      data: { schema, syntax, text, colors: colorsOf(text, syntax!), problems },
    };
    if (state === undefined) return [judged];

    const scenario = fromExample(text, state);
    const result = await runPointer(scenario, attributes);
    const { around } = scenario;
    if (!around) return [{ kind: "pointer", id, data: result }];

    // No other fence of the page starts on this line.
    const pair = fence.position?.start.line;
    return [
      { ...judged, data: { ...judged.data, pair } },
      {
        kind: "pointer",
        id: `${id}-running`,
        title: "That example, at work in a pointer",
        data: { ...result, pair, around },
      },
    ];
  },
  generate: async () => ({
    "presets.json": await (await import("./presets.ts")).examplePresets(),
  }),
};

/** A piece of solc's output, as if the page had it in a fence. */
function fromPreset(attributes: Attributes): [Attributes, Code] {
  const presets = JSON.parse(readGenerated("example/presets.json"));
  const { schema, text } = pick<ExamplePreset>(
    presets,
    "preset",
    attributes.preset,
  );
  return [
    { ...attributes, schema },
    { type: "code", lang: "yaml", value: text },
  ];
}
