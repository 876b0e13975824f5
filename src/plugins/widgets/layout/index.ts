import { pictureOf } from "../../../models/layout/picture.ts";
import { slugOf } from "../../mdx/elements.ts";
import { runPointer } from "../pointer/index.ts";
import { scenarioOf } from "../pointer/scenarios.ts";
import type { Widget } from "../widget.ts";

/** A still picture of the bytes that a pointer finds. It is written as a `scenario` is. */
export const layout: Widget = {
  fence: "layout",
  element: "LayoutWidget",
  component: "site/diagrams/Layout.tsx",
  attributes: ["preset", "file", "low-end", "raw", "version"],
  async build(attributes, fence) {
    const { title, preset } = attributes;
    if (!title)
      throw new Error('A picture needs a caption. Give it a title="…".');
    const written = scenarioOf(attributes, fence);
    const { report } = await runPointer(written, attributes);
    const rows = pictureOf(report, {
      lowEnd: "low-end" in attributes,
      raw: "raw" in attributes,
    });
    return [{ id: `layout-${slugOf(preset ?? title)}`, data: { rows } }];
  },
};
