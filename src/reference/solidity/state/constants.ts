import { decodeWord } from "../../values/fixed-width.ts";
import { typeName, type ValueNode } from "../../values/index.ts";
import { decodeText } from "../../values/text.ts";
import { resolve } from "../../values/types.ts";
import type { AstNode } from "../standard-json.ts";
import { addType, type Declarations } from "./ast-types.ts";
import { constantBytes, MAX_CONSTANT_BYTES } from "./constant-value.ts";
import type { Contract } from "./contracts.ts";
import type { Types } from "./layout.ts";

/** The constants that some contracts declare or inherit. They are kept nowhere, so they have no pointer. */
export function constantsOf(
  contracts: Contract[],
  declarations: Declarations,
): ValueNode[] {
  const bases = contracts.flatMap(({ node }) =>
    (node.linearizedBaseContracts as number[]).toReversed(),
  );
  const all = [...new Set(bases)].flatMap((id) =>
    declarations.get(id)!.nodes!.filter(({ constant }) => constant),
  );
  const left = { bytes: MAX_CONSTANT_BYTES.together };
  return all.map((node) => {
    const shared = all.some((one) => one !== node && one.name === node.name);
    const home = declarations.get(node.scope as number)!.name;
    const label = shared ? `${home}.${node.name}` : node.name!;
    return { label, ...constantNode(node, declarations, left) };
  });
}

const PROBLEMS = {
  unknown:
    "unknown: solc does not give a constant's value, and we cannot work out this expression",
  "too long": "left out: it is past the limit on the size of constants",
};

function constantNode(
  node: AstNode,
  declarations: Declarations,
  left: { bytes: number },
): Omit<ValueNode, "label"> {
  const types: Types = {};
  const declared = addType(node.typeName as AstNode, types, declarations);
  const { type } = resolve(declared, types);
  const about = {
    id: `constant ${node.id}`,
    type,
    typeName: typeName(declared, types),
    regions: [],
  };
  const bytes = constantBytes(node, declarations);
  if (typeof bytes === "string") return { ...about, problem: PROBLEMS[bytes] };
  // There is always room for a word.
  if (bytes.length > Math.max(left.bytes, 32))
    return { ...about, problem: PROBLEMS["too long"] };
  left.bytes -= bytes.length;
  return type.kind === "string"
    ? { ...about, ...decodeText(bytes) }
    : { ...about, ...decodeWord(type, bytes) };
}
