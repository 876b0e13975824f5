import { keccak_256 } from "@noble/hashes/sha3.js";
import type { Pointer } from "../format/index.ts";
import { Data, explain, snapshotState } from "../pointers/index.ts";
import type { KeyLayout } from "./mapping-keys.ts";
import type { Decoding } from "./options.ts";

const SLOT = new Data(32).fill(1);
const KEY = new Data(32).fill(2);

const hash = (data: Data): Data =>
  Data.fromBytes(keccak_256(new Uint8Array(data)));

/** Where each layout puts the entry for `KEY` of a mapping at `SLOT`. */
const ENTRIES = new Map<string, KeyLayout>([
  [hash(KEY.concat(SLOT)).toHex(), "prefix"],
  [hash(SLOT.concat(KEY)).toHex(), "postfix"],
  [hash(SLOT.concat(hash(KEY))).toHex(), "postfix-prehashed"],
]);

const layouts = new WeakMap<
  Pointer.Template,
  { version?: string; layout?: KeyLayout }
>();

/** Nothing states a mapping's layout, so try its template on a key and watch what it hashes. */
export async function layoutOf(
  name: string,
  { templates, version }: Pick<Decoding, "templates" | "version">,
): Promise<KeyLayout | undefined> {
  const known = layouts.get(templates[name]);
  if (known && known.version === version) return known.layout;
  const { steps } = await explain(
    {
      define: { slot: SLOT.toHex(), key: KEY.toHex() },
      in: { template: name },
    },
    snapshotState(),
    { templates, version, takeItems: () => 0n },
  );
  const layout = steps
    .map((step) => step.kind === "hash" && ENTRIES.get(step.hash.toHex()))
    .find((found): found is KeyLayout => Boolean(found));
  layouts.set(templates[name], { version, layout });
  return layout;
}
