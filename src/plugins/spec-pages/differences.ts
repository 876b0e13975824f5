// The list of all that differs between the drafts' schemas.
import { isDeepStrictEqual } from "node:util";
import { draftName } from "../../reference/format/versions.ts";
import { blocks, code, summaryOf, toMdx } from "../mdx/markdown.ts";
import { anchorOf, type Drafts } from "./drafts.ts";
import { rootOf, type Catalog } from "./schema.ts";
import { shapeOf } from "./shape.ts";
import { fieldsOf, heading, typeLines } from "./structure.ts";

/** A table for each draft but the oldest, the latest first. */
export function differencesOf(drafts: Drafts): string {
  const sections = drafts.slice(1).map((after, index) => {
    const before = drafts[index];
    const [from, to] = [before, after].map(({ version }) => draftName(version));
    const names = new Set([...after.catalog.keys(), ...before.catalog.keys()]);
    const rows = [...names].flatMap((name) =>
      rowsOf(name, before.catalog, after.catalog),
    );
    return blocks(
      heading(3, `From ${from} to ${to}`, anchorOf(after.version)),
      `There are ${before.catalog.size} schemas in ${from}, and ${after.catalog.size} in ${to}.`,
      [["Where", from, to], ["---", "---", "---"], ...rows]
        .map((cells) => `| ${cells.map(inCell).join(" | ")} |`)
        .join("\n"),
    );
  });
  return `${blocks(...sections.reverse())}\n`;
}

/** A long name may break at its slashes, so that the table fits a phone. */
const link = (name: string): string =>
  `[${name.replaceAll("/", "/<wbr />")}](/spec/${name})`;

const inCell = (text: string): string =>
  text.replace(/\s*\n\s*/g, " ").replaceAll("|", "\\|");

function rowsOf(name: string, before: Catalog, after: Catalog): string[][] {
  const both = [before, after];
  if (both.some((catalog) => !catalog.has(name))) {
    const summaries = both.map((catalog) =>
      catalog.has(name)
        ? toMdx(summaryOf(catalog.get(name)!.description))
        : NONE,
    );
    return [[link(name), ...summaries]];
  }
  const [old, now] = both.map((catalog) => statementsOf(name, catalog));
  const rows = [...new Set([...now.keys(), ...old.keys()])]
    .filter((subject) => old.get(subject) !== now.get(subject))
    .map((subject) => [
      `${link(name)}: ${subject}`,
      old.get(subject) ?? NONE,
      now.get(subject) ?? NONE,
    ]);
  const [oldRules, rules] = both.map((catalog) => rulesOf(name, catalog));
  if (rows.length === 0 && !isDeepStrictEqual(oldRules, rules))
    throw new Error(
      `The schema ${name} differs between drafts in a way that no page shows.`,
    );
  return rows;
}

const NONE = "_absent_";

/** All that a schema's page says of a value, by what it is about. */
function statementsOf(name: string, catalog: Catalog): Map<string, string> {
  const shape = shapeOf(rootOf(name, catalog));
  const statements = new Map([
    ["other fields", shape.closed ? "invalid" : "allowed"],
  ]);
  for (const field of fieldsOf(shape).filter(({ from }) => !from)) {
    const type = [field.presence, ...typeLines(field)].join(", ");
    statements.set(code(field.path), type);
    statements.set(`meaning of ${code(field.path)}`, toMdx(field.description));
  }
  for (const rule of shape.rules) statements.set(rule, "holds");
  for (const form of shape.choices.flatMap(({ forms }) => forms))
    statements.set(
      `the form ${form.link ? link(form.link) : (form.title ?? form.type)}`,
      "allowed",
    );
  return statements;
}

/** A schema without the parts that only inform. */
function rulesOf(name: string, catalog: Catalog): unknown {
  const text = JSON.stringify(catalog.get(name), (key, value: unknown) =>
    key === "examples" || key === "description" ? undefined : value,
  );
  return JSON.parse(text);
}
