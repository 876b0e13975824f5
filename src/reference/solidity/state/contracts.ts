import type { Frame } from "../../programs/index.ts";
import { codeOf, programFinder } from "../info/match-code.ts";
import type {
  AstNode,
  ContractName,
  ContractOutput,
  StandardOutput,
} from "../standard-json.ts";

/** A contract that has code, with its outputs and its node in the AST. */
export interface Contract extends ContractName {
  compiled: ContractOutput;
  node: AstNode;
}

export type Code = Pick<Frame, "kind" | "code">;

export function contractsOf(output: StandardOutput): Contract[] {
  return Object.entries(output.sources ?? {}).flatMap(([source, { ast }]) =>
    (ast.nodes ?? []).flatMap((node) => {
      const name = node.name!;
      const compiled =
        node.nodeType === "ContractDefinition" &&
        output.contracts?.[source]?.[name];
      return compiled && compiled.evm.bytecode.ethdebug
        ? [{ source, name, compiled, node }]
        : [];
    }),
  );
}

/**
 * Finds the contract that some code was compiled from. Several can have the
 * same code, and then any will do only if they have the same variables.
 */
export function contractFinder(
  contracts: Contract[],
): (code: Code) => Contract | undefined {
  const finders = contracts.map(({ compiled: { evm } }) =>
    programFinder(
      [evm.bytecode, evm.deployedBytecode].map((emitted) => ({
        program: emitted.ethdebug!,
        ...codeOf(emitted),
      })),
    ),
  );
  return (code) => {
    const found = contracts.filter((_, index) => finders[index](code));
    const layouts = found.map(({ compiled }) =>
      compiled.storageLayout.storage.map(({ astId }) => astId).join(),
    );
    return new Set(layouts).size === 1 ? found[0] : undefined;
  };
}
