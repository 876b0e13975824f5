/** What a fence says about its example: ```yaml schema=NAME title="..." invalid state=NAME id=NAME */
export interface ExampleMeta {
  schema: string;
  title?: string;
  id?: string;
  state?: string;
  invalid?: boolean;
}

const WORD = /([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const VALUED = ["schema", "title", "id", "state"];

/** The `key=value` pairs and bare keys after a fence's language. */
export function wordsOf(
  text: string,
): (readonly [string, string | undefined])[] {
  return [...text.matchAll(WORD)].map(
    ([, key, double, single, bare]) => [key, double ?? single ?? bare] as const,
  );
}

/** Reads the words after a fence's language. Without `schema=`, it is no example. */
export function parseMeta(text: string): ExampleMeta | undefined {
  const words = wordsOf(text);
  if (!words.some(([key, value]) => key === "schema" && value !== undefined)) {
    return undefined;
  }
  const meta: Record<string, unknown> = {};
  for (const [key, value] of words) {
    if (key === "invalid" && value === undefined) meta.invalid = true;
    else if (VALUED.includes(key) && value) meta[key] = value;
    else {
      throw new Error(
        `Cannot read "${key}" in this example's fence. It takes schema=NAME, title="Caption", id=NAME, state=NAME and invalid.`,
      );
    }
  }
  return meta as unknown as ExampleMeta;
}

/** The inverse of `parseMeta`, as it is written in Markdown. */
export function formatMeta({ schema, title, state }: ExampleMeta): string {
  // Markdown resolves escapes in a fence's words, and ends the fence's line at a backtick.
  const caption = title
    ?.replace(/"([^"]*)"/g, title.includes("'") ? "“$1”" : "$&")
    .replace(/[\\&]/g, "\\$&")
    .replaceAll("`", "&#96;");
  const quote = caption?.includes('"') ? "'" : '"';
  return [
    `schema=${schema}`,
    caption && `title=${quote}${caption}${quote}`,
    state && `state=${state}`,
  ]
    .filter(Boolean)
    .join(" ");
}
