import type { Abi } from "ox";
import { entriesOf, signatureOf } from "./parameters.ts";

/** A contract with a fallback may be a proxy. These are the functions, of all that were compiled, that would reach its fallback. */
export function forwardedFunctions(own: Abi.Abi, all: Abi.Abi): Abi.Abi {
  if (!own.some(({ type }) => type === "fallback")) return [];
  const seen = new Set(entriesOf(own, "function").map(signatureOf));
  return entriesOf(all, "function").filter((entry) => {
    const signature = signatureOf(entry);
    return !seen.has(signature) && seen.add(signature);
  });
}
