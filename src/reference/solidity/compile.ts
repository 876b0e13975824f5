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

export interface CompileOptions {
  /** Off by default. `yul` switches the Yul optimizer apart from the rest. */
  optimizer?: { enabled: boolean; runs?: number; yul?: boolean };
  /** The compiler's own default if omitted. */
  evmVersion?: string;
  revertStrings?: "default" | "strip" | "debug" | "verboseDebug";
  /** False leaves the CBOR trailer off the bytecode. */
  metadata?: boolean;
  /** Addresses to link, by source path and then library name. */
  libraries?: Record<string, Record<string, string>>;
  /** What to ask for in place of all outputs, which take longer. */
  outputs?: string[];
}

/** `*` never selects the ethdebug outputs, so each is named. */
const OUTPUTS = [
  "ethdebug.resources",
  "ethdebug.compilation",
  "abi",
  "storageLayout",
  "transientStorageLayout",
  "evm.methodIdentifiers",
  "evm.deployedBytecode.immutableReferences",
  ...["evm.bytecode", "evm.deployedBytecode"].flatMap((bytecode) => [
    `${bytecode}.ethdebug`,
    `${bytecode}.object`,
    `${bytecode}.sourceMap`,
    `${bytecode}.functionDebugData`,
    `${bytecode}.linkReferences`,
  ]),
];

/**
 * Compiles sources, given by path, with ethdebug output. Errors are thrown
 * as a `CompileError`; warnings stay in the output's `errors`.
 */
export async function compile(
  solc: Solc,
  sources: Record<string, string>,
  options: CompileOptions = {},
): Promise<StandardOutput> {
  const output = await solc({
    language: "Solidity",
    sources: Object.fromEntries(
      Object.entries(sources).map(([path, content]) => [path, { content }]),
    ),
    settings: settingsFor(options),
  });
  const errors =
    output.errors?.filter(({ severity }) => severity === "error") ?? [];
  if (errors.length > 0) throw new CompileError(errors);
  return output;
}

function settingsFor(options: CompileOptions): StandardInput["settings"] {
  const { optimizer, evmVersion, revertStrings, libraries } = options;
  return {
    viaIR: true,
    experimental: true,
    // With "ethdebug" in this list too, solc refuses to run the Yul optimizer.
    debug: { debugInfo: ["ast-id", "location"], revertStrings },
    optimizer: optimizer && {
      enabled: optimizer.enabled,
      runs: optimizer.runs,
      details: optimizer.yul === undefined ? undefined : { yul: optimizer.yul },
    },
    evmVersion,
    libraries,
    metadata: options.metadata === false ? { appendCBOR: false } : undefined,
    outputSelection: { "*": { "": ["ast"], "*": options.outputs ?? OUTPUTS } },
  };
}
