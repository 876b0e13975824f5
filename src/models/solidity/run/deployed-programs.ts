import {
  programFinder,
  type Bytecode,
  type StandardOutput,
} from "../../../reference/solidity/index.ts";
import { matches } from "../../../reference/solidity/info/match-code.ts";

/**
 * A contract that only adds a constructor to its base, as a proxy often does,
 * has the same runtime code as that base. Where the code alone does not decide,
 * this picks among the deployed contract and those that it can create.
 */
export function deployedProgramFinder(
  { sources = {} }: StandardOutput,
  bytecodes: Bytecode[],
  creationCode: Uint8Array = new Uint8Array(),
): ReturnType<typeof programFinder> {
  const definitions = Object.values(sources).flatMap(({ ast }) => ast.nodes!);
  const idOf = ({ path, name }: Bytecode): number =>
    sources[path].ast.nodes!.find((node) => node.name === name)!.id;
  const ids = new Set(
    bytecodes
      .filter(({ program }) => program.environment === "create")
      .filter((each) => matches(each, { kind: "create", code: creationCode }))
      .map(idOf),
  );
  for (const id of ids) {
    const { contractDependencies } = definitions.find((one) => one.id === id)!;
    for (const created of contractDependencies as number[]) ids.add(created);
  }
  const amongAll = programFinder(bytecodes);
  const amongDeployed = programFinder(
    bytecodes.filter((each) => ids.has(idOf(each))),
  );
  return (frame) => amongAll(frame) ?? amongDeployed(frame);
}
