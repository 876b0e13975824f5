import type { Preimages } from "../../values/index.ts";
import { compile, CompileError, type Solc } from "../compile.ts";
import { nameOddCharacter } from "../odd-source.ts";
import type { Diagnostic, StandardOutput } from "../standard-json.ts";
import { twinPreimages } from "../state/index.ts";
import { checkOutput, SCOPE_OUTPUTS } from "./check-output.ts";
import {
  ImportError,
  withImports,
  type Imports,
  type WithImports,
} from "./imports.ts";
import { parseTestFile } from "./parse.ts";
import { sourcesFor, type SourceReading } from "./preamble.ts";
import { chooseReading } from "./reading.ts";
import {
  lastContract,
  runCalls,
  type CallOptions,
  type CallsRun,
} from "./run-calls.ts";
import { TestFileError } from "./scanner.ts";
import type { CallLine, Expectation, Skip, TestFile } from "./syntax.ts";
import type { Verdict } from "./verdict.ts";

export interface TestOptions extends CallOptions {
  /** To look at the state: deploy even with no calls, get all outputs, and pass over checks that we do not run. */
  inspect?: boolean;
  /** Without this, a file can import only its own sources. */
  imports?: Imports;
}

/** A remark on the file as a whole, at a place in it if there is one. */
export interface Remark {
  message: string;
  /** The path of an imported file, if the place is in one. */
  file?: string;
  line?: number;
  column?: number;
}

export interface TestRun {
  /** `invalid` is for a file that does not parse or compile. */
  status: "passed" | "failed" | "skipped" | "invalid";
  /** Why it is invalid or skipped. */
  remarks: Remark[];
  /** One for each expectation, in the file's order. */
  verdicts: Verdict[];
  /** Which text was compiled for `output`, and so what offsets and AST ids count. */
  reading?: SourceReading;
  /** The same in words, unless the file passes as written or fares alike under both. */
  readingNote?: string;
  output?: StandardOutput;
  calls?: CallsRun;
}

const CALL_OUTPUTS = [
  "abi",
  "evm.bytecode.object",
  "evm.bytecode.linkReferences",
  "evm.methodIdentifiers",
  // To tell which contract raised an error.
  "evm.deployedBytecode.object",
  "evm.deployedBytecode.linkReferences",
  "evm.deployedBytecode.immutableReferences",
];

/** Steps that are not recorded cost no memory, so there can be more of them. */
const UNTRACED_STEPS = 5_000_000;

/** Parses, compiles and runs a test file. Whatever is wrong with it is in the result. */
export async function runTestFile(
  solc: Solc,
  text: string,
  options: TestOptions = {},
): Promise<TestRun> {
  let whole: WithImports | undefined;
  try {
    whole = await withImports(solc, parseTestFile(text), options.imports);
    // A test may expect to run out of gas, so gas alone ends a call that is not recorded.
    const limits = {
      ...(!options.trace && { steps: Infinity }),
      ...options.limits,
    };
    return await runParsed(whole.solc, whole.file, {
      ...options,
      limits,
      libraries: whole.file.libraries,
    });
  } catch (error) {
    if (error instanceof CompileError)
      return invalid(error.diagnostics.map((each) => placeIn(whole!, each)));
    if (error instanceof ImportError)
      return invalid([{ message: error.message, ...error.place }]);
    if (!(error instanceof TestFileError)) throw error;
    const { message, line, column } = error;
    return invalid([{ message, line, column }]);
  }
}

async function runParsed(
  solc: Solc,
  file: TestFile,
  options: TestOptions,
): Promise<TestRun> {
  const { sources, expectations } = file;
  const skips = file.skips.filter(
    ({ harmless }) => !(options.inspect && harmless),
  );
  if (skips.length > 0) return skipped(expectations, skips);
  const outputs = options.inspect ? undefined : outputsFor(expectations);
  const { reading, output, note } = await chooseReading(expectations, (each) =>
    compile(solc, sourcesFor(each, sources), { ...file.options, outputs }),
  );
  const paths = Object.keys(sources).sort(byLine(file));
  const run = await checkExpectations(output, paths, expectations, options);
  if (options.inspect && run.calls)
    run.calls.unfolded = await hashedWithoutOptimizer(
      solc,
      file,
      run.calls,
      options,
    );
  return { ...run, reading, readingNote: note };
}

