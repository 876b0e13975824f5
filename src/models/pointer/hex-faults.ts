// What is wrong with the hex in a state, and what to write instead.

const WORD = "a word is a string: `0x` and 1 to 64 hex digits";

export function wordFault(word: unknown): string | undefined {
  if (Number.isSafeInteger(word) && (word as number) >= 0)
    return `${WORD}, so write ${quoted(BigInt(word as number).toString(16))}, in quotes`;
  if (typeof word !== "string") return `${WORD}, in quotes`;
  if (/^0x[\da-fA-F]{1,64}$/.test(word)) return undefined;
  if (/^0x[\da-fA-F]+$/.test(word))
    return `this has ${word.length - 2} hex digits, and a word has at most 64: split it into words`;
  const digits = word.replace(/^0X/, "");
  if (!/^[\da-fA-F]{1,64}$/.test(digits)) return WORD;
  if (!/^[1-9]\d+$/.test(word)) return `${WORD}, so write ${quoted(digits)}`;
  return `${WORD}, so write ${quoted(BigInt(word).toString(16))} if it is decimal, or ${quoted(word)} if it is hex`;
}

const quoted = (digits: string): string => `\`"0x${digits}"\``;

/** The rest of a sentence about a location's bytes. */
export function bytesFault(bytes: unknown): string | undefined {
  if (typeof bytes === "string" && /^0x[\da-fA-F]*$/.test(bytes)) {
    return bytes.length % 2 === 0
      ? undefined
      : "has an odd number of hex digits, so one byte is incomplete: add a digit, or remove one";
  }
  return `is a string of hex digits after \`0x\`: ${bytesRemedy(bytes)}`;
}

function bytesRemedy(bytes: unknown): string {
  if (typeof bytes === "number")
    return "put the hex in quotes, or YAML reads it as a number";
  if (Array.isArray(bytes)) return "join the items into one string";
  const text = typeof bytes === "string" ? bytes : "";
  if (/^[\da-fA-F]+$/.test(text)) return "put `0x` before it";
  if (/^0x[\da-fA-F\s]+$/.test(text)) return "remove the spaces";
  return 'write all the bytes from offset 0 on, as in `"0x002a"`';
}
