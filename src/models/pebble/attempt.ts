import { compile } from "../../../examples/pebble/compile.ts";
import {
  PebbleError,
  type Span,
} from "../../../examples/pebble/language/syntax.ts";
import { lineAndColumn } from "../../reference/format/parse/index.ts";
import { Data } from "../../reference/pointers/index.ts";
import { Chain, type Receipt } from "../../reference/solidity/evm/index.ts";
import { Debugger } from "../program/debugger/index.ts";

/** Every instruction lists every variable, so the output grows as the square of this. */
const MAX_LENGTH = 4000;

export interface Attempt {
  message: string;
  /** Where the source is wrong. */
  span?: Span;
  /** Undefined if nothing ran. */
  session?: Debugger;
}

/** Compiles a source, and calls it with arguments as they were typed. */
export async function attempt(source: string, typed: string): Promise<Attempt> {
  if (source.length > MAX_LENGTH)
    return {
      message: `The source may have up to ${MAX_LENGTH} characters, and has ${source.length}.`,
    };
  if (typed.length > MAX_LENGTH)
    return {
      message: `The arguments may have up to ${MAX_LENGTH} characters.`,
    };
  const words = typed.split(/[\s,]+/).filter(Boolean);
  const bad = words.find(
    (word) => !/^(\d+|0x[\da-f]+)$/i.test(word) || BigInt(word) >> 256n,
  );
  if (bad)
    return {
      message: `An argument is a whole number below 2^256, not "${bad.slice(0, 80)}".`,
    };

  try {
    const { creation, info } = compile("Main.pebble", source);
    const chain = await Chain.create();
    const { address: to } = await chain.send({ data: creation });
    const data = Data.zero().concat(
      ...words.map((word) => Data.fromUint(BigInt(word)).resizeTo(32)),
    );
    const call = await chain.send({ to, data, trace: true });
    return {
      message: outcomeOf(call),
      session: new Debugger({ trace: call.trace!, info }),
    };
  } catch (error) {
    if (!(error instanceof PebbleError)) throw error;
    const { message, span } = error;
    const { line, column } = lineAndColumn(source, span.start);
    return { message: `Line ${line}, column ${column}: ${message}.`, span };
  }
}

function outcomeOf({ failure, returndata }: Receipt): string {
  const value =
    returndata.length > 0 ? Data.fromBytes(returndata).asUint() : "nothing";
  if (!failure) return `It returned ${value}.`;
  return failure === "revert"
    ? `It reverted with ${value}.`
    : `It failed (${failure}).`;
}
