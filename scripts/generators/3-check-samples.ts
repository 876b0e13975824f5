// The inputs that the checker's page offers. The first is not typed: solc emits it.
import { readFileSync } from "node:fs";
import { nodeSolc } from "../../src/cli/solc.ts";
import { compile } from "../../src/reference/solidity/compile.ts";
import { generateOnce } from "../cached.ts";

const FOLDER = "scripts/samples";

export function generate(): Promise<void> {
  const inputs = [
    FOLDER,
    "scripts/generators/3-check-samples.ts",
    "src/reference/solidity/compile.ts",
  ];
  return generateOnce(
    "src/components/Checker/samples.generated.json",
    inputs,
    makeSamples,
  );
}

async function makeSamples(): Promise<string> {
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
  return JSON.stringify([
    { title: "solc's output", text: JSON.stringify(output, null, 2) },
    { title: "A faulty pointer", text: read("pointer.yaml") },
    { title: "A faulty info", text: read("info.yaml") },
    { title: "The old spelling", text: read("old.yaml") },
  ]);
}
