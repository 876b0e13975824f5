// Word processors, chat programs and web pages put these in copied text. They
// look like ASCII, or like nothing, so a message has to name them.

/** A character that passes for a plain one, or that cannot be seen. */
export interface OddCharacter {
  offset: number;
  character: string;
  /** Such as "a no-break space (U+00A0)". */
  name: string;
  /** The ASCII that it passes for. It is empty if the character is invisible. */
  plain: string;
}

/** The first row that fits applies. Without `plain`, Unicode's own equivalent is meant. */
const KINDS: [characters: RegExp, name: string, plain?: string][] = [
  [/[\u00a0\u2007\u202f]/, "a no-break space", " "],
  [/\u3000/, "a full-width space", " "],
  [/[\u1680\u2000-\u200a\u205f]/, "a typographic space", " "],
  [/[\u0085\u2028\u2029]/, "a Unicode line separator", "\n"],
  [/\u200b/, "a zero-width space", ""],
  [/\ufeff/, "a byte-order mark", ""],
  [/\u00ad/, "a soft hyphen", ""],
  [/\p{Bidi_Control}/u, "a text direction mark", ""],
  [/\p{Default_Ignorable_Code_Point}/u, "an invisible character", ""],
  [/[^\P{Cc}\t\n\r]/u, "a control character", ""],
  [/[“”„‟«»″〝〞]/, "a typographic quote", '"'],
  [/[‘’‚‛‹›′´ʼ]/, "a typographic single quote", "'"],
  [/\u2212/, "a minus sign", "-"],
  [/[\u2010\u2011]/, "a typographic hyphen", "-"],
  [/[\u2012-\u2015]/, "a dash", "-"],
  [/[\u02dc\u223c\u301c]/, "a typographic tilde", "~"],
  [/\u00d7/, "a multiplication sign", "x"],
  [/\u2026/, "an ellipsis", "..."],
  [/\u2192/, "an arrow", "->"],
  [/\u3001/, "an ideographic comma", ","],
  [/[\uff01-\uff5e]/, "a full-width character"],
];

/** The character that starts at an offset, if it is an odd one. */
export function oddCharacterAt(
  text: string,
  offset: number,
): OddCharacter | undefined {
  const point = text.codePointAt(offset);
  if (point === undefined) return undefined;
  const character = String.fromCodePoint(point);
  const kind = KINDS.find(([characters]) => characters.test(character));
  if (!kind) return undefined;
  const [, noun, plain = character.normalize("NFKC")] = kind;
  const number = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = plain.trim() === "" ? number : `${character}, ${number}`;
  return { offset, character, name: `${noun} (${shown})`, plain };
}

/** The first odd character in a text, or in a stretch of it. */
export function findOddCharacter(
  text: string,
  from = 0,
  to = text.length,
): OddCharacter | undefined {
  for (const { index } of text.slice(from, to).matchAll(/[^\t\n\r -~]/gu)) {
    const odd = oddCharacterAt(text, from + index);
    if (odd) return odd;
  }
  return undefined;
}

/** Such as "a no-break space (U+00A0): replace it with a plain space". */
export function explainCharacter({ name, plain }: OddCharacter): string {
  if (plain === "") return `${name}: delete it`;
  const words = { " ": "a plain space", "\n": "a line break" }[plain];
  return `${name}: replace it with ${words ?? `\`${plain}\``}`;
}
