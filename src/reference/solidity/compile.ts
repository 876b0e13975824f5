import type {
  Diagnostic,
  StandardInput,
  StandardOutput,
} from "./standard-json.ts";

/** A compiler, passed in: the `solc` package under Node, web-solc in a page. */
export type Solc = (input: StandardInput) => Promise<StandardOutput>;

export class CompileError extends Error {
  override name = "CompileError";

  constructor(readonly diagnostics: Diagnostic[]) {
    super(
      diagnostics
        .map((error) => error.formattedMessage ?? error.message)
        .join("\n"),
    );
  }
}

/** `*` never selects the ethdebug outputs, so each is named. */
const OUTPUTS = [
  "ethdebug.resources",
  "ethdebug.compilation",
  "evm.bytecode.ethdebug",
  "evm.deployedBytecode.ethdebug",
  "evm.bytecode.object",
  "evm.deployedBytecode.object",
  "evm.methodIdentifiers",
  "storageLayout",
];

/** Compiles sources, given by path, with ethdebug output. Throws a `CompileError`. */
export async function compile(
  solc: Solc,
  sources: Record<string, string>,
): Promise<StandardOutput> {
  const output = await solc({
    language: "Solidity",
    sources: Object.fromEntries(
      Object.entries(sources).map(([path, content]) => [path, { content }]),
    ),
    settings: {
      viaIR: true,
      experimental: true,
      debug: { debugInfo: ["ethdebug", "ast-id", "location"] },
      outputSelection: { "*": { "*": OUTPUTS } },
    },
  });
  const errors =
    output.errors?.filter(({ severity }) => severity === "error") ?? [];
  if (errors.length > 0) throw new CompileError(errors);
  return output;
}
