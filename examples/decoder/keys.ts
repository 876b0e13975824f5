import type { Type } from "ethdebug-handbook/format";
import { Data } from "ethdebug-handbook/pointers";
import { unpad, widthOf } from "../../src/reference/values/fixed-width.ts";

/** The keys of a mapping are whatever was hashed in front of its base slot. */
export function findKeys(slot: bigint, keyType: Type, hashed: Data[]): Data[] {
  return hashed
    .filter((preimage) => preimage.length >= 32)
    .filter((preimage) => Data.fromBytes(preimage.slice(-32)).asUint() === slot)
    .map((preimage) => Data.fromBytes(preimage.slice(0, -32)))
    .filter((key) => canBeKey(keyType, key));
}

/** A string or `bytes` is hashed as it is. Any other key is padded to a word. */
function canBeKey(type: Type, key: Data): boolean {
  if (widthOf(type) === undefined) return true;
  return key.length === 32 && unpad(type, key).clean;
}
