// A tutorial builds one finished file a step at a time. `steps.json` beside it
// names the declarations that each step adds, and all else follows from those:
// a statement arrives with the last declaration that it uses.
import { posix } from "node:path";
import { Node, type SourceFile } from "ts-morph";
import { declarationsOf } from "./declarations.ts";
import { ListingError, nearest } from "./errors.ts";
import type { SourceRow } from "./rows.ts";
import { spanOf } from "./spans.ts";
import { createProject } from "./ts-project.ts";

/** The names that each step adds, in order. What no step names is in the first. */
type Steps = Record<string, string[]>;

export const stepsFileOf = (file: string): string =>
  posix.join(posix.dirname(file), "steps.json");

const made = new Map<string, SteppedFile>();

/** From the texts of a file and of its `steps.json`. Many listings ask for the same one. */
export function steppedFile(text: string, steps: string): SteppedFile {
  const key = steps + text;
  if (!made.has(key)) made.set(key, new SteppedFile(text, JSON.parse(steps)));
  return made.get(key)!;
}

class SteppedFile {
  /** For each line, the index of the step that adds it. */
  private readonly arrivals: number[];
  private readonly source: SourceFile;

  constructor(
    private readonly text: string,
    private readonly steps: Steps,
  ) {
    this.source = createProject().createSourceFile("file.ts", text);
    this.arrivals = text.split("\n").map(() => 0);
    for (const [step, names] of Object.values(steps).entries())
      for (const name of names)
        for (const part of this.partsThatNeed(name)) this.delay(part, step);
  }

  /** The whole file, as it is once a step is done. */
  textAt(step: string): string {
    const index = this.indexOf(step);
    const lines = this.text.split("\n");
    const kept = lines.filter((_, line) => this.arrivals[line] <= index);
    return `${kept
      .join("\n")
      .replace(/\n{3,}/g, "\n\n")
      .trimEnd()}\n`;
  }

  /** Some rows of the file, less those that come after a step. */
  rowsAt(step: string, rows: SourceRow[]): SourceRow[] {
    const index = this.indexOf(step);
    return rows.filter((row) => this.arrivalOf(row) <= index);
  }

  /** What a step adds inside earlier declarations, with enough around it to find the place. */
  changesAt(step: string, rows: SourceRow[]): SourceRow[] {
    const index = this.indexOf(step);
    const present = this.rowsAt(step, rows);
    return this.source.getStatements().flatMap((declaration) => {
      const first = declaration.getStartLineNumber();
      const last = declaration.getEndLineNumber();
      const own = present.filter(
        ({ number = 0 }) => number >= first && number <= last,
      );
      const added = own.map((row) => this.arrivalOf(row) === index);
      if (added[0] || !added.includes(true)) return [];
      const isShown = (at: number): boolean =>
        at === 0 || added[at - 1] || added[at] || added[at + 1];
      return own.flatMap((row, at) => {
        if (isShown(at)) return [{ ...row, added: added[at] || undefined }];
        return isShown(at - 1) ? [{ text: "", offset: 0 }] : [];
      });
    });
  }

  private indexOf(step: string): number {
    const names = Object.keys(this.steps);
    if (names.includes(step)) return names.indexOf(step);
    throw new ListingError(
      `there is no step "${step}". ${nearest(step, names)}`,
    );
  }

  private arrivalOf({ number }: SourceRow): number {
    return number === undefined ? 0 : this.arrivals[number - 1];
  }

  /** A declaration, and each statement or member that uses it. */
  private partsThatNeed(name: string): Node[] {
    const table = declarationsOf(this.source.compilerNode);
    const [declaration] = table.get(name) ?? [];
    if (!declaration) {
      const advice = nearest(name, table.keys());
      throw new ListingError(
        `steps.json names an unknown "${name}". ${advice}`,
      );
    }
    const identifier = this.source
      .getDescendantAtStartWithWidth(
        declaration.getStart(),
        declaration.getWidth(),
      )!
      .getFirstDescendantOrThrow(Node.isIdentifier);
    return [identifier, ...identifier.findReferencesAsNodes()].map((use) =>
      use.getFirstAncestorOrThrow(canBeLeftOut),
    );
  }

  private delay(part: Node, step: number): void {
    const { start } = spanOf(part.compilerNode);
    const first = this.source.getLineAndColumnAtPos(start).line;
    for (let line = first; line <= part.getEndLineNumber(); line++)
      this.arrivals[line - 1] = Math.max(this.arrivals[line - 1], step);
  }
}

/** Whether a node is an item of a list, on lines of its own. */
function canBeLeftOut(node: Node): boolean {
  const list = node.getParent();
  const isItem =
    Node.isSourceFile(list) ||
    Node.isBlock(list) ||
    Node.isInterfaceDeclaration(list) ||
    Node.isObjectLiteralExpression(list);
  return isItem && node.isFirstNodeOnLine();
}
