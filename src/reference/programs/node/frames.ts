import type { Data } from "../../pointers/index.ts";
import type { Frame } from "../trace.ts";
import type { Account } from "./account.ts";
import type { NodeAnswers } from "./answers.ts";
import { createdAddress, deployedAddress } from "./creation.ts";
import { addressFrom, bytesFrom } from "./hex.ts";
import type { Logs } from "./logs.ts";
import { MESSAGES, type Span } from "./spans.ts";
import type { World } from "./world.ts";

/** A frame, with what its steps share. */
export interface NodeFrame {
  frame: Frame;
  /** Whose storage it uses. */
  account: Account;
  /** Undefined if it is unknown. */
  code: Uint8Array | undefined;
  calldata(): Uint8Array | undefined;
  /** The step of its first call or creation. Until then it has no return data. */
  firstMessage?: number;
}

const EMPTY = new Uint8Array();

/** The transaction says what the outermost frame runs. */
export function outerFrame(
  span: Span,
  answers: NodeAnswers,
  world: World,
): NodeFrame {
  const { to, input } = answers.transaction;
  const data = bytesFrom(input, "the transaction's input");
  if (!to) return creation(span, world.account(deployedAddress(answers)), data);
  const address = to.toLowerCase();
  const code = world.codeAt(0, address);
  const where = { address, codeAddress: address, code: code ?? EMPTY };
  const frame: Frame = { ...span, ...where, parent: undefined, kind: "call" };
  return { frame, account: world.account(address), code, calldata: () => data };
}

/** The caller's stack and memory, one step earlier, say what an inner frame runs. */
export function innerFrame(
  span: Span,
  caller: NodeFrame,
  logs: Logs,
  world: World,
): NodeFrame {
  const step = span.first - 1;
  const { kind, input } = MESSAGES.get(logs.all[step].op)!;
  const data = (): Data | undefined => logs.memoryOperand(step, input);
  if (kind === "create") {
    const address = createdAddress(span, caller.account, logs);
    return creation(span, world.account(address), data(), caller.frame);
  }
  const codeAddress = addressFrom(logs.operand(step, 1));
  const borrowsCode = kind === "delegatecall" || kind === "callcode";
  const account = borrowsCode ? caller.account : world.account(codeAddress);
  const code = world.codeAt(step, codeAddress);
  const where = { address: account.address, codeAddress, code: code ?? EMPTY };
  const frame = { ...span, ...where, parent: caller.frame, kind };
  return { frame, account, code, calldata: data };
}

/** A creation runs its input as code, and has no calldata. */
function creation(
  span: Span,
  account: Account,
  input: Data | undefined,
  parent?: Frame,
): NodeFrame {
  const { address } = account;
  const code = input && new Uint8Array(input);
  const where = { address, codeAddress: address, code: code ?? EMPTY };
  const frame: Frame = { ...span, ...where, parent, kind: "create" };
  return { frame, account, code, calldata: () => EMPTY };
}
