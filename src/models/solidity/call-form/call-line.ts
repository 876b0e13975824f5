import {
  signatureOf,
  type AbiEntry,
} from "../../../reference/solidity/abi/parameters.ts";
import { spellWords } from "../../../reference/solidity/abi/spell-bytes.ts";
import { encodeArguments } from "./arguments.ts";

/**
 * The call that a form describes, in the syntax of test files, up to the arrow.
 * A fallback function takes one field: its calldata. Throws an `ArgumentError`.
 */
export function callLine(
  entry: AbiEntry,
  texts: readonly string[],
  wei = 0n,
): string {
  const ether = 10n ** 18n;
  const amount = wei % ether === 0n ? `${wei / ether} ether` : `${wei} wei`;
  const words = argumentWords(entry, texts).join(", ");
  return (
    signatureOf(entry) + (wei ? `, ${amount}` : "") + (words && `: ${words}`)
  );
}

function argumentWords(entry: AbiEntry, texts: readonly string[]): string[] {
  if (entry.type === "receive") return [];
  if (entry.type !== "fallback")
    return spellWords(encodeArguments(entry.inputs, texts), entry.inputs);
  encodeArguments([{ name: "calldata", type: "bytes" }], texts);
  const digits = (texts[0] ?? "").trim().slice(2);
  return digits ? [`hex"${digits}"`] : [];
}
