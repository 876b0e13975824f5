import { Data } from "../../pointers/index.ts";
import { checksummed } from "../../values/fixed-width.ts";
import type { ValueNode } from "../../values/index.ts";
import { isLongLength } from "../names.ts";
import type { AstNode } from "../standard-json.ts";
import type { Declarations } from "./ast-types.ts";
import type { Contract } from "./contracts.ts";

/** What it takes to name the function behind a function value. */
export interface FunctionNames {
  /** The contract whose code made the value. */
  owner: Contract | undefined;
  declarations: Declarations;
  contractAt(address: string): Contract | undefined;
}

/** Adds to a decoded tree what only solc's conventions tell. */
export function asSolcMeans(node: ValueNode, names: FunctionNames): ValueNode {
  const { type, children, value, problem } = node;
  if (children)
    return { ...node, children: children.map((c) => asSolcMeans(c, names)) };
  const fault = encodingFault(node);
  if (fault) return { ...node, value: undefined, problem: fault };
  if (type?.kind !== "function" || typeof value !== "string" || problem)
    return node;
  if (BigInt(value) === 0n) return { ...node, value: "not set" };
  return type.external
    ? { ...node, value: externalName(value, names) }
    : { ...node, ...internalName(BigInt(value), names) };
}

/** solc's template reads either form at any length, but the code that solc generates does not. */
function encodingFault({ type, regions }: ValueNode): string | undefined {
  const isRun = type?.kind === "string" || type?.kind === "bytes";
  const data = regions.at(-1);
  if (!isRun || regions.length < 2 || data?.location !== "storage") return;
  const long = regions.some(({ name }) => isLongLength(name));
  const length = BigInt(data.length);
  if (long === length >= 32n) return;
  return `wrongly encoded: the slot gives the ${long ? "long" : "short"} form with a length of ${length}, which Solidity refuses to read (panic 0x22)`;
}

/** Via IR, an internal function is stored as a number that the contract's AST node explains. */
function internalName(
  number: bigint,
  { owner, declarations }: FunctionNames,
): Pick<ValueNode, "value" | "problem"> {
  const ids = (owner?.node.internalFunctionIDs ?? {}) as Record<string, number>;
  const astId = Object.keys(ids).find((id) => BigInt(ids[id]) === number);
  const target = declarations.get(Number(astId));
  return target
    ? { value: qualifiedName(target, owner!, declarations) }
    : {
        value: undefined,
        problem: `no internal function is known by the number ${number}`,
      };
}

/** A base's function may be overridden, so it goes by its contract's name too. */
function qualifiedName(
  { name, scope }: AstNode,
  owner: Contract,
  declarations: Declarations,
): string {
  const home = scope !== owner.node.id && declarations.get(scope as number);
  return home && home.name ? `${home.name}.${name}` : name!;
}

/** Selectors can collide, so only the contract at that address may name one. */
function externalName(hex: string, { contractAt }: FunctionNames): string {
  const [address, selector] = [hex.slice(0, 42), hex.slice(42)];
  const known = contractAt(address)?.compiled.evm.methodIdentifiers ?? {};
  const signature = Object.keys(known).find((key) => known[key] === selector);
  const name = signature ?? `unknown function 0x${selector}`;
  return `${name} at ${checksummed(Data.fromHex(address))}`;
}
