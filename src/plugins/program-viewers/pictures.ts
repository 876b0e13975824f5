import { readFileSync } from "node:fs";

export const PICTURES_FILE =
  "src/plugins/program-viewers/pictures.generated.json";

/** A program's moment as JSON. Without a name, its first. */
export function pictureOf(
  program: string | undefined,
  moment?: string,
): string {
  const all = JSON.parse(readFileSync(PICTURES_FILE, "utf8"));
  const moments = pick<Record<string, object>>(all, "program", program);
  return JSON.stringify(
    pick(moments, "moment", moment ?? Object.keys(moments)[0]),
  );
}

function pick<Item>(
  table: Record<string, Item>,
  noun: string,
  name = "",
): Item {
  if (Object.hasOwn(table, name)) return table[name];
  throw new Error(
    `There is no ${noun} "${name}". The ${noun}s are ${Object.keys(table).join(", ")}.`,
  );
}
