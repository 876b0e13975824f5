import { bytesToHex, hexToBytes } from "@ethereumjs/util";
import { AbiError, AbiItem, Hash, Hex, type Abi } from "ox";
import { decodeResults } from "../abi/decode.ts";
import { entriesOf, signatureOf, type Parameter } from "../abi/parameters.ts";
import type { Raised } from "../abi/raised.ts";
import { spellWords } from "../abi/spell-bytes.ts";
import type { Transaction } from "../evm/index.ts";
import { CONSTRUCTOR, type CallLine, type CallOutcome } from "./syntax.ts";
import type { Sent, Verdict } from "./verdict.ts";

/** The transaction for a call line other than the constructor's. */
export function transactionOf(call: CallLine, to: string): Transaction {
  // Hashed as written: ox's `getSelector` would drop a library function's `storage`.
  const hash = Hash.keccak256(Hex.fromString(call.subject));
  const selector = call.subject === "()" ? "0x" : hash.slice(0, 10);
  const data = hexToBytes(`0x${selector.slice(2)}${call.arguments.slice(2)}`);
  return { to, data, value: call.value };
}

/** Compares byte for byte, as solc does: a bare `FAILURE` means one without data. */
export function checkCall(
  call: CallLine,
  sent: Sent,
  abi: Abi.Abi,
  raised: Raised,
): Verdict {
  const { failure, stopped, returndata } = sent.receipt;
  // Our limit is not the EVM's, so meeting it proves no `FAILURE`.
  if (stopped)
    return { expectation: call, status: "failed", note: failure, sent };
  const failed = failure !== undefined;
  const deployed = call.subject === CONSTRUCTOR && !failed;
  const obtained: CallOutcome = {
    failed,
    data: deployed ? "0x" : bytesToHex(returndata),
    // So a word that was right is shown, and updated, as the number that was written.
    decimals: call.expected.decimals,
  };
  const outputs = entriesOf(abi, "function").find(
    (entry) => signatureOf(entry) === call.subject,
  )?.outputs;
  const same =
    failed === call.expected.failed && obtained.data === call.expected.data;
  const answer = spellOutcome(obtained, abi, outputs);
  return {
    expectation: call,
    status: same ? "passed" : "failed",
    expected:
      spellOutcome(call.expected, abi, outputs) || "success, with no data",
    obtained: answer || "success, with no data",
    note: same || deployed ? undefined : describe(sent, abi, outputs, raised),
    answer: [answer],
    sent,
  };
}

function spellOutcome(
  { failed, data, decimals }: CallOutcome,
  abi: Abi.Abi,
  outputs?: readonly Parameter[],
): string {
  if (!failed) return spellWords(data, outputs, decimals).join(", ");
  if (data.length % 64 !== 10)
    return ["FAILURE", ...spellWords(data, [], decimals)].join(", ");
  const selector = data.slice(0, 10);
  const afterSelector = new Map(
    [...(decimals ?? [])].map(([at, number]) => [at - 4, number]),
  );
  const words = spellWords(
    `0x${data.slice(10)}`,
    errorInputs(selector, abi),
    afterSelector,
  );
  return ["FAILURE", `hex"${selector.slice(2)}"`, ...words].join(", ");
}

function errorInputs(
  selector: string,
  abi: Abi.Abi,
): readonly Parameter[] | undefined {
  if (selector === AbiError.solidityErrorSelector) return [{ type: "string" }];
  // Panic codes are known in hex, which is how an offset is spelled.
  if (selector === AbiError.solidityPanicSelector) return [{ type: "offset" }];
  return entriesOf(abi, "error").find(
    (entry) => AbiItem.getSelector(entry) === selector,
  )?.inputs;
}

function describe(
  { transaction, receipt }: Sent,
  abi: Abi.Abi,
  outputs: readonly Parameter[] | undefined,
  raised: Raised,
): string | undefined {
  const { failure, returndata, origins } = receipt;
  if (failure === "revert")
    return `reverted: ${raised.revert(returndata, origins.revert)}`;
  if (failure) return `failed: ${failure}`;
  if (!outputs?.length) return undefined;
  const { values, text } = decodeResults(abi, transaction.data!, returndata);
  if (values.length === 0) return "the data does not fit the return types";
  return `returned (${values.map(({ type }) => type).join(", ")}): ${text}`;
}
