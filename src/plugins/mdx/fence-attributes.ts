// What follows a fence's language: ```yaml schema=NAME title="A caption" invalid

/** An attribute that stands alone has the value "". */
export type Attributes = Record<string, string | undefined>;

const ATTRIBUTE = /([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

export function readAttributes(text: string): Attributes {
  return Object.fromEntries(
    [...text.matchAll(ATTRIBUTE)].map(([, name, double, single, bare]) => [
      name,
      double ?? single ?? bare ?? "",
    ]),
  );
}

/** The inverse of `readAttributes`, as it is written in Markdown. */
export function writeAttributes(attributes: Attributes): string {
  return Object.entries(attributes)
    .flatMap(([name, value]) => (value ? `${name}=${quoted(value)}` : []))
    .join(" ");
}

/** Markdown resolves escapes in a fence's line, and ends it at a backtick. */
function quoted(value: string): string {
  const text = value
    .replace(/"([^"]*)"/g, value.includes("'") ? "“$1”" : "$&")
    .replace(/[\\&]/g, "\\$&")
    .replaceAll("`", "&#96;");
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}
