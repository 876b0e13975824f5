import { Address, Value, type Abi } from "ox";
import { figure } from "../../../reference/format/wording.ts";
import {
  decodeCall,
  decodeResults,
} from "../../../reference/solidity/abi/decode.ts";
import { forwardedFunctions } from "../../../reference/solidity/abi/forwarded.ts";
import {
  wholeAbi,
  type Raised,
} from "../../../reference/solidity/abi/raised.ts";
import type { StandardOutput } from "../../../reference/solidity/index.ts";
import {
  spellCall,
  type CallsRun,
  type Sent,
  type Skip,
  type Verdict,
} from "../../../reference/solidity/test-files/index.ts";
import type { Contract, Effects, RunRow } from "./report.ts";

/** A loop can emit thousands of events, and a call can return megabytes. */
const MAX_EVENTS = 20;
const MAX_TEXT = 2000;

/** Every transaction that was sent, in order. */
export function sentIn({ deployment, verdicts }: CallsRun): Sent[] {
  const all = [deployment, ...verdicts.map(({ sent }) => sent)];
  return [...new Set(all)].filter((sent) => sent !== undefined);
}

export function contractOf(
  output: StandardOutput,
  { contract: { source, name }, problem }: CallsRun,
): Contract {
  const { abi } = output.contracts![source][name];
  const forwarded = forwardedFunctions(abi, wholeAbi(output));
  return { name, abi, forwarded, deployed: problem === undefined };
}

export function rowsOf(
  output: StandardOutput,
  verdicts: Verdict[],
  calls: CallsRun | undefined,
  raised: Raised,
): RunRow[] {
  if (!calls) return verdicts.map(lineRow);
  const { contract, deployment, problem } = calls;
  const { abi: own, forwarded } = contractOf(output, calls);
  const abi = [...own, ...forwarded];
  const indexes = new Map(sentIn(calls).map((sent, index) => [sent, index]));
  const deploy = `Deploy ${contract.name}`;
  const told = (
    sent: Sent,
    verdict?: Verdict,
  ): Pick<RunRow, "title" | "transaction"> => ({
    title: sent === deployment ? deploy : titleOf(sent, verdict!, abi),
    transaction: { index: indexes.get(sent)!, ...effectsOf(sent, abi, raised) },
  });
  const rows = verdicts.map((verdict) => ({
    ...lineRow(verdict),
    ...(verdict.sent && told(verdict.sent, verdict)),
  }));
  const libraries = calls.libraries.map(({ name, receipt }) => ({
    title: `Deploy library ${name} at ${Address.checksum(receipt.address)}`,
  }));
  if (rows.some(({ transaction }) => transaction?.index === 0))
    return [...libraries, ...rows];
  const first = deployment ? told(deployment) : { title: deploy };
  const note = problem?.replace(
    "give them in",
    "give them in the form below, or in",
  );
  return [...libraries, { ...first, note }, ...rows];
}

export function skipRow({ line, reason }: Skip): RunRow {
  return { title: "Not run", line, status: "skipped", note: reason };
}

function lineRow({ sent, ...verdict }: Verdict): RunRow {
  const { expectation, status, expected, obtained } = verdict;
  // These notes say what the transaction's outcome says already.
  const repeats =
    verdict.note === sent?.receipt.failure ||
    /^(reverted:|failed:|returned \()/.test(verdict.note ?? "");
  const notes = [!repeats && verdict.note, verdict.misfit].filter(Boolean);
  return {
    title: expectation.subject,
    line: expectation.line,
    status,
    note: notes.join("; ") || undefined,
    verdict: {
      ...verdict,
      expected: expected && cut(expected),
      obtained: obtained && cut(obtained),
    },
  };
}

function titleOf(
  { transaction }: Sent,
  { expectation, misfit }: Verdict,
  abi: Abi.Abi,
): string {
  const { name, text } = decodeCall(abi, transaction.data!);
  const decoded = name ? text : `calldata ${text}`;
  const call = cut(
    misfit && expectation.kind === "call"
      ? spellCall(expectation, abi)
      : decoded,
  );
  return transaction.value ? `${call} with ${amount(transaction.value)}` : call;
}

/** Nobody can count eighteen zeros. */
function amount(wei: bigint): string {
  return wei < 10n ** 12n ? `${wei} wei` : `${Value.formatEther(wei)} ether`;
}

function effectsOf(
  sent: Sent,
  abi: Abi.Abi,
  raised: Raised,
): Omit<Effects, "index"> {
  const { failure, stopped, logs, origins, gasUsed, steps } = sent.receipt;
  return {
    failed: failure !== undefined,
    outcome: cut(outcomeOf(sent, abi, raised)),
    events: logs
      .slice(0, MAX_EVENTS)
      .map((log, index) => cut(raised.event(log, origins.logs[index]))),
    moreEvents: Math.max(0, logs.length - MAX_EVENTS),
    gas: stopped ? undefined : Number(gasUsed),
    steps,
  };
}

function outcomeOf(
  { transaction, receipt }: Sent,
  abi: Abi.Abi,
  raised: Raised,
): string {
  const { failure, stopped, returndata, address, origins } = receipt;
  if (failure === "revert")
    return `reverted: ${raised.revert(returndata, origins.revert)}`;
  if (failure) return stopped ? failure : `failed: ${failure}`;
  if (transaction.to === undefined) return `at ${Address.checksum(address)}`;
  if (returndata.length === 0) return "";
  return `returned ${decodeResults(abi, transaction.data!, returndata).text}`;
}

function cut(text: string): string {
  return text.length > MAX_TEXT
    ? `${text.slice(0, MAX_TEXT)}… (${figure(text.length)} characters in all)`
    : text;
}
