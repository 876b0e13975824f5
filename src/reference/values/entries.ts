import type { Type } from "../format/index.ts";
import { sized } from "../pointers/data.ts";
import type { Data } from "../pointers/index.ts";
import { bind } from "../pointers/scope.ts";
import { decodeWord, unpad, widthOf } from "./fixed-width.ts";
import { layoutOf } from "./key-layout.ts";
import { keysOf } from "./mapping-keys.ts";
import { Undecodable } from "./node.ts";
import type { Decoding } from "./options.ts";
import { mismatch, type ValueParts } from "./parts.ts";
import { leavesOf, type Shape } from "./shape.ts";
import { decodeText } from "./text.ts";
import { resolve } from "./types.ts";

/**
 * A mapping's pointer gives only its base slot. Its entries are what its
 * template finds for each key that was hashed with that slot.
 */
export async function entriesOf(
  { contains }: Type.Of<"mapping">,
  typeId: string | undefined,
  shape: Shape,
  decoding: Decoding,
): Promise<ValueParts> {
  const { location, slot } = baseOf(shape);
  const template = entryTemplate(location, typeId, decoding);
  const layout = await layoutOf(template, decoding);
  if (!layout)
    throw new Undecodable(
      `template \`${template}\` does not hash its \`key\` and \`slot\` in a known layout`,
    );

  const keyType = resolve(contains.key.type, decoding.types).type;
  const hashed = decoding.preimages
    ? keysOf(slot, layout, decoding.preimages)
    : [];
  const keys = plausibleKeys(keyType, hashed);
  const base = bind(undefined, "slot", sized(slot, 32));
  const pointer = { template };
  return {
    count: BigInt(keys.length),
    at(index) {
      const key = keys[Number(index)];
      const closure = { pointer, variables: bind(base, "key", key) };
      return {
        key: key.toHex(),
        label: keyLabel(keyType, key),
        type: contains.value.type,
        shape: { kind: "pending", closure },
      };
    },
  };
}

function baseOf(shape: Shape): {
  location: "storage" | "transient";
  slot: bigint;
} {
  const last = leavesOf(shape).at(-1);
  if (last?.kind === "region") {
    const { location, slot } = last.region.extent;
    if (location === "storage" || location === "transient")
      return { location, slot };
  }
  throw mismatch(shape, "the mapping's base slot");
}

function entryTemplate(
  location: "storage" | "transient",
  typeId: string | undefined,
  { templateName, templates }: Decoding,
): string {
  const name =
    typeId === undefined ? undefined : templateName?.(location, typeId);
  if (name !== undefined && Object.hasOwn(templates, name)) return name;
  throw new Undecodable(
    `there is no template ${name ? `\`${name}\` ` : ""}for this mapping's entries`,
  );
}

/** What has been sifted of each list of keys. The lists only grow. */
const sifted = new WeakMap<
  readonly Data[],
  { type: Type; seen: number; keys: Data[] }
>();

/** Other hashes can end in the same slot number. A value key is one cleanly padded word. */
export function canBeKey(type: Type, key: Data): boolean {
  if (widthOf(type) === undefined) return true;
  return key.length === 32 && unpad(type, key).clean;
}

function plausibleKeys(type: Type, hashed: readonly Data[]): readonly Data[] {
  if (widthOf(type) === undefined) return hashed;
  let known = sifted.get(hashed);
  if (known?.type !== type)
    sifted.set(hashed, (known = { type, seen: 0, keys: [] }));
  for (; known.seen < hashed.length; known.seen++) {
    const key = hashed[known.seen];
    if (canBeKey(type, key)) known.keys.push(key);
  }
  return known.keys;
}

/** A key that is no value of its type goes by its bytes. */
function keyLabel(type: Type, key: Data): string {
  const { value } =
    type.kind === "string"
      ? decodeText(key, type.encoding)
      : decodeWord(type, key);
  return String(value ?? key.toHex());
}
