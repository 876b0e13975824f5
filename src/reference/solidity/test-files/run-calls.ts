import { hexToBytes } from "@ethereumjs/util";
import { closest } from "fastest-levenshtein";
import type { Preimages } from "../../values/index.ts";
import { decodeRevert } from "../abi/decode.ts";
import { Chain, type ChainOptions, type Transaction } from "../evm/index.ts";
import type { ContractOutput, StandardOutput } from "../standard-json.ts";
import { checkCall, transactionOf } from "./check-call.ts";
import { CONSTRUCTOR, type Call } from "./syntax.ts";
import type { Sent, Verdict } from "./verdict.ts";

export interface ContractName {
  source: string;
  name: string;
}

export interface CallOptions extends ChainOptions {
  /** Whether each receipt has a trace. */
  trace?: boolean;
  /** Told before each call how many are done. */
  onProgress?: (done: number, total: number) => void;
}

export interface CallsRun {
  chain: Chain;
  contract: ContractName;
  /** Undefined if it could not even be sent. */
  deployment: Sent | undefined;
  /** Why there is no contract to call. */
  problem: string | undefined;
  verdicts: Verdict[];
  /** For optimized code: what the same calls hash without the optimizer, if they run alike. */
  unfolded?: Preimages;
}

/** The last contract that has code, given the sources' paths in order. */
export function lastContract(
  output: StandardOutput,
  paths: string[],
): ContractName | undefined {
  return paths
    .flatMap((source) =>
      (output.sources?.[source]?.ast.nodes ?? [])
        .filter(({ nodeType }) => nodeType === "ContractDefinition")
        .map(({ name }) => ({ source, name: name! })),
    )
    .findLast(
      ({ source, name }) =>
        output.contracts?.[source][name].evm?.bytecode?.object,
    );
}

/** Deploys a contract on a new chain, and runs the calls in order. */
export async function runCalls(
  output: StandardOutput,
  contract: ContractName,
  calls: Call[],
  options: CallOptions = {},
): Promise<CallsRun> {
  const chain = await Chain.create(options);
  const compiled = output.contracts![contract.source][contract.name];
  // The contract's own entries come first. An error can be any contract's.
  const errors = Object.values(output.contracts!)
    .flatMap((contracts) => Object.values(contracts))
    .flatMap(({ abi }) => abi.filter(({ type }) => type === "error"));
  const abi = [...compiled.abi, ...errors];
  const send = (transaction: Transaction): Promise<Sent | string> =>
    trySend(chain, { ...transaction, trace: options.trace });

  const constructor = calls[0]?.subject === CONSTRUCTOR ? calls[0] : undefined;
  const creation = creationOf(compiled, constructor);
  const deployed =
    typeof creation === "string" ? creation : await send(creation);
  const reason = whyNotDeployed(deployed, { ...compiled, abi }, constructor);
  const problem = reason && `${contract.name} was not deployed: ${reason}`;
  const deployment = typeof deployed === "string" ? undefined : deployed;

  const judge = async (call: Call): Promise<Verdict> => {
    const sent =
      call === constructor
        ? deployed
        : (problem ??
          (await send(transactionOf(call, deployment!.receipt.address))));
    return typeof sent === "string"
      ? { expectation: call, status: "failed", note: sent }
      : noteUnknownFunction(checkCall(call, sent, abi), compiled, contract);
  };
  const verdicts: Verdict[] = [];
  for (const call of calls) {
    options.onProgress?.(verdicts.length, calls.length);
    verdicts.push(await judge(call));
  }
  return { chain, contract, deployment, problem, verdicts };
}

// Where these give a string, it says why there is no transaction.

function creationOf(
  { evm: { bytecode } }: ContractOutput,
  constructor: Call | undefined,
): Transaction | string {
  if (bytecode.object.includes("_"))
    return "it calls a library's public functions, and libraries are not linked";
  const words = constructor?.arguments.slice(2) ?? "";
  const data = hexToBytes(`0x${bytecode.object}${words}`);
  return { data, value: constructor?.value };
}

async function trySend(
  chain: Chain,
  transaction: Transaction,
): Promise<Sent | string> {
  try {
    return { transaction, receipt: await chain.send(transaction) };
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
}

function whyNotDeployed(
  deployed: Sent | string,
  { abi }: ContractOutput,
  constructor: Call | undefined,
): string | undefined {
  if (typeof deployed === "string") return deployed;
  const { failure, returndata } = deployed.receipt;
  if (failure !== "revert") return failure;
  const takesArguments = abi.some(
    (entry) => entry.type === "constructor" && entry.inputs.length > 0,
  );
  return takesArguments && !constructor
    ? 'its constructor takes arguments: give them in a first line, "constructor(): 1, 2"'
    : `its constructor reverted: ${decodeRevert(abi, returndata).text}`;
}

/** Such a call may be meant for the fallback. If it is a slip, its outcome must not become the answer. */
function noteUnknownFunction(
  verdict: Verdict,
  { evm }: ContractOutput,
  { name }: ContractName,
): Verdict {
  const { subject } = verdict.expectation;
  const known = Object.keys(evm.methodIdentifiers);
  if ([CONSTRUCTOR, "()", ...known].includes(subject)) return verdict;
  const hint =
    known.length > 0 ? `; the nearest is ${closest(subject, known)}` : "";
  const note = `${name} has no function ${subject}${hint}`;
  return { ...verdict, note, answer: undefined };
}
