import { AbiParameters } from "ox";
import {
  arrayOf,
  forCoder,
  type HexString,
  type Parameter,
} from "../../../reference/solidity/abi/parameters.ts";
import { ArgumentError, readScalar, type RejectArgument } from "./scalars.ts";

/**
 * ABI-encodes the fields of a form, one for each parameter. A string is taken
 * as typed; an array is `[1, 2]` and a tuple `(1, "text")`. Throws an `ArgumentError`.
 */
export function encodeArguments(
  parameters: readonly Parameter[],
  texts: readonly string[],
): HexString {
  const values = parameters.map((parameter, index) => {
    const field = new ArgumentReader(texts[index] ?? "", index);
    return field.readAll(parameter, parameter.name || `argument ${index + 1}`);
  });
  return AbiParameters.encode(parameters.map(forCoder), values);
}

/** Reads an amount of ether such as `5`, `20 gwei` or `1.5 ether`. Nothing is zero. */
export function readWei(text: string): bigint {
  return readScalar("uint256", text.trim() || "0", (reason) => {
    throw new ArgumentError("value", reason);
  }) as bigint;
}

/** A text that the field for a parameter accepts, to show its form. */
export function exampleArgument(parameter: Parameter, nested = false): string {
  const { type, components } = parameter;
  const list = (items: readonly Parameter[]): string =>
    items.map((item) => exampleArgument(item, true)).join(", ");
  const array = arrayOf(parameter);
  if (array) return `[${list(Array(array.length ?? 1).fill(array.item))}]`;
  if (components) return `(${list(components)})`;
  if (type === "string") return nested ? '"text"' : "text";
  if (type === "bool") return "false";
  const sizes: Record<string, number> = { address: 20, function: 24, bytes: 1 };
  const size = sizes[type] ?? Number(/^bytes(\d+)/.exec(type)?.[1]);
  return size ? `0x${"00".repeat(size)}` : "0";
}

/** Reads one field as its type directs, so nesting is no deeper than the type's. */
class ArgumentReader {
  private rest: string;

  constructor(
    private readonly text: string,
    private readonly index: number,
  ) {
    this.rest = text.trim();
  }

  readAll(parameter: Parameter, name: string): unknown {
    const fail = this.failing(name);
    if (parameter.type === "string")
      return readScalar("string", this.text, fail);
    if (!arrayOf(parameter) && !parameter.components)
      return readScalar(parameter.type, this.rest, fail);
    const value = this.read(parameter, name);
    if (this.rest) fail(`"${this.rest}" comes after the closing bracket`);
    return value;
  }

  private read(parameter: Parameter, name: string): unknown {
    const array = arrayOf(parameter);
    const members = parameter.components;
    if (array)
      return this.readList(name, array.length, (index) =>
        this.read(array.item, `${name}[${index}]`),
      );
    if (members)
      return this.readList(name, members.length, (index) =>
        this.read(members[index], `${name}.${members[index].name || index}`),
      );
    const fail = this.failing(name);
    return readScalar(parameter.type, this.readItem(parameter, fail), fail);
  }

  private readList(
    name: string,
    length: number | undefined,
    readAt: (index: number) => unknown,
  ): unknown[] {
    const fail = this.failing(name);
    const open =
      this.take(/^[[(]/) ?? fail("put its values in brackets: [a, b]");
    const close = open === "[" ? /^\]/ : /^\)/;
    const items: unknown[] = [];
    while (!this.take(close)) {
      if (!this.rest) fail(`the "${open}" is not closed`);
      if (items.length > 0 && !this.take(/^,/))
        fail(`expected a comma or a closing bracket at "${this.rest}"`);
      if (items.length === length) fail(`it takes ${length} values, not more`);
      items.push(readAt(items.length));
    }
    if (items.length < (length ?? 0))
      fail(`it takes ${length} values, not ${items.length}`);
    return items;
  }

  private readItem({ type }: Parameter, fail: RejectArgument): string {
    const quoted = this.take(/^"(?:[^"\\]|\\.)*"/);
    if (!quoted && type === "string") fail("put text in double quotes here");
    if (!quoted) return this.readBare(fail);
    try {
      return JSON.parse(quoted);
    } catch {
      return fail(`${quoted} has an escape that JSON does not know`);
    }
  }

  private readBare(fail: RejectArgument): string {
    // In a list, `1,000` would pass for the two numbers 1 and 0.
    const grouped = /^-?\d{1,3}(,\d{3})*,0\d\d\b/.exec(this.rest)?.[0];
    if (grouped)
      fail(
        `commas separate values here: write ${grouped} with "_" for ",", or put a space after each comma`,
      );
    return this.take(/^[^,\])]*/)!.trim();
  }

  private take(pattern: RegExp): string | undefined {
    const match = pattern.exec(this.rest)?.[0];
    if (match) this.rest = this.rest.slice(match.length).trimStart();
    return match;
  }

  private failing(name: string): RejectArgument {
    return (reason) => {
      throw new ArgumentError(name, reason, this.index);
    };
  }
}
