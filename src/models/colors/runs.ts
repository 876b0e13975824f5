// Colours as plain data. The build works them out, so a reading page needs no highlighter.

/** So many characters of a text, and their CSS colour unless they are plain. */
export type ColorRun = [length: number, color?: string];

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;" };

/** The text as HTML, with a span for each coloured run. */
export function coloredHtml(text: string, colors: ColorRun[]): string {
  let html = "";
  let start = 0;
  for (const [length, color] of colors) {
    const piece = text
      .slice(start, (start += length))
      .replace(/[&<]/g, (sign) => ESCAPES[sign]);
    html += color ? `<span style="color:${color}">${piece}</span>` : piece;
  }
  return html;
}
