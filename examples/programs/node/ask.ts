import type { NodeAnswers } from "../../../src/reference/programs/index.ts";
import type { Ask } from "./anvil.ts";

/** `ask` sends one JSON-RPC request, and gives its result. */
export async function answersAbout(
  hash: string,
  ask: Ask,
): Promise<NodeAnswers> {
  return {
    transaction: await ask("eth_getTransactionByHash", hash),
    receipt: await ask("eth_getTransactionReceipt", hash),
    trace: await ask("debug_traceTransaction", hash, {
      enableMemory: true,
      enableReturnData: true,
    }),
    prestate: await ask("debug_traceTransaction", hash, {
      tracer: "prestateTracer",
    }),
  };
}
