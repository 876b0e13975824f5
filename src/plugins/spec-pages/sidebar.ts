export type SidebarItem =
  | { type: "doc"; id: string; label?: string }
  | {
      type: "category";
      label: string;
      link?: { type: "doc"; id: string };
      items: SidebarItem[];
    };

/** The parts of the format in reading order. A new part follows them under its own name. */
const PARTS = new Map([
  ["type", "Types"],
  ["pointer", "Pointers"],
  ["program", "Programs"],
  ["info", "Info and resources"],
  ["materials", "Materials"],
  ["data", "Data"],
]);

/** Pages that the others beside them build on. The rest follow by name. */
const PROSE = new Map([
  ["overview", "Overview"],
  ["concepts", "Key concepts"],
  ["differences", "Differences between drafts"],
]);
const LEADING = ["elementary", "complex", "region", "collection", "expression"];

/** The spec's sidebar, from the ids of its pages, such as `pointer/region`. */
export function sidebarOf(ids: string[]): SidebarItem[] {
  return namesUnder("", ids, ["overview", ...PARTS.keys(), "differences"]).map(
    (part) => {
      const items = itemsUnder(`${part}/`, ids);
      if (items.length === 0) return itemOf(part, part, ids);
      if (ids.includes(part)) {
        const prose = [...PROSE.keys()].filter((name) =>
          ids.includes(`${part}/${name}`),
        );
        items.splice(prose.length, 0, { type: "doc", id: part, label: part });
      }
      return { type: "category", label: PARTS.get(part) ?? part, items };
    },
  );
}

function namesUnder(prefix: string, ids: string[], lead: string[]): string[] {
  const names = ids
    .filter((id) => id.startsWith(prefix))
    .map((id) => id.slice(prefix.length).split("/")[0]);
  const leading = lead.filter((name) => names.includes(name));
  return [...new Set([...leading, ...names.sort()])];
}

function itemsUnder(prefix: string, ids: string[]): SidebarItem[] {
  return namesUnder(prefix, ids, [...PROSE.keys(), ...LEADING]).map((name) =>
    itemOf(prefix + name, name, ids),
  );
}

function itemOf(id: string, name: string, ids: string[]): SidebarItem {
  const label = PROSE.get(name) ?? name;
  const items = itemsUnder(`${id}/`, ids);
  if (items.length === 0) return { type: "doc", id, label };
  if (!ids.includes(id)) return { type: "category", label, items };
  return { type: "category", label, link: { type: "doc", id }, items };
}
