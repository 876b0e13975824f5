import { stemOf, tokenize } from "./terms.ts";

/** Names for one thing, of which a reader may type one where a page has another. */
const SYNONYMS = [
  ["endianness", "byte order"],
  ["negative", "signed"],
  ["call stack", "stack trace", "backtrace"],
  ["program counter", "pc"],
  ["constructor", "creation"],
  ["creation code", "initcode", "init code"],
  ["runtime code", "deployed bytecode"],
  ["optimized away", "optimized out", "optimizer removed"],
  ["divide", "division"],
  ["remainder", "modulo"],
  ["keccak", "sha3"],
  ["upgrade", "migrate"],
  ["enable", "turn on"],
  ["conformance vectors", "test vectors", "test suite"],
  ["command line", "cli"],
  ["specification", "spec"],
].map((names) => names.map(tokenize));

/** The query again for each synonym of a name in it, with that in the name's place. */
export function rewordings(query: string): string[] {
  const words = tokenize(query);
  const stems = words.map(stemOf);
  const startOf = (name: string[]): number =>
    stems.findIndex((_, start) =>
      name.every((word, index) => stems[start + index] === stemOf(word)),
    );
  return SYNONYMS.flatMap((names) => {
    const typed = names.find((name) => startOf(name) >= 0);
    if (!typed) return [];
    const before = words.slice(0, startOf(typed));
    const after = words.slice(before.length + typed.length);
    return names
      .filter((name) => name !== typed)
      .map((name) => [...before, ...name, ...after].join(" "));
  });
}
