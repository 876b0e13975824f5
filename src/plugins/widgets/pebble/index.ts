import type { Widget } from "../widget.ts";

/** An editor for the guides' small language, with the viewer following what is typed. */
export const pebble: Widget = {
  element: "PebbleWidget",
  attributes: [],
  build: async () => [{ id: "pebble-editor", data: {} }],
  generate: async () => (await import("./excerpts.ts")).pebbleExcerpts(),
};
