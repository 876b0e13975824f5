import { keccak_256 } from "@noble/hashes/sha3.js";
import type { Program } from "../../format/index.ts";
import { sized } from "../../pointers/data.ts";
import { Data } from "../../pointers/index.ts";
import { rangeOf } from "../info/ast.ts";
import { structKey, templateName } from "../names.ts";
import type { AstNode } from "../standard-json.ts";

/** The Keccak-256 hash of some bytes, as a number. */
export function hashOf(bytes: Uint8Array): bigint {
  return Data.fromBytes(keccak_256(new Uint8Array(bytes))).asUint();
}

/** The first slot of an ERC-7201 namespace. */
export function namespaceSlot(id: string): bigint {
  const hash = hashOf(new TextEncoder().encode(id));
  return hashOf(sized(hash - 1n, 32)) & ~0xffn;
}

/** The id in a struct's `@custom:storage-location erc7201:ID`, if it has one. */
export function namespaceId(node: AstNode): string | undefined {
  if (node.nodeType !== "StructDefinition") return undefined;
  const { text = "" } = (node.documentation ?? {}) as { text?: string };
  return /@custom:storage-location\s+erc7201:(\S+)/.exec(text)?.[1];
}

/** A namespace is in no storage layout, so we describe it as one more variable. */
export function namespaceVariable(struct: AstNode): Program.Variable {
  const id = namespaceId(struct)!;
  const key = structKey(struct.name!, struct.id);
  return {
    identifier: `erc7201:${id}`,
    declaration: rangeOf(struct),
    type: { id: key },
    pointer: {
      define: { slot: sized(namespaceSlot(id), 32).toHex() },
      in: { template: templateName("storage", key) },
    },
  };
}
