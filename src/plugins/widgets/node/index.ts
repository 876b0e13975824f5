import { readGenerated } from "../../generated-files.ts";
import type { Widget } from "../widget.ts";

/** The viewer on a transaction that anvil ran, or on the reader's own files. */
export const node: Widget = {
  element: "NodeWidget",
  attributes: [],
  async build() {
    const picture = JSON.parse(readGenerated("node/picture.json"));
    return [{ id: "node-viewer", data: { picture } }];
  },
  generate: async () => (await import("./recorded.ts")).recordedOrder(),
};
