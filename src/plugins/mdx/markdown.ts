// Small pieces of Markdown and MDX.

export function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

export function json(value: unknown): string {
  return code(JSON.stringify(value));
}

export function link(name: string): string {
  return `[${name}](/spec/${name})`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function fence(info: string, text: string): string {
  const runs = text.match(/`+/g) ?? [];
  const ticks = "`".repeat(Math.max(2, ...runs.map((run) => run.length)) + 1);
  return `${ticks}${info}\n${text.trimEnd()}\n${ticks}`;
}

/** Descriptions are Markdown, where `{`, `<` and a leading `import` are only text. */
export function toMdx(markdown: string): string {
  return markdown
    .trim()
    .replace(
      /\\.|(`+)(?!`)[^]*?(?<!`)\1(?!`)|<(https?:[^\s>]+)>|([{}<])|^(?:import|export)\b/gm,
      (text, ticks?: string, url?: string, special?: string) => {
        if (url) return `[${url}](${url})`;
        if (special) return `\\${special}`;
        if (ticks || text.startsWith("\\")) return text;
        return `&#${text.charCodeAt(0)};${text.slice(1)}`;
      },
    );
}

/** The first sentence of a description, on one line. */
export function summaryOf(markdown = ""): string {
  const paragraph = markdown
    .trim()
    .split(/\n\s*\n/)[0]
    .replace(/\s+/g, " ");
  return /^(?:`[^`]*`|[^`])*?[.?!](?= |$)/.exec(paragraph)?.[0] ?? paragraph;
}

export function plainText(markdown: string): string {
  return markdown
    .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
    .replace(/`([^`]*)`|\*+/g, "$1");
}

/** A JSX element whose children are blocks of Markdown. */
export function element(
  name: string,
  props: Record<string, unknown>,
  ...children: string[]
): string {
  const attributes = Object.entries(props)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}={${JSON.stringify(value)}}`)
    .join("");
  if (children.length === 0) return `<${name}${attributes} />`;
  return blocks(`<${name}${attributes}>`, ...children, `</${name}>`);
}

export function blocks(...texts: (string | undefined | false)[]): string {
  return texts.filter(Boolean).join("\n\n");
}
