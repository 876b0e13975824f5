import { UNITS } from "../../../models/program/commands.ts";
import { readGenerated } from "../../generated-files.ts";
import { pick, type Widget } from "../widget.ts";

/** The viewer, paused at a moment of one of `examples/programs/`: by default, its first. */
export const program: Widget = {
  element: "ProgramWidget",
  attributes: ["program", "moment", "by"],
  async build({ program, moment, by }) {
    if (by !== undefined) pick(UNITS, "unit", by);
    const all = JSON.parse(readGenerated("program/pictures.json"));
    const moments = pick<Record<string, object>>(all, "program", program);
    const picture = pick(moments, "moment", moment ?? Object.keys(moments)[0]);
    return [{ id: `program-${program}`, data: { program, by, picture } }];
  },
  generate: async () => (await import("./pictures.ts")).runPrograms(),
};
