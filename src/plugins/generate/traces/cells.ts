// The cells that the tables of traces share.
import type {
  Location,
  Moment,
  Replay,
  Row,
} from "../../../reference/programs/index.ts";
import { code } from "../../mdx/markdown.ts";

export type Columns<Item> = Record<string, (item: Item) => string | number>;

/** A Markdown table with a row for each item. */
export function table<Item>(items: Item[], columns: Columns<Item>): string {
  if (items.length === 0)
    throw new Error(
      `The table of ${Object.keys(columns).join(", ")} has no rows.`,
    );
  const cells = Object.values(columns);
  const rows = [
    Object.keys(columns),
    cells.map(() => "---"),
    ...items.map((item) =>
      cells.map((cell) => `${cell(item)}`.replaceAll("|", "\\|")),
    ),
  ];
  return rows.map((row) => `| ${row.join(" | ")} |\n`).join("");
}

export function momentsOf(replay: Replay): Moment[] {
  return Array.from({ length: replay.trace.length + 1 }, (_, step) =>
    replay.at(step),
  );
}

export function instruction(row?: Row): string {
  if (!row) return "none";
  return code(`${row.offset}:\u00a0${row.instruction.operation?.mnemonic}`);
}

/** A long range is shown by its start. */
export function excerpt([location]: Location[]): string {
  if (!location) return "";
  const { source, start, end } = location;
  const text = source.contents.slice(start.index, end.index);
  const shown = text.includes("\n")
    ? `${/^[^(\n]*/.exec(text)![0].trim()} …`
    : text;
  return `${code(shown)}, line\u00a0${start.line}`;
}

export function callStack({ stack }: Moment): string {
  return stack
    .map(({ name }) => name ?? "?")
    .reverse()
    .join(" → ");
}

/** What a context says about calls, as in "`invoke` sum". */
export function callFacts({ facts }: Pick<Moment, "facts">): string {
  const { invokes, returns, reverts, transforms } = facts;
  return [
    ...Object.entries({
      invoke: invokes,
      return: returns,
      revert: reverts,
    }).flatMap(([key, all]) =>
      all.map(({ mark }) =>
        [code(key), "message" in mark ? "(message)" : mark.identifier]
          .join(" ")
          .trim(),
      ),
    ),
    ...(transforms.length > 0 ? [code(`[${transforms.join(", ")}]`)] : []),
  ].join(", ");
}