/** For optimized code: more candidates for its mappings' keys. */
export async function hashedWithoutOptimizer(
  solc: Solc,
  { sources, options: settings }: Pick<TestFile, "sources" | "options">,
  { contract, verdicts }: CallsRun,
  options: TestOptions,
): Promise<Preimages | undefined> {
  if (!settings.optimizer?.enabled && !settings.optimizer?.yul) return;
  const calls = verdicts.map(({ expectation }) => expectation as CallLine);
  return twinPreimages(async (optimizer) => {
    const plain = { ...settings, optimizer, outputs: CALL_OUTPUTS };
    const output = await compile(solc, sources, plain);
    const run = await runCalls(output, contract, calls, {
      ...options,
      trace: false,
      onActivity: (activity) =>
        options.onActivity?.({
          ...activity,
          doing: `${activity.doing} again without the optimizer, to find mapping keys`,
        }),
    });
    return run.chain.preimages;
  });
}

/** Checks expectations of both kinds against what was compiled from these sources. */
export async function checkExpectations(
  output: StandardOutput,
  paths: string[],
  expectations: Expectation[],
  options: TestOptions = {},
): Promise<TestRun> {
  const callLines = expectations.filter(
    (each): each is CallLine => each.kind === "call",
  );
  let calls: CallsRun | undefined;
  if (callLines.length > 0 || options.inspect) {
    const contract = lastContract(output, paths);
    if (!contract)
      return invalid([{ message: "there is no contract to deploy" }]);
    const limits = {
      ...(!options.trace && { steps: UNTRACED_STEPS }),
      ...options.limits,
    };
    calls = await runCalls(output, contract, callLines, { ...options, limits });
  }
  const verdicts = expectations
    .flatMap((each) =>
      each.kind === "output" ? checkOutput(each, output) : [],
    )
    .concat(calls?.verdicts ?? [])
    .sort((a, b) => a.expectation.line - b.expectation.line);
  if (verdicts.length === 0 && !options.inspect) {
    const message =
      'it compiles, but nothing was checked: it has no expectations after a "// ----" line';
    return { status: "skipped", remarks: [{ message }], verdicts, output };
  }
  const passed = verdicts.every(({ status }) => status === "passed");
  return {
    status: passed ? "passed" : "failed",
    remarks: [],
    verdicts,
    output,
    calls,
  };
}

/** Only what the expectations read, since programs take long to produce. */
function outputsFor(expectations: Expectation[]): string[] {
  const outputs = expectations.flatMap((each) =>
    each.kind === "call" ? CALL_OUTPUTS : SCOPE_OUTPUTS[each.scope.output],
  );
  return [...new Set(outputs)];
}

/** An object would put a source that is named `1` first. */
function byLine({ sourceLines }: TestFile): (a: string, b: string) => number {
  return (a, b) => sourceLines[a] - sourceLines[b];
}

function skipped(expectations: Expectation[], skips: Skip[]): TestRun {
  const [{ line, reason }] = skips;
  return {
    status: "skipped",
    remarks: [{ line, message: reason }],
    verdicts: expectations.map((expectation) => ({
      expectation,
      status: "skipped",
      note: reason,
    })),
  };
}

function invalid(remarks: Remark[]): TestRun {
  return { status: "invalid", remarks, verdicts: [] };
}

/** solc counts bytes in one source; the reader needs a line of the whole file. */
function placeIn({ file, imported }: WithImports, error: Diagnostic): Remark {
  // `compile` has done this for the sources that it was given.
  const diagnostic = nameOddCharacter(
    error,
    (path) => imported.get(path)?.text,
  );
  const message = `${diagnostic.type ?? "Error"}: ${diagnostic.message}`;
  const { file: path = "", start = -1 } = diagnostic.sourceLocation ?? {};
  const other = imported.get(path);
  const remark = { message, ...(other && { file: other.path }) };
  if (start < 0 || !(other || path in file.sources)) return remark;
  const bytes = new TextEncoder().encode(other?.text ?? file.sources[path]);
  const lines = new TextDecoder().decode(bytes.subarray(0, start)).split("\n");
  const line = (other ? 1 : file.sourceLines[path]) + lines.length - 1;
  return { ...remark, line, column: lines.at(-1)!.length + 1 };
}
