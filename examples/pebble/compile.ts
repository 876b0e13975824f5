import { hexToBytes } from "@noble/hashes/utils.js";
import type { Info } from "ethdebug-handbook/format";
import { hexOf } from "./code/assembler.ts";
import { creationCode, runtimeCode } from "./code/contract.ts";
import { layOut } from "./code/layout.ts";
import { compilationOf } from "./ethdebug/compilation.ts";
import { TEMPLATES } from "./ethdebug/pointers.ts";
import { programOf } from "./ethdebug/program.ts";
import { rangesIn } from "./ethdebug/ranges.ts";
import { Types } from "./ethdebug/types.ts";
import { parse } from "./language/parse.ts";

export interface Compiled {
  /** What to deploy. It ends with the runtime code. */
  creation: Uint8Array;
  runtime: Uint8Array;
  info: Info;
}

/** Compiles a Pebble file. Throws a `PebbleError`. */
export function compile(path: string, contents: string): Compiled {
  const contract = parse(contents);
  const storage = layOut(contract.storage);
  const runtime = runtimeCode(contract, storage);
  const creation = creationCode(contract, storage, runtime.size);

  const types = new Types();
  const unit = { contract, storage, types, rangeOf: rangesIn(contents) };
  const programs = [
    programOf("create", creation.instructions, unit),
    programOf("call", runtime.instructions, unit),
  ];
  return {
    creation: hexToBytes(
      hexOf([...creation.instructions, ...runtime.instructions]),
    ),
    runtime: hexToBytes(hexOf(runtime.instructions)),
    info: {
      ethdebug: { schema: "ethdebug/format/info", version: "0.1.0-draft.2" },
      compilation: compilationOf(path, contents),
      types: types.table,
      pointers: TEMPLATES,
      programs,
    },
  };
}
