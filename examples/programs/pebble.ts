import { readFileSync } from "node:fs";
import type { ExampleProgram } from "../../src/models/program/prepared.ts";
import { Data } from "../../src/reference/pointers/index.ts";
import { compile } from "../pebble/compile.ts";

const SOURCE = "examples/pebble/Till.pebble";

/** The output of the guides' own compiler, called as `main(120, 2)`. */
export function prepare(): ExampleProgram {
  const { info, creation, runtime } = compile(
    "Till.pebble",
    readFileSync(SOURCE, "utf8"),
  );
  const words = [120n, 2n].map((word) => Data.fromUint(word).resizeTo(32));
  return {
    info,
    bytecodes: [creation, runtime].map((code) => ({
      code: Data.fromBytes(code).toHex(),
    })),
    calldata: [
      Data.zero()
        .concat(...words)
        .toHex(),
    ],
    moments: {
      return: ({ spans }) => spans[0]?.line === 20,
      let: ({ spans }) => spans[0]?.line === 19,
    },
  };
}
