import type { Type } from "ethdebug-handbook/format";
import type { Fn, PebbleType } from "../language/syntax.ts";

/**
 * The `types` table. A type is added when a reference to it is made, so no
 * reference can dangle.
 */
export class Types {
  readonly table: Record<string, Type> = {};

  of(type: PebbleType): Type.Reference {
    this.table[type.name] ??= this.describe(type);
    return { id: type.name };
  }

  private describe(type: PebbleType): Type {
    switch (type.kind) {
      case "bool":
        return { kind: "bool" };
      case "uint":
        return { kind: "uint", bits: 8 * type.bytes };
      case "array":
        return { kind: "array", contains: { type: this.of(type.item) } };
    }
  }

  ofFunction({ name, parameters, returns }: Fn): Type.Reference {
    const id = `fn ${name}`;
    const members = parameters.map(({ name, type }) => ({
      name,
      type: this.of(type),
    }));
    this.table[id] ??= {
      kind: "function",
      internal: true,
      contains: {
        parameters: { type: { kind: "tuple", contains: members } },
        ...(returns && { returns: { type: this.of(returns) } }),
      },
    };
    return { id };
  }
}
