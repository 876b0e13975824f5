import { Hex as Hexes } from "ox";
import {
  arrayOf,
  isDynamic,
  type HexString,
  type Parameter,
} from "./parameters.ts";

/**
 * Spells bytes as the raw words of a call line. The parameters only choose
 * each word's spelling: it always reads back as the same bytes.
 */
export function spellWords(
  data: HexString,
  parameters: readonly Parameter[] = [],
): string[] {
  const words = data.slice(2).match(/.{1,64}/g) ?? [];
  const layout = new WordTypes(words);
  layout.sequence(parameters, 0);
  return words.map((word, index) => spellWord(word, layout.types.get(index)));
}

function spellWord(word: string, type = "unknown"): string {
  if (word.length < 64) return `hex"${word}"`;
  const number = BigInt(`0x${word}`);
  const signed = BigInt.asIntN(256, number);
  const unpadded = word.replace(/(00)+$/, "");
  if (type === "bool" && number < 2n) return String(number === 1n);
  if (type === "address" && number < 1n << 160n) return `0x${word.slice(24)}`;
  if (type.startsWith("uint")) return String(number);
  if (type.startsWith("int")) return String(signed);
  if (type === "offset") return `0x${number.toString(16)}`;
  if (/^([2-6].|7[^f])+$/.test(unpadded))
    return JSON.stringify(Hexes.toString(`0x${unpadded}`));
  if (number === 0n) return "0";
  if (type === "unknown" && BigInt.asIntN(64, signed) === signed)
    return String(signed);
  return unpadded.length < 56 ? `left(0x${unpadded})` : `0x${word}`;
}

/** Finds which type each word belongs to, as far as the data is a sound encoding. */
class WordTypes {
  readonly types = new Map<number, string>();

  constructor(private readonly words: string[]) {}

  /** Each of these returns the index of the word after what it laid out in place. */
  sequence(parameters: readonly Parameter[], start: number): number {
    let at = start;
    for (const parameter of parameters) {
      if (!this.isFree(at)) break;
      if (isDynamic(parameter))
        this.value(parameter, start + this.count(at++, "offset") / 32);
      else at = this.value(parameter, at);
    }
    return at;
  }

  private value(parameter: Parameter, at: number): number {
    if (!this.isFree(at)) return at;
    const array = arrayOf(parameter);
    if (array) {
      const length = array.length ?? this.count(at++, "uint");
      return this.sequence(this.repeat(array.item, length, at), at);
    }
    if (parameter.components) return this.sequence(parameter.components, at);
    if (isDynamic(parameter)) {
      const length = Math.ceil(this.count(at++, "uint") / 32);
      return this.sequence(this.repeat({ type: "bytes32" }, length, at), at);
    }
    this.types.set(at, parameter.type);
    return at + 1;
  }

  private repeat(item: Parameter, length: number, at: number): Parameter[] {
    return length > this.words.length - at ? [] : Array(length).fill(item);
  }

  private count(at: number, type: string): number {
    this.types.set(at, type);
    return Number(`0x${this.words[at]}`);
  }

  private isFree(at: number): boolean {
    return this.words[at] !== undefined && !this.types.has(at);
  }
}
