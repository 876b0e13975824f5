// The inputs that the checker's page offers. The first is not typed: solc emits it.
import { readFileSync } from "node:fs";
import { nodeSolc } from "../../cli/solc.ts";
import { compile } from "../../reference/solidity/compile.ts";

const FOLDER = "examples/checker";

export async function checkerSamples(): Promise<object[]> {
  const read = (name: string): string =>
    readFileSync(`${FOLDER}/${name}`, "utf8");
  const output = await compile(
    nodeSolc,
    { "Tally.sol": read("Tally.sol") },
    {
      optimizer: { enabled: true },
      outputs: [
        "ethdebug.resources",
        "ethdebug.compilation",
        "evm.deployedBytecode.ethdebug",
        "evm.deployedBytecode.object",
      ],
    },
  );
  return [
    { title: "solc's output", text: JSON.stringify(output, null, 2) },
    { title: "A faulty pointer", text: read("pointer.yaml") },
    { title: "A faulty info", text: read("info.yaml") },
    { title: "The old spelling", text: read("old.yaml") },
  ];
}
