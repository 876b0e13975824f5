import {
  arrayOf,
  isDynamic,
  type HexString,
  type Parameter,
} from "./parameters.ts";

export interface TypedWord {
  /** Hex digits: 64, or fewer at the end of the data. */
  word: string;
  parameter: Parameter | undefined;
}

/** Cuts data into words, and finds the type of each as far as the data is a sound encoding. */
export function typedWords(
  data: HexString,
  parameters: readonly Parameter[],
): TypedWord[] {
  const words = data.slice(2).match(/.{1,64}/g) ?? [];
  const layout = new WordTypes(words);
  layout.sequence(parameters, 0);
  return words.map((word, index) => ({
    word,
    parameter: layout.types.get(index),
  }));
}

class WordTypes {
  readonly types = new Map<number, Parameter>();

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
    this.types.set(at, parameter);
    return at + 1;
  }

  private repeat(item: Parameter, length: number, at: number): Parameter[] {
    return length > this.words.length - at ? [] : Array(length).fill(item);
  }

  private count(at: number, type: string): number {
    this.types.set(at, { type });
    return Number(`0x${this.words[at]}`);
  }

  private isFree(at: number): boolean {
    return this.words[at] !== undefined && !this.types.has(at);
  }
}
