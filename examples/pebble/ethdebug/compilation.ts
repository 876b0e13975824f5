import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Materials } from "ethdebug-handbook/format";

/** Pebble compiles one file at a time. */
export const SOURCE_ID = 0;

export function compilationOf(
  path: string,
  contents: string,
): Materials.Compilation {
  const compiler = { name: "pebble", version: "1.0.0" };
  const sources = [{ id: SOURCE_ID, path, language: "Pebble", contents }];
  // A hash of all the inputs, so that the same build gets the same id anywhere.
  const hash = sha256(utf8ToBytes(JSON.stringify({ compiler, sources })));
  return { id: bytesToHex(hash.subarray(0, 16)), compiler, sources };
}
