import { concatBytes, hexToBytes } from "@ethereumjs/util";
import { closest } from "fastest-levenshtein";
import type { Abi } from "ox";
import type { Preimages } from "../../values/index.ts";
import { forwardedFunctions } from "../abi/forwarded.ts";
import { entriesOf, signatureOf } from "../abi/parameters.ts";
import { Raised, wholeAbi } from "../abi/raised.ts";
import { Chain, type ChainOptions, type Transaction } from "../evm/index.ts";
import type {
  ContractName,
  ContractOutput,
  StandardOutput,
} from "../standard-json.ts";
import type { Activity } from "./activity.ts";
import { checkCall, transactionOf } from "./check-call.ts";
import { checkEvents } from "./check-events.ts";
import { link, type Library } from "./link-libraries.ts";
import { explainMisfit } from "./misfits.ts";
import { CONSTRUCTOR, type CallLine, type LibraryLine } from "./syntax.ts";
import type { Sent, Verdict } from "./verdict.ts";

export interface CallOptions extends ChainOptions {
  /** Whether each receipt has a trace. */
  trace?: boolean;
  /** Deployed first, whether or not the contract needs them. */
  libraries?: LibraryLine[];
  /** Told before each call how many are done. */
  onProgress?: (done: number, total: number) => void;
  /** Told before each deployment and each call. */
  onActivity?: (activity: Activity) => void;
}

export interface CallsRun {
  chain: Chain;
  contract: ContractName;
  /** Those that it needs, which were deployed before it. */
  libraries: Library[];
  /** Undefined if it could not even be sent. */
  deployment: Sent | undefined;
  /** Why there is no contract to call. */
  problem: string | undefined;
  verdicts: Verdict[];
  /** For optimized code: what the same calls hash without the optimizer. */
  unfolded?: Preimages;
}

/** The last contract that has code, given the sources' paths in order. A library counts only if there is nothing else. */
export function lastContract(
  output: StandardOutput,
  paths: string[],
): ContractName | undefined {
  const withCode = paths.flatMap((source) =>
    (output.sources?.[source]?.ast.nodes ?? [])
      .filter(({ nodeType }) => nodeType === "ContractDefinition")
      .filter(
        ({ name }) => output.contracts?.[source][name!].evm?.bytecode?.object,
      )
      .map(({ name, contractKind }) => ({ source, name: name!, contractKind })),
  );
  const last =
    withCode.findLast(({ contractKind }) => contractKind !== "library") ??
    withCode.at(-1);
  return last && { source: last.source, name: last.name };
}

/** Deploys a contract on a new chain, and runs the calls in order. */
export async function runCalls(
  output: StandardOutput,
  contract: ContractName,
  calls: CallLine[],
  options: CallOptions = {},
): Promise<CallsRun> {
  const chain = await Chain.create(options);
  const compiled = output.contracts![contract.source][contract.name];
  // The contract's own entries come first. An error can be any contract's.
  const all = wholeAbi(output);
  const raised = new Raised(output);
  const forwarded = forwardedFunctions(compiled.abi, all);
  const abi = [...compiled.abi, ...forwarded, ...entriesOf(all, "error")];
  const send = (transaction: Transaction): Promise<Sent | string> =>
    trySend(chain, { ...transaction, trace: options.trace });

  const tell = (doing: string, line?: number): void =>
    options.onActivity?.({ doing, line, onChain: true });

  const constructor = calls[0]?.subject === CONSTRUCTOR ? calls[0] : undefined;
  tell(`deploying ${contract.name}`, constructor?.line);
  const { code, libraries } = await link(
    output,
    contract,
    chain,
    options.libraries,
  );
  const deployed = await send({
    data: concatBytes(code, hexToBytes(constructor?.arguments ?? "0x")),
    value: constructor?.value,
  });
  const reason = whyNotDeployed(deployed, compiled, constructor, raised);
  const deployment = typeof deployed === "string" ? undefined : deployed;
  const misfit =
    constructor &&
    deployment &&
    explainMisfit(constructor, deployment, abi, output);
  const problem =
    reason &&
    `${contract.name} was not deployed: ${reason}${misfit ? `; ${misfit}` : ""}`;

  const judge = async (call: CallLine): Promise<Verdict> => {
    const sent =
      call === constructor
        ? deployed
        : (problem ??
          (await send(transactionOf(call, deployment!.receipt.address))));
    if (typeof sent === "string")
      return { expectation: call, status: "failed", note: sent };
    const verdict = checkEvents(checkCall(call, sent, abi, raised), call, [
      ...compiled.abi,
      ...all,
    ]);
    return {
      ...noteUnknownFunction(verdict, compiled, forwarded, contract),
      misfit: explainMisfit(call, sent, abi, output),
    };
  };
  const verdicts: Verdict[] = [];
  for (const call of calls) {
    options.onProgress?.(verdicts.length, calls.length);
    tell(`calling ${call.subject}`, call.line);
    verdicts.push(await judge(call));
  }
  return { chain, contract, libraries, deployment, problem, verdicts };
}

/** A string says why there is no transaction. */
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
  constructor: CallLine | undefined,
  raised: Raised,
): string | undefined {
  if (typeof deployed === "string") return deployed;
  const { failure, returndata, origins } = deployed.receipt;
  if (failure !== "revert") return failure;
  const takesArguments = abi.some(
    (entry) => entry.type === "constructor" && entry.inputs.length > 0,
  );
  return takesArguments && !constructor
    ? 'its constructor takes arguments: give them in a first line, "constructor(): 1, 2"'
    : `its constructor reverted: ${raised.revert(returndata, origins.revert)}`;
}

/** Such a call may be meant for the fallback. If it is a slip, its outcome must not become the answer. */
function noteUnknownFunction(
  verdict: Verdict,
  { evm }: ContractOutput,
  forwarded: Abi.Abi,
  { name }: ContractName,
): Verdict {
  const { subject } = verdict.expectation;
  const known = [
    ...Object.keys(evm.methodIdentifiers),
    ...entriesOf(forwarded, "function").map(signatureOf),
  ];
  if ([CONSTRUCTOR, "()", ...known].includes(subject)) return verdict;
  const hint =
    known.length > 0 ? `; the nearest is ${closest(subject, known)}` : "";
  const note = `${name} has no function ${subject}${hint}`;
  return { ...verdict, note, answer: undefined };
}
