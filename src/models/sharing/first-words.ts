const MOST_CHARACTERS = 120;

/** Drafts that grew from one preset start alike, so this gives the first lines that no preset has. */
export function firstWords(texts: string[], presets: string[]): string {
  const known = new Set(linesOf(presets));
  const lines = linesOf(texts);
  const own = lines.filter((line) => !known.has(line));
  const words = (own.length > 0 ? own : lines).join(" ");
  const start = [...words.slice(0, 2 * MOST_CHARACTERS + 1)];
  return start.length > MOST_CHARACTERS
    ? `${start.slice(0, MOST_CHARACTERS).join("")}…`
    : words;
}

function linesOf(texts: string[]): string[] {
  const lines = texts.flatMap((text) => text.split("\n"));
  return lines.map((line) => line.trim()).filter((line) => line !== "");
}
