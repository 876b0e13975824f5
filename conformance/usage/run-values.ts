import { keccak_256 } from "@noble/hashes/sha3.js";
import { Data, snapshotState } from "ethdebug-handbook/pointers";
import { decode, toJson, type ValueJson } from "ethdebug-handbook/values";
import type { ValueVector } from "../vector.ts";

/** What to compare with the vector's `expected`. */
export async function run(
  { type, types, pointer, templates, state, hashed = [] }: ValueVector,
  version: string,
): Promise<ValueJson> {
  const preimages = new Map<bigint, Uint8Array>();
  for (const hex of hashed) {
    const bytes = new Uint8Array(Data.fromHex(hex));
    preimages.set(Data.fromBytes(keccak_256(bytes)).asUint(), bytes);
  }
  const node = await decode(
    { type, pointer },
    {
      version,
      state: snapshotState(state),
      resources: { types, pointers: templates },
      preimages,
      templateName: (location, id) => `${location}-${id}`,
      whole: true,
    },
  );
  return toJson(node);
}
