import { closest } from "fastest-levenshtein";
import type { Code } from "mdast";
import type { ParsedText, Problem } from "../../../reference/format/index.ts";
import { versionOfValue } from "../../../reference/format/stamped-version.ts";
import type { Attributes } from "../../mdx/fence-attributes.ts";
import type { Format } from "../../schemas/load-format.ts";
import { FenceError } from "../widget.ts";

const PREFIX = "ethdebug/format/";

/** Checks an example by its schema and the other rules, and throws unless the verdict is the one that it states. */
export function judge(
  fence: Code,
  attributes: Attributes,
  format: Format,
): { schema: string; problems: Problem[] } {
  const schema = schemaOf(attributes.schema!, format);
  const invalid = "invalid" in attributes;
  const parsed = read(fence, format);
  // An example with a stamp claims that version, whichever the page shows.
  const version = versionOfValue(schema, parsed.value)
    ? undefined
    : attributes.version;
  const { valid, problems } = format.checkValue(PREFIX + schema, parsed.value, {
    version,
  });
  if (valid && invalid) {
    throw new Error(
      `This example is marked invalid, but it is a valid ${schema}. Mend the example, or remove the mark.`,
    );
  }
  if (!valid && !invalid) {
    const errors = problems.filter(({ severity }) => severity === "error");
    const { from, key } = parsed.locate(errors[0].path);
    const list = errors.map(
      ({ rule, path, message }) =>
        `  ${path && `at ${path}: `}${message} [${rule}]`,
    );
    throw new FenceError(
      `This example is not a valid ${schema}:\n${list.join("\n")}\nMend it, or put it in a fence that is marked invalid.`,
      format.lineAndColumn(fence.value, key?.from ?? from).line,
    );
  }
  return { schema, problems };
}

function schemaOf(written: string, { schemas }: Format): string {
  const name = written.replace(/^(schema:)?ethdebug\/format\//, "");
  const names = Object.keys(schemas).map((each) => each.slice(PREFIX.length));
  if (names.includes(name)) return name;
  throw new Error(
    `There is no schema "${name}". Did you mean "${closest(name, names)}"?`,
  );
}

function read({ lang, value: text }: Code, format: Format): ParsedText {
  if (lang !== "json" && lang !== "yaml") {
    throw new Error(`An example is written in json or yaml, not in ${lang}.`);
  }
  try {
    const parsed = format.parseText(text);
    if (lang === "yaml" || parsed.syntax === "json") return parsed;
  } catch (error) {
    if (!(error instanceof format.TextError)) throw error;
    const { line } = format.lineAndColumn(text, error.offset);
    throw new FenceError(`Cannot read this example: ${error.message}`, line);
  }
  throw new Error("This example's fence says json, but its text is YAML.");
}
