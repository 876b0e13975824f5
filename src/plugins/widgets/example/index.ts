import { slugOf } from "../../mdx/elements.ts";
import { loadFormat } from "../../schemas/load-format.ts";
import { runPointer } from "../pointer/index.ts";
import { fromExample } from "../pointer/scenarios.ts";
import type { Widget } from "../widget.ts";
import { judge } from "./judge.ts";

/** A value of a schema with its verdict. With `state=NAME`, it is evaluated as a pointer too. */
export const example: Widget = {
  fence: "schema",
  attributes: ["invalid", "state", "version"],
  async build(attributes, fence) {
    const { lang: syntax, value: text } = fence!;
    const { schema, problems } = judge(fence!, attributes, await loadFormat());
    const {
      title,
      state,
      id = `example-${slugOf(title ?? schema)}`,
    } = attributes;
    const judged = {
      id,
      title: "Example",
      data: { schema, syntax, text, problems },
    };
    if (state === undefined) return [judged];

    const written = fromExample(text, state);
    const running = {
      kind: "pointer",
      id,
      data: await runPointer(written, attributes),
    };
    if (written.pointerText) return [running];
    const caption = "That example, at work in a pointer";
    return [judged, { ...running, id: `${id}-running`, title: caption }];
  },
};
