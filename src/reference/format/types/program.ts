import type { Stamp, Value } from "./data.ts";
import type { Materials } from "./materials.ts";
import type { Pointer } from "./pointer.ts";
import type { Type } from "./type.ts";

/** One bytecode, instruction by instruction. */
export interface Program {
  ethdebug?: Stamp;
  compilation?: Materials.Reference;
  contract: { name?: string; definition: Materials.SourceRange };
  environment: "call" | "create";
  /** What holds before the first instruction has run. */
  context?: Program.Context;
  instructions: Program.Instruction[];
}

export namespace Program {
  export interface Instruction {
    offset: Value;
    operation?: { mnemonic: string; arguments?: Value[] };
    /** What holds after this instruction has run. */
    context?: Context;
  }

  /** Any mix of facts about one moment of execution. */
  export interface Context {
    code?: Materials.SourceRange;
    variables?: Variable[];
    remark?: string;
    name?: string;
    frame?: string;
    gather?: Context[];
    pick?: Context[];
    transform?: string[];
    invoke?: Invoke;
    return?: Return;
    revert?: Revert;
  }

  /** Says which function a fact is about. */
  export interface FunctionIdentity {
    identifier?: string;
    declaration?: Materials.SourceRange;
    type?: Type.Specifier;
  }

  export interface Variable {
    identifier?: string;
    declaration?: Materials.SourceRange;
    type?: Type.Specifier;
    pointer?: Pointer;
  }

  export interface Operand {
    pointer: Pointer;
  }

  export type Invoke = FunctionIdentity & { activation?: string } & (
      | { jump: true; target?: Operand; arguments?: Operand }
      | {
          message: true;
          target: Operand;
          gas?: Operand;
          value?: Operand;
          input?: Operand;
          delegate?: true;
          static?: true;
        }
      | { create: true; value?: Operand; salt?: Operand; input?: Operand }
    );

  export interface Return extends FunctionIdentity {
    activation?: string;
    data?: Operand;
    success?: Operand;
  }

  export interface Revert extends FunctionIdentity {
    activation?: string;
    reason?: Operand;
    panic?: number;
  }
}
