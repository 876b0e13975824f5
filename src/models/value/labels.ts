import { visibly } from "../../reference/format/visible.ts";
import type { ValueNode, ValueRegion } from "../../reference/values/index.ts";

export function count(number: bigint): string {
  return number < 10n ** 15n
    ? number.toLocaleString("en-US")
    : `about ${Number(number).toExponential(2)}`;
}

/** A value, or the size of a collection. */
export function shownValue({ type, value, children, page }: ValueNode): string {
  if (value !== undefined)
    return visibly(
      type?.kind === "string" ? JSON.stringify(value) : `${value}`,
    );
  if (!children) return "";
  const total = BigInt(page?.total ?? children.length);
  const plural = total === 1n ? "" : "s";
  if (type?.kind === "array") return `${count(total)} item${plural}`;
  if (type?.kind === "mapping") return `${count(total)} known key${plural}`;
  return "";
}

/** Where a value is: in a few words, and region by region. */
export function whereStored({ regions, children }: ValueNode): {
  brief: string;
  full: string;
} {
  const locations = [...new Set(regions.map(({ location }) => location))];
  const full = regions
    .slice(0, 12)
    .map((region) => describe(region, String))
    .concat(regions.length > 12 ? ["…"] : []);
  // A value without parts is in its last region: the others led there.
  const inOne = children ? regions.length === 1 : locations.length === 1;
  return {
    brief: inOne ? describe(regions.at(-1)!, shorten) : locations.join(", "),
    full: full.join("\n"),
  };
}

function describe(
  { location, slot, offset, length }: ValueRegion,
  spell: (number: string | number) => string,
): string {
  const [first, size] = [BigInt(offset), BigInt(length)];
  const bytes =
    size === 0n
      ? "no bytes"
      : size === 1n
        ? `byte ${spell(`${first}`)}`
        : `bytes ${spell(`${first}`)}–${spell(`${first + size - 1n}`)}`;
  if (slot === undefined) return `${location}, ${bytes}`;
  const word = `${location} slot ${spell(slot)}`;
  return first === 0n && size === 32n ? word : `${word}, ${bytes}`;
}

function shorten(number: string | number): string {
  const text = String(number);
  return text.length > 12 ? `${text.slice(0, 6)}…${text.slice(-4)}` : text;
}
