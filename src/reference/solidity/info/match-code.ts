import { hexToBytes } from "@noble/hashes/utils.js";

import type { Program } from "../../format/index.ts";
import type { Frame } from "../../programs/index.ts";
import type { BytecodeOutput, CodeSpan } from "../standard-json.ts";

/** The bytecode of a program, which an `info` does not hold. */
export interface Bytecode {
  /** The contract's source and name. */
  path: string;
  name: string;
  program: Program;
  code: Uint8Array;
  /** The bytes that are filled in after compiling: immutables and libraries' addresses. */
  holes: CodeSpan[];
}

type Known = Pick<Bytecode, "program" | "code" | "holes">;

export function codeOf(
  output: BytecodeOutput,
): Pick<Bytecode, "code" | "holes"> {
  const links = Object.values(output.linkReferences).flatMap(
    Object.values<CodeSpan[]>,
  );
  return {
    code: hexToBytes(output.object.replace(/__\$\w{34}\$__/g, "0".repeat(40))),
    holes: [
      ...links,
      ...Object.values(output.immutableReferences ?? {}),
    ].flat(),
  };
}

/**
 * Finds the program of a frame by its code, so it does not matter who deployed
 * that. Undefined for foreign code, and where two contracts have the same code.
 */
export function programFinder(
  bytecodes: readonly Known[],
): (frame: Pick<Frame, "kind" | "code">) => Program | undefined {
  // A loop may call one contract thousands of times.
  const known = {
    create: new WeakMap<Uint8Array, Known[]>(),
    call: new WeakMap<Uint8Array, Known[]>(),
  };
  return ({ kind, code }) => {
    const environment = kind === "create" ? "create" : "call";
    const found =
      known[environment].get(code) ??
      bytecodes.filter(
        (one) =>
          one.program.environment === environment &&
          matches(one, { kind, code }),
      );
    known[environment].set(code, found);
    return found.length === 1 ? found[0].program : undefined;
  };
}

/** Whether a frame runs this bytecode. */
export function matches(
  { code, holes }: Pick<Bytecode, "code" | "holes">,
  { kind, code: running }: Pick<Frame, "kind" | "code">,
): boolean {
  if (code.length === 0) return false;
  // A constructor's arguments follow the creation code.
  const extra = running.length - code.length;
  if (kind === "create" ? extra < 0 : extra !== 0) return false;
  const inHole = (offset: number) =>
    holes.some(
      ({ start, length }) => start <= offset && offset < start + length,
    );
  return code.every(
    (byte, offset) => byte === running[offset] || inHole(offset),
  );
}
