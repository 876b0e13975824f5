// Users' text must not steer a terminal, reorder a page, or hide part of itself.

/** Controls, line breaks, halves of characters, and all that is drawn as nothing, as the direction controls are. */
const UNSEEN = String.raw`[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{DI}\ufff9-\ufffb]`;

/** Emoji, and scripts such as Persian, need some of those to take their shape. */
const SHAPING = [
  String.raw`[^\p{ASCII}\p{DI}](?:\ufe0f?[\u200c\u200d]|\p{VS})`,
  String.raw`[\d#*]\ufe0f(?=\u20e3)`,
  String.raw`\u{1f3f4}[\u{e0061}-\u{e007a}]{0,6}[\u{e0061}-\u{e007a}\u{e007f}]`,
].join("|");

const HIDDEN = new RegExp(`${UNSEEN}(?<!${SHAPING})`, "gu");

/** For text that is laid out in lines, where tabs and line ends show as what they are. */
export const HIDDEN_IN_LINES = new RegExp(
  String.raw`(?![\t\n]|\r\n)${HIDDEN.source}`,
  "gu",
);

/** The escapes are JSON's, so JSON stays JSON. */
export function escaped(character: string): string {
  return character.replace(
    /./gs,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Spells out the characters that would be invisible, or would act on the text around them. */
export function visibly(text: string): string {
  return text.replace(HIDDEN, escaped);
}

export function visiblyInLines(text: string): string {
  return text.replace(HIDDEN_IN_LINES, escaped);
}
