import type { Resources } from "../../format/index.ts";
import { declarationsOf } from "../info/ast.ts";
import { structKey } from "../names.ts";
import type { AstNode, StandardOutput } from "../standard-json.ts";
import { addType } from "./ast-types.ts";
import { namespaceId } from "./namespaces.ts";
import { addTemplate } from "./templates.ts";

type Tables = Pick<Resources, "types" | "pointers">;

const known = new WeakMap<StandardOutput, Tables>();

/**
 * solc's types and templates, with those that namespaces and immutables need.
 * solc may leave these out, since they are in no storage layout.
 */
export function stateResources(output: StandardOutput): Tables {
  if (known.has(output)) return known.get(output)!;
  const types = { ...output.ethdebug?.resources?.types };
  const pointers = { ...output.ethdebug?.resources?.pointers };
  const declarations = declarationsOf(output);
  for (const node of declarations.values()) {
    if (node.mutability === "immutable")
      addType(node.typeName as AstNode, types, declarations);
    if (namespaceId(node) === undefined) continue;
    const typeDescriptions = { typeIdentifier: structKey(node.name!, node.id) };
    const use = { ...node, referencedDeclaration: node.id, typeDescriptions };
    addTemplate(addType(use, types, declarations), types, pointers);
  }
  known.set(output, { types, pointers });
  return known.get(output)!;
}
