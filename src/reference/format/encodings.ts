/** The bytes that a character takes. Call it for each of a text, in order. */
export type Width = (code: number) => number;

/**
 * Measures characters in a WHATWG encoding. JavaScript can encode only to
 * UTF-8, but finding a byte offset takes only the widths, not the bytes.
 */
export function widthIn(label: string): Width {
  const encoding = encodingName(label);
  switch (encoding) {
    case "utf-8":
      return (code) =>
        code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    case "utf-16le":
    case "utf-16be":
      return (code) => (code < 0x10000 ? 2 : 4);
    case "shift_jis":
      return (code) =>
        code <= 0x80 || isRoman(code) || isHalfKana(code) ? 1 : 2;
    case "euc-kr":
      return (code) => (code < 0x80 ? 1 : 2);
    case "big5":
      // Four of its byte pairs decode to a letter and a combining accent.
      return (code) =>
        code < 0x80 ? 1 : code === 0x304 || code === 0x30c ? 0 : 2;
    case "euc-jp":
      return (code) =>
        code < 0x80 || isRoman(code) ? 1 : pairsOf(encoding).has(code) ? 2 : 3;
    case "gbk":
    case "gb18030":
      return (code) =>
        code < 0x80 || (code === EURO && encoding === "gbk")
          ? 1
          : pairsOf("gb18030").has(code)
            ? 2
            : 4;
    case "iso-2022-jp":
      return iso2022Width();
    default:
      return () => 1;
  }
}

const EURO = 0x20ac;
/** ¥ and ‾, which Japanese encodings put in the places of \ and ~. */
const isRoman = (code: number) => code === 0xa5 || code === 0x203e;
const isHalfKana = (code: number) => code >= 0xff61 && code <= 0xff9f;

function encodingName(label: string): string {
  const name = label.trim().toLowerCase();
  // Both take one byte a character, and Node has a decoder for neither.
  if (name === "x-user-defined" || name === "iso-8859-16") return name;
  try {
    return new TextDecoder(name).encoding;
  } catch (cause) {
    throw new RangeError(
      `${JSON.stringify(label)} is not the WHATWG label of an encoding that text can be in`,
      { cause },
    );
  }
}

const pairs = new Map<string, Set<number>>();

/** The characters that take two bytes, found by decoding every pair. */
function pairsOf(encoding: string): Set<number> {
  let codes = pairs.get(encoding);
  if (!codes) {
    const bytes: number[] = [];
    for (let lead = 0x81; lead < 0xff; lead++) {
      // The spaces keep a pair that is not valid from swallowing the next.
      for (let trail = 0x40; trail < 0xff; trail++)
        bytes.push(lead, trail, 32, 32);
    }
    const text = new TextDecoder(encoding).decode(Uint8Array.from(bytes));
    codes = new Set(Array.from(text, (char) => char.codePointAt(0)!));
    codes.delete(0xfffd);
    pairs.set(encoding, codes);
  }
  return codes;
}

/** An escape of three bytes precedes each change of character set. */
function iso2022Width(): Width {
  let set = "ascii";
  return (code) => {
    const before = set;
    if (isRoman(code)) set = "roman";
    else if (isHalfKana(code)) set = "kana";
    else if (code >= 0x80) set = "kanji";
    else if (set !== "roman" || code === 0x5c || code === 0x7e) set = "ascii";
    return (set === before ? 0 : 3) + (set === "kanji" ? 2 : 1);
  };
}
