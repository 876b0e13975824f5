import { selectorOf } from "../../reference/solidity/abi/selectors.ts";

/** The calldata of a call whose arguments are numbers. */
export function callOf(signature: string, ...numbers: number[]): string {
  const words = numbers.map((number) => number.toString(16).padStart(64, "0"));
  return selectorOf(signature) + words.join("");
}
