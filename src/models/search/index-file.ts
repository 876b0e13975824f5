// The index file, which `src/plugins/search` writes and the browser reads.
import type { AsPlainObject, Options } from "minisearch";
import { termsOf, tokenize } from "./terms.ts";

export const INDEX_FILE = "search-index.json";

/** Raise it when terms or entries change, since a tab can outlive a deploy. */
export const LAYOUT = 2;

/** A place that a search can lead to. */
export interface SearchEntry {
  kind: "page" | "section" | "schema" | "property" | "declaration";
  /** The route with its base URL and anchor. */
  url: string;
  title: string;
  /** What the entry defines, such as each piece of code in a heading. */
  names: string[];
  /** The title of its page, or for a page the part of the site. */
  within: string;
  text: string;
  /** How many other pages link to it. */
  links: number;
}

export interface IndexFile {
  layout: number;
  entries: SearchEntry[];
  /** Its ids are positions in `entries`. */
  index: AsPlainObject;
}

export const indexOptions: Options = {
  // `linkText` is what other pages call a place. `topic` is what a section's
  // page is about, which the section itself seldom repeats.
  fields: ["title", "anchor", "linkText", "within", "topic", "text"],
  tokenize: tokenize,
  processTerm: termsOf,
};
