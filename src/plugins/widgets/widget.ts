import type { Code } from "mdast";
import type { GeneratedFiles } from "../generated-files.ts";
import type { Attributes } from "../mdx/fence-attributes.ts";

/** How pages ask for one kind of widget, and what the build works out for it. */
export interface Widget {
  /** The attribute that makes a fence this widget. */
  fence?: string;
  /** The element that stands for it. */
  element?: string;
  /** Its file under `src/components/`, if that is not `widgets/NAME/index.tsx`. */
  component?: string;
  /** The others that it takes, beside `id` and `title`. */
  attributes: string[];
  /**
   * Computes what is in the HTML, and throws unless that is what the page says.
   * One that takes `version` is always given it.
   */
  build(attributes: Attributes, fence?: Code): Promise<BuiltWidget[]>;
  /** Files for `.generated/NAME/`. Import their maker here, so that Docusaurus never loads solc. */
  generate?(): Promise<GeneratedFiles>;
}

export interface BuiltWidget {
  /** Set if this is a widget of another kind than the one that built it. */
  kind?: string;
  /** Its anchor, unless the page gives one. */
  id: string;
  title?: string;
  /** Set if the page gives one. */
  version?: string;
  /** The component's props, as plain JSON. */
  data: object;
}

/** A fault at a line of a fence, counted from its start. */
export class FenceError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** The entry that a page names, or an error that lists those it could name. */
export function pick<Item>(
  table: Record<string, Item>,
  noun: string,
  name = "",
): Item {
  if (Object.hasOwn(table, name)) return table[name];
  throw new Error(
    `There is no ${noun} "${name}". The ${noun}s are ${Object.keys(table).join(", ")}.`,
  );
}

/** An error that has a line for each thing that is wrong. */
export function errorListing(heading: string, items: string[]): Error {
  return new Error([heading, ...items].join("\n  "));
}
