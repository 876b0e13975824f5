import type { Abi } from "ox";

export type HexString = `0x${string}`;

/** An input or output in a contract's ABI. */
export interface Parameter {
  type: string;
  name?: string;
  components?: readonly Parameter[];
  indexed?: boolean;
  /** Solidity's name for the type, such as `enum C.Mode`. */
  internalType?: string;
}

export type AbiEntry = Abi.Abi[number];

/** The entries of one type, such as the functions. */
export function entriesOf<Type extends AbiEntry["type"]>(
  abi: Abi.Abi,
  type: Type,
): Extract<AbiEntry, { type: Type }>[] {
  return abi.filter(
    (entry): entry is Extract<AbiEntry, { type: Type }> => entry.type === type,
  );
}

/** `transfer(address,uint256)`. A fallback or receive function is `()`. */
export function signatureOf(entry: AbiEntry): string {
  if (entry.type === "constructor") return "constructor()";
  if (!("name" in entry)) return "()";
  return `${entry.name}(${entry.inputs.map(typeName).join(",")})`;
}

/** As a signature spells it, with tuples written out. */
export function typeName({ type, components }: Parameter): string {
  return components
    ? type.replace("tuple", () => `(${components.map(typeName).join(",")})`)
    : type;
}

/** For an array: what it holds, and its length if that is fixed. */
export function arrayOf(
  parameter: Parameter,
): { item: Parameter; length: number | undefined } | undefined {
  const match = /^(.*)\[(\d*)\]$/.exec(parameter.type);
  if (!match) return undefined;
  return {
    item: { ...parameter, name: "", type: match[1] },
    length: match[2] ? Number(match[2]) : undefined,
  };
}

/** Whether the encoding has an offset where the value would be. */
export function isDynamic(parameter: Parameter): boolean {
  const array = arrayOf(parameter);
  if (array) return array.length === undefined || isDynamic(array.item);
  return (
    parameter.components?.some(isDynamic) ??
    ["string", "bytes"].includes(parameter.type)
  );
}

/**
 * The same layout in terms that ox codes without loss: tuples are lists, text
 * is bytes (it need not be valid), and a function is its 24 bytes.
 */
export function forCoder({ type, components }: Parameter): Parameter {
  return {
    type: type.replace(/^string/, "bytes").replace(/^function/, "bytes24"),
    ...(components && { components: components.map(forCoder) }),
  };
}
