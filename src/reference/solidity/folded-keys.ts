import { keccak_256 } from "@noble/hashes/sha3.js";
import { sized } from "../pointers/data.ts";
import { Data } from "../pointers/index.ts";
import type { Preimages } from "../values/index.ts";
import type { LayoutType, StandardOutput } from "./standard-json.ts";

/**
 * The optimizer hashes a constant key at compile time, so no trace shows it.
 * This tries the source's constants on each mapping, and keeps a key if its
 * hash is in the bytecode. It can miss a key, and it finds those of code that
 * never ran, so its results are only candidates.
 */
export function foldedPreimages(
  output: StandardOutput,
  path: string,
  name: string,
): Preimages {
  const { evm, storageLayout } = output.contracts![path][name];
  const types = storageLayout.types ?? {};
  // The creation code holds the runtime code too.
  const code = evm.bytecode.object;
  const found = new Map<bigint, Uint8Array>();
  const mappings = storageLayout.storage.flatMap(({ type, slot }) =>
    mappingsIn(types[type], BigInt(slot), types),
  );
  const keys = mappings.length > 0 ? constantWords(output, code) : [];
  for (const { slot, value } of mappings) {
    for (const key of keys) {
      const preimage = new Uint8Array(key.concat(sized(slot, 32)));
      const hash = Data.fromBytes(keccak_256(preimage));
      // A member's offset may have been added, which changes the last bytes.
      if (!code.includes(hash.toHex().slice(2, -4))) continue;
      found.set(hash.asUint(), preimage);
      mappings.push(...mappingsIn(types[value], hash.asUint(), types));
    }
  }
  return found;
}

/** The mappings that a type is, or has as members, with the types of their values. */
function mappingsIn(
  type: LayoutType,
  slot: bigint,
  types: Record<string, LayoutType>,
): { slot: bigint; value: string }[] {
  if (type.encoding === "mapping") return [{ slot, value: type.value! }];
  return (type.members ?? []).flatMap((member) =>
    mappingsIn(types[member.type], slot + BigInt(member.slot), types),
  );
}

/** Small numbers, which cover enums and booleans; the source's numbers; the code's whole words. */
function constantWords({ sources }: StandardOutput, code: string): Data[] {
  const words = new Set(Array.from({ length: 32 }, (_, n) => BigInt(n)));
  const ast = JSON.stringify(sources);
  for (const [, minus, digits] of ast.matchAll(
    /"t_rational_(minus_)?(\d+)_by_1"/g,
  ))
    words.add(BigInt.asUintN(256, minus ? -BigInt(digits) : BigInt(digits)));
  // A hex literal may be an address, or a `bytesN` at the high end of its word.
  for (const [, digits] of ast.matchAll(/"value":"0x([\da-fA-F]{1,64})"/g))
    words.add(BigInt(`0x${digits}`)).add(BigInt(`0x${digits.padEnd(64, "0")}`));
  for (const [, digits] of code.matchAll(/7f(?=([\da-f]{64}))/g))
    words.add(BigInt(`0x${digits}`));
  return [...words].map((word) => sized(word, 32));
}
