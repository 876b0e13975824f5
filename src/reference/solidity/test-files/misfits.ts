// A call line's values are raw words and are sent as they are. Here the reader learns of one that its type cannot hold.
import type { Abi } from "ox";
import { signatureOf, type Parameter } from "../abi/parameters.ts";
import {
  fits,
  isWithin,
  numberIn,
  rangeOf,
  widthOf,
  type Range,
} from "../abi/ranges.ts";
import { spellWords } from "../abi/spell-bytes.ts";
import { typedWords } from "../abi/word-types.ts";
import type { AstNode, StandardOutput } from "../standard-json.ts";
import type { CallLine } from "./syntax.ts";
import type { Sent } from "./verdict.ts";

/** A sentence on the first argument that does not fit its type, and on what came of it. */
export function explainMisfit(
  call: CallLine,
  { receipt }: Sent,
  abi: Abi.Abi,
  output: StandardOutput,
): string | undefined {
  const misfits = typedWords(call.arguments, inputsFor(call, abi)).flatMap(
    ({ word, parameter }, index) =>
      (parameter &&
        word.length === 64 &&
        misfitOf(word, parameter, call.decimals.get(32 * index), output)) ||
      [],
  );
  const { text, readAs } =
    misfits.find(({ readAs }) => readAs === undefined) ?? misfits[0] ?? {};
  if (!text) return undefined;
  if (readAs !== undefined)
    return `${text}. The contract reads that word as ${readAs}.`;
  return receipt.failure === "revert" && receipt.returndata.length === 0
    ? `${text}. Solidity reverts on such an argument: write one that fits, or expect FAILURE.`
    : `${text}. It was sent as a raw word.`;
}

/** The call with its arguments as raw words, for where decoding them would show other values. */
export function spellCall(call: CallLine, abi: Abi.Abi): string {
  const words = spellWords(call.arguments, inputsFor(call, abi), call.decimals);
  return `${call.subject}: ${words.join(", ")}`;
}

function inputsFor({ subject }: CallLine, abi: Abi.Abi): readonly Parameter[] {
  const entry = abi.find(
    (entry) =>
      (entry.type === "function" || entry.type === "constructor") &&
      signatureOf(entry) === subject,
  );
  return entry && "inputs" in entry ? entry.inputs : [];
}

interface Misfit {
  text: string;
  /** Set if the word is another value of the type, as -1's is of `uint256`. */
  readAs?: bigint;
}

function misfitOf(
  word: string,
  parameter: Parameter,
  decimal: bigint | undefined,
  output: StandardOutput,
): Misfit | undefined {
  const { name, type } = parameter;
  const subject = `${name ? `${name}: ` : ""}${decimal ?? `0x${word.replace(/^(00)+(?=.)/, "")}`}`;
  const [label, range] = enumOf(parameter, output) ?? [type, rangeOf(type)];
  if (!range) {
    const text = `${subject} does not fit ${type}, which is the ${widthOf(type)} bytes at the left of a word, as left(…) puts them`;
    return fits(word, type) ? undefined : { text };
  }
  const number = numberIn(word, type);
  if (isWithin(range, decimal ?? number)) return undefined;
  return {
    text: `${subject} does not fit ${label}, which holds ${spellRange(range)}`,
    readAs: isWithin(range, number) ? number : undefined,
  };
}

/** Wide types' bounds have up to 78 digits. */
function spellRange({ least, most }: Range): string {
  if (most < 1n << 32n) return `${least} to ${most}`;
  const power = `2^${most.toString(2).length}`;
  return `${least < 0n ? `-${power}` : 0} to ${power} - 1`;
}

/** The ABI calls an enum `uint8`. Only the AST has its members. */
function enumOf(
  { internalType = "" }: Parameter,
  { sources = {} }: StandardOutput,
): [label: string, range: Range] | undefined {
  const [label, name] = /^enum ([^[]+)/.exec(internalType) ?? [];
  if (!label) return undefined;
  const sizes = Object.values(sources)
    .flatMap(({ ast }) => ast.nodes ?? [])
    .flatMap((node) => [node, ...(node.nodes ?? [])])
    .filter(
      (node) =>
        node.nodeType === "EnumDefinition" && node.canonicalName === name,
    )
    .map(({ members }) => (members as AstNode[]).length);
  // Two sources may use one name. The larger blames no value wrongly.
  return sizes.length > 0
    ? [label, { least: 0n, most: BigInt(Math.max(...sizes) - 1) }]
    : undefined;
}
