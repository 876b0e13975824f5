import { counted, series } from "../format/wording.ts";
import { nameOddCharacter } from "./odd-source.ts";
import type {
  Diagnostic,
  StandardInput,
  StandardOutput,
} from "./standard-json.ts";

/** A compiler, passed in: the `solc` package under Node, web-solc in a page. */
export type Solc = (input: StandardInput) => Promise<StandardOutput>;

export class CompileError extends Error {
  override name = "CompileError";

  constructor(
    readonly diagnostics: Diagnostic[],
    options?: ErrorOptions,
  ) {
    super(
      diagnostics
        .map((error) => error.formattedMessage ?? error.message)
        .join("\n"),
      options,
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
  /** Each is `prefix=target` or `context:prefix=target`, as solc takes them. */
  remappings?: string[];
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
 * Compiles sources, given by path, with ethdebug output. Errors and crashes
 * are thrown as a `CompileError`; warnings stay in the output's `errors`.
 */
export async function compile(
  solc: Solc,
  sources: Record<string, string>,
  options: CompileOptions = {},
): Promise<StandardOutput> {
  const paths = Object.keys(sources);
  const output = await ask(solc, {
    language: "Solidity",
    sources: Object.fromEntries(
      Object.entries(sources).map(([path, content]) => [path, { content }]),
    ),
    settings: settingsFor(options),
  });
  const errors =
    output.errors?.filter(({ severity }) => severity === "error") ?? [];
  if (errors.length === 0) return output;
  throw new CompileError(
    errors.map((error) =>
      isCrash(error)
        ? crashOn(paths, error)
        : nameOddCharacter(error, (path) => sources[path]),
    ),
  );
}

/** A compiler that overflows its stack or its memory throws, and reports nothing. */
async function ask(solc: Solc, input: StandardInput): Promise<StandardOutput> {
  try {
    return await solc(input);
  } catch (cause) {
    const message = String((cause as Error | undefined)?.message ?? cause);
    const paths = Object.keys(input.sources);
    const crash = crashOn(paths, { severity: "error", message });
    throw new CompileError([crash], { cause });
  }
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
    remappings: options.remappings,
    metadata: options.metadata === false ? { appendCBOR: false } : undefined,
    outputSelection: { "*": { "": ["ast"], "*": options.outputs ?? OUTPUTS } },
  };
}

/** `Error` is web-solc's name for whatever the compiler threw. */
const CRASH_TYPES = ["InternalCompilerError", "Exception", "Error"];

/** A `YulException` may be either: "stack too deep" is a fault of the source, and has no C++ trace. */
function isCrash({ type = "", message }: Diagnostic): boolean {
  return CRASH_TYPES.includes(type) || /^Dynamic exception type/m.test(message);
}

/** One sentence in place of a trace, which is of use only to solc's authors. */
function crashOn(paths: string[], crash: Diagnostic): Diagnostic {
  const { severity, type, sourceLocation } = crash;
  const suspects = sourceLocation ? [sourceLocation.file] : paths;
  const message = `The compiler crashed on ${oneOf(suspects)}: ${reasonIn(crash.message)}.`;
  return { severity, type, sourceLocation, message };
}

/** A project may have hundreds of sources, and solc seldom says which it was on. */
function oneOf(paths: string[]): string {
  if (paths.length === 1) return paths[0] || "this source";
  const names = paths.map((path) => path || "the unnamed source");
  if (names.length <= 5) return series(names, "or");
  const others = counted(names.length - 3, "other source");
  return series([...names.slice(0, 3), `one of ${others}`], "or");
}

function reasonIn(trace: string): string {
  if (/call stack size|too much recursion/.test(trace))
    return "it ran out of stack, so split up long or deeply nested expressions";
  if (trace.includes("another CompilerStack"))
    return "an earlier crash has left it unusable, so load it again";
  const what = /^std::exception::what: (.*)/m.exec(trace)?.[1] ?? trace;
  return what.trim().split(/[.:]?(?:\n|$)|\. /)[0] || "it gave no reason";
}
