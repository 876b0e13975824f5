import { isObject, type JsonObject } from "../../format/objects.ts";

/** The results of four JSON-RPC requests about one transaction, with the fields that we read. */
export interface NodeAnswers {
  /** From `eth_getTransactionByHash`. */
  transaction: {
    hash: string;
    from: string;
    /** Null for a deployment. */
    to?: string | null;
    input: string;
    nonce?: string;
    authorizationList?: unknown[] | null;
  };
  /** From `eth_getTransactionReceipt`. */
  receipt: {
    transactionHash: string;
    status?: string;
    contractAddress?: string | null;
  };
  /** From `debug_traceTransaction`. */
  trace: { failed: boolean; structLogs: StructLog[] };
  /** From `debug_traceTransaction` with the `prestateTracer`, by address. */
  prestate: Record<string, PrestateAccount>;
}

/** The machine before one instruction. */
export interface StructLog {
  pc: number;
  op: string;
  gas: number;
  /** 1 in the transaction's own frame. */
  depth: number;
  /** Bottom first. */
  stack: string[];
  /** In words of 32 bytes. */
  memory?: string[];
  returnData?: string;
}

/** An account before the transaction, with only the slots that the transaction touched. */
export interface PrestateAccount {
  code?: string;
  nonce?: number;
  storage?: Record<string, string>;
}

/** An answer that cannot be used. The message says why, and what to ask the node for. */
export class NodeAnswerError extends Error {
  override name = "NodeAnswerError";
}

export const REQUESTS: Record<keyof NodeAnswers, string> = {
  transaction: "eth_getTransactionByHash",
  receipt: "eth_getTransactionReceipt",
  trace: "debug_traceTransaction",
  prestate: 'debug_traceTransaction with {"tracer": "prestateTracer"}',
};

export function badAnswer(
  name: keyof NodeAnswers,
  fault: string,
): NodeAnswerError {
  return new NodeAnswerError(
    `The ${name} ${fault}. Use the result of ${REQUESTS[name]}.`,
  );
}

/** An answer may still be inside its JSON-RPC response. */
export function resultOf(name: keyof NodeAnswers, given: unknown): JsonObject {
  const response = isObject(given) && "jsonrpc" in given ? given : undefined;
  if (isObject(response?.error))
    throw badAnswer(name, `is an error: ${quoted(response.error.message)}`);
  const result = response ? response.result : given;
  if (isObject(result)) return result;
  if (result !== null)
    throw badAnswer(name, result ? "is not a JSON object" : "is missing");
  throw new NodeAnswerError(
    `The ${name} is null, so the node has no such mined transaction. Check the hash, and ask again once it is mined.`,
  );
}

/** A value from an answer, short and escaped, for a message. */
export function quoted(value: unknown): string {
  const text = JSON.stringify(value) ?? "missing";
  return text.length > 100 ? `${text.slice(0, 100)}…` : text;
}
