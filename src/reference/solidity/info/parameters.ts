import type { Pointer, Program, Type } from "../../format/index.ts";
import type { AstNode } from "../standard-json.ts";
import { rangeOf } from "./ast.ts";
import {
  passedPointer,
  wordsOf,
  type Passed,
  type Tables,
} from "./parameter-pointers.ts";

/** A function's parameters, or its return variables. */
export class ParameterList {
  /** The stack words of the whole list. NaN if one of its types is unknown. */
  readonly words: number;
  private readonly nodes: AstNode[];
  private readonly passed: (Passed | undefined)[];

  constructor(
    definition: AstNode,
    field: "parameters" | "returnParameters",
    private readonly tables: Tables,
  ) {
    this.nodes = (definition[field] as AstNode).parameters as AstNode[];
    const unnamed = field === "parameters" ? "argument" : "result";
    this.passed = typeKeys(this.nodes, tables).map((id, index) => {
      const { name, storageLocation } = this.nodes[index];
      if (id === undefined) return undefined;
      const location = LOCATIONS.find((one) => one === storageLocation);
      return { name: name || `${unnamed}-${index}`, id, location };
    });
    this.words = this.passed.reduce(
      (sum, passed) => sum + (passed ? wordsOf(passed, tables) : NaN),
      0,
    );
  }

  /** Undefined if one of its types is unknown. */
  get tuple(): Type.Of<"tuple"> | undefined {
    if (Number.isNaN(this.words)) return undefined;
    const contains = this.nodes.map(({ name }, index) => ({
      ...(name && { name }),
      type: { id: this.passed[index]!.id },
    }));
    return { kind: "tuple", contains };
  }

  /** `slotOf` gives the stack slot of the list's nth word. Without it, none has a pointer. */
  variables(
    slotOf?: (word: number) => number,
    trusts: (passed: Passed) => boolean = () => true,
  ): Program.Variable[] {
    let word = 0;
    const pointerOf = (passed: Passed): Pointer | undefined => {
      const length = wordsOf(passed, this.tables);
      const slots = Array.from({ length }, () => slotOf!(word++));
      if (!trusts(passed)) return undefined;
      return passedPointer(passed, slots, this.tables);
    };
    return this.nodes.map((node, index) => {
      const passed = this.passed[index];
      const pointer = slotOf && passed && pointerOf(passed);
      return {
        ...(node.name && { identifier: node.name }),
        declaration: rangeOf(node),
        ...(passed && { type: { id: passed.id } }),
        ...(pointer && { pointer }),
      };
    });
  }
}

const LOCATIONS = ["memory", "calldata", "storage"] as const;

/**
 * The AST's type ids name a data location, and the resources' keys do not.
 * Where solc lists a tuple of the AST's ids, its members give the keys.
 */
function typeKeys(nodes: AstNode[], { types }: Tables): (string | undefined)[] {
  const ids = nodes.map((node) => node.typeDescriptions?.typeIdentifier ?? "");
  const tuple: Type | undefined = types[`t_tuple$_${ids.join("_$_")}_$`];
  return ids.map((id, index) => {
    const member = tuple?.kind === "tuple" && tuple.contains[index]?.type;
    return [
      member && "id" in member ? String(member.id) : id,
      id.replace(/_(memory|calldata|storage)(_ptr)?(?=_\$|$)/g, "_storage"),
    ].find((key) => Object.hasOwn(types, key));
  });
}
