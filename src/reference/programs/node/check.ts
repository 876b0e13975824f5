import { isObject, type JsonObject } from "../../format/objects.ts";
import {
  badAnswer,
  NodeAnswerError,
  quoted,
  resultOf,
  type NodeAnswers,
  type StructLog,
} from "./answers.ts";

export const isAddress = (value: unknown): boolean =>
  typeof value === "string" && /^0x[\da-f]{40}$/i.test(value);

/** Checks the outline of each answer. Hex words are too many, so each is checked when it is read. */
export function checkAnswers(given: Partial<NodeAnswers> = {}): NodeAnswers {
  const answers = {
    transaction: checkTransaction(resultOf("transaction", given.transaction)),
    receipt: checkReceipt(resultOf("receipt", given.receipt)),
    trace: checkTrace(resultOf("trace", given.trace)),
    prestate: checkPrestate(resultOf("prestate", given.prestate)),
  };
  const { transaction, receipt, trace } = answers;
  if (transaction.hash !== receipt.transactionHash)
    throw mixedUp("The receipt has another hash than the transaction");
  if (receipt.status && trace.failed !== (Number(receipt.status) === 0))
    throw mixedUp("The trace and the receipt disagree on whether it failed");
  return answers;
}

export function mixedUp(evidence: string): NodeAnswerError {
  return new NodeAnswerError(
    `${evidence}. Ask for all four answers with the same transaction hash.`,
  );
}

function checkTransaction(answer: JsonObject): NodeAnswers["transaction"] {
  const { from, to, input } = answer;
  if (typeof input !== "string")
    throw badAnswer("transaction", "has no `input`");
  for (const [field, value] of Object.entries({ from, to: to ?? from }))
    if (!isAddress(value))
      throw badAnswer("transaction", `has no address in \`${field}\``);
  return answer as NodeAnswers["transaction"];
}

function checkReceipt(answer: JsonObject): NodeAnswers["receipt"] {
  const { contractAddress, status, transactionHash } = answer;
  if (status === undefined && transactionHash === undefined)
    throw badAnswer("receipt", "has no `transactionHash` and no `status`");
  if (contractAddress && !isAddress(contractAddress))
    throw badAnswer("receipt", "has no address in `contractAddress`");
  return answer as NodeAnswers["receipt"];
}

function checkTrace({ failed, structLogs }: JsonObject): NodeAnswers["trace"] {
  if (!Array.isArray(structLogs) || typeof failed !== "boolean")
    throw new NodeAnswerError(
      "The trace needs `structLogs` and `failed`. Use the result of debug_traceTransaction without a `tracer`.",
    );
  structLogs.forEach(checkLog);
  return { failed, structLogs };
}

function checkLog(log: Partial<StructLog> | null, step: number): void {
  const { pc, op, depth, stack } = log ?? {};
  const counts = Number.isInteger(pc) && Number.isInteger(depth);
  if (!counts || pc! < 0 || typeof op !== "string")
    throw badAnswer(
      "trace",
      `needs \`pc\`, \`op\` and \`depth\` at step ${step}`,
    );
  if (!Array.isArray(stack))
    throw new NodeAnswerError(
      `The trace has no \`stack\` at step ${step}. Ask for it again without \`disableStack\`.`,
    );
}

/** Nodes differ on the case of addresses, so the result has them in lower case. */
function checkPrestate(answer: JsonObject): NodeAnswers["prestate"] {
  if ("pre" in answer || "post" in answer)
    throw new NodeAnswerError(
      "The prestate lists only what changed. Ask for it again without `diffMode`.",
    );
  const accounts = Object.entries(answer).map(([address, account]) => {
    const isAccount = isObject(account) && isObject(account.storage ?? {});
    if (!isAddress(address) || !isAccount)
      throw badAnswer("prestate", `has no account under ${quoted(address)}`);
    return [address.toLowerCase(), account];
  });
  return Object.fromEntries(accounts);
}
