import type { Preimages } from "../../values/index.ts";
import { CompileError, type CompileOptions } from "../compile.ts";

type Optimizer = CompileOptions["optimizer"];

/** Some code is too deep for the stack without the Yul optimizer, which leaves keys to be hashed at run time. */
const TWINS: Optimizer[] = [undefined, { enabled: false, yul: true }];

/**
 * The optimizer hashes constant keys at compile time, but the same calls on
 * plain code show them. That run may go another way, so these are only candidates.
 */
export async function twinPreimages(
  compileAndRun: (optimizer: Optimizer) => Promise<Preimages | undefined>,
): Promise<Preimages | undefined> {
  for (const optimizer of TWINS) {
    try {
      return await compileAndRun(optimizer);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
    }
  }
}
