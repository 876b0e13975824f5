import { AbiItem, Hex } from "ox";

/** The calldata of a call whose arguments are numbers. */
export function callOf(signature: string, ...numbers: number[]): string {
  const words = numbers.map((number) => Hex.fromNumber(number, { size: 32 }));
  return Hex.concat(AbiItem.getSelector(signature), ...words);
}
