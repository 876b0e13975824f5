import type { Type } from "../../format/index.ts";
import { rangeOf } from "../info/ast.ts";
import type { AstNode } from "../standard-json.ts";
import type { Types } from "./layout.ts";

/** Declarations by AST id. */
export type Declarations = ReadonlyMap<number, AstNode>;

/** The key in the resources' `types` for a type as the source spells it. */
export function keyOfTypeName({ typeDescriptions }: AstNode): string {
  return typeDescriptions!.typeIdentifier!.replace(/_ptr$/, "");
}

/** Adds the type that a type name stands for, and those inside it, where `types` lacks them. */
export function addType(
  typeName: AstNode,
  types: Types,
  declarations: Declarations,
): { id: string } {
  const id = keyOfTypeName(typeName);
  if (!Object.hasOwn(types, id)) {
    // A struct may hold itself, so its key is taken before its members are read.
    types[id] = { kind: "bytes" };
    const wrap = (inner: unknown): Type.Wrapper => ({
      type: addType(inner as AstNode, types, declarations),
    });
    const declared = declarations.get(typeName.referencedDeclaration as number);
    types[id] = declared
      ? declaredType(declared, wrap)
      : builtInType(typeName, id, wrap);
  }
  return { id };
}

type Wrap = (typeName: unknown) => Type.Wrapper;

function declaredType(node: AstNode, wrap: Wrap): Type {
  const definition = { name: node.name!, location: rangeOf(node) };
  const members = node.members as AstNode[];
  switch (node.nodeType) {
    case "StructDefinition": {
      const contains = members.map(({ name, typeName }) => ({
        name,
        ...wrap(typeName),
      }));
      return { kind: "struct", definition, contains };
    }
    case "EnumDefinition":
      return { kind: "enum", definition, values: members.map((m) => m.name) };
    case "UserDefinedValueTypeDefinition":
      return { kind: "alias", definition, contains: wrap(node.underlyingType) };
    default:
      return { kind: "contract", definition };
  }
}

function builtInType(node: AstNode, id: string, wrap: Wrap): Type {
  switch (node.nodeType) {
    case "Mapping": {
      const contains = { key: wrap(node.keyType), value: wrap(node.valueType) };
      return { kind: "mapping", contains };
    }
    case "ArrayTypeName": {
      // The length may be any constant expression. The type's id has its value.
      const digits = /\$(\d+)_storage$/.exec(id)?.[1];
      const count = digits && { count: `0x${BigInt(digits).toString(16)}` };
      return { kind: "array", contains: wrap(node.baseType), ...count };
    }
    case "FunctionTypeName": {
      const { parameters } = node.parameterTypes as { parameters: AstNode[] };
      const contains = parameters.map(({ typeName }) => wrap(typeName));
      return {
        kind: "function",
        [node.visibility === "external" ? "external" : "internal"]: true,
        contains: { parameters: { type: { kind: "tuple", contains } } },
      } as Type;
    }
    default:
      return elementaryType(id);
  }
}

function elementaryType(id: string): Type {
  const [, kind, size, places] = /^t_([a-z]+)(\d*)x?(\d*)/.exec(id)!;
  if (kind === "address") return { kind, payable: id.endsWith("payable") };
  if (kind === "bytes" && size) return { kind, size: Number(size) };
  return {
    kind,
    ...(size && { bits: Number(size) }),
    ...(places && { places: Number(places) }),
  } as Type;
}
