import { readFileSync } from "node:fs";
import { Replay } from "ethdebug-handbook/programs";
import {
  buildInfo,
  Chain,
  compile,
  programFinder,
} from "ethdebug-handbook/solidity";
import solc from "solc";

const source = readFileSync(new URL("Stairs.sol", import.meta.url), "utf8");
const output = await compile(
  async (input) => JSON.parse(solc.compile(JSON.stringify(input))),
  { "Stairs.sol": source },
);
const { info, bytecodes } = buildInfo(output);

const chain = await Chain.create();
const { trace } = await chain.send({ data: bytecodes[0].code, trace: true });

export const replay = new Replay(trace!, info, {
  programOf: programFinder(bytecodes),
});
