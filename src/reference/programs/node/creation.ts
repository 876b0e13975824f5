import {
  bigIntToUnpaddedBytes,
  generateAddress,
  generateAddress2,
} from "@ethereumjs/util";
import { sized } from "../../pointers/data.ts";
import { Data } from "../../pointers/index.ts";
import type { Account } from "./account.ts";
import type { NodeAnswers } from "./answers.ts";
import { addressFrom, wordFrom } from "./hex.ts";
import type { Logs } from "./logs.ts";
import type { Span } from "./spans.ts";
import { delegateOf, UNKNOWN_ADDRESS } from "./world.ts";

/** The receipt of a failed deployment may have no address. */
export function deployedAddress({ transaction, receipt }: NodeAnswers): string {
  if (receipt.contractAddress) return receipt.contractAddress.toLowerCase();
  if (transaction.nonce === undefined) return UNKNOWN_ADDRESS;
  const nonce = wordFrom(transaction.nonce, "the transaction's nonce");
  return addressByNonce(transaction.from.toLowerCase(), nonce);
}

/**
 * A creation that succeeds leaves its address on its creator's stack. One that
 * fails leaves 0, so its address has to be computed as the EVM computed it.
 */
export function createdAddress(
  { first, last, failed }: Span,
  creator: Account,
  logs: Logs,
): string {
  if (!failed) return addressFrom(logs.operand(last + 1, 0));
  if (creator.address === UNKNOWN_ADDRESS) return UNKNOWN_ADDRESS;
  const step = first - 1;
  if (logs.all[step].op === "CREATE2") {
    const code = logs.memoryOperand(step, 1);
    if (!code) return UNKNOWN_ADDRESS;
    const salt = sized(logs.operand(step, 3), 32);
    const sender = Data.fromHex(creator.address);
    return Data.fromBytes(generateAddress2(sender, salt, code)).toHex();
  }
  const { nonce, code, created } = creator.at(step);
  // Only a contract's nonce can be trusted. Another account's may rise before step 0.
  const isContract = created || (code && !delegateOf(code));
  if (nonce === undefined || !isContract) return UNKNOWN_ADDRESS;
  return addressByNonce(creator.address, nonce);
}

function addressByNonce(sender: string, nonce: bigint): string {
  const digits = bigIntToUnpaddedBytes(nonce);
  return Data.fromBytes(generateAddress(Data.fromHex(sender), digits)).toHex();
}
