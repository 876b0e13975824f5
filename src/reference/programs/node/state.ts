import {
  bytesOf,
  stackOf,
  wordsOf,
  type Data,
  type Machine,
} from "../../pointers/index.ts";
import { UnknownStateError } from "../../pointers/unknown.ts";
import type { NodeFrame } from "./frames.ts";
import type { View } from "./view.ts";

const NO_MEMORY = "the trace was made without `enableMemory`";
const NO_RETURNDATA = "the trace has none, as without `enableReturnData`";
const NO_CODE = "neither the prestate nor the trace's memory has it";

export function stateOf(
  step: number,
  view: View,
  { account, calldata, code }: NodeFrame,
): Machine.State {
  return {
    traceIndex: Promise.resolve(BigInt(step)),
    programCounter: Promise.resolve(BigInt(view.pc)),
    opcode: Promise.resolve(view.opcode),
    stack: stackOf(view.stack()),
    memory: lazyBytes(
      () => view.memorySize() ?? unknown("memory", NO_MEMORY),
      ({ offset, length }) =>
        view.memory(offset, length) ?? unknown("memory", NO_MEMORY),
    ),
    calldata: wholeBytes(calldata, "this call's calldata", NO_MEMORY),
    returndata: wholeBytes(view.returndata, "the return data", NO_RETURNDATA),
    code: wholeBytes(() => code, "this frame's code", NO_CODE),
    storage: wordsOf(
      (slot) =>
        account.wordAt(step, slot) ??
        unknown(`slot 0x${slot.toString(16)}`, "the node did not report it"),
    ),
    // Every transaction starts with empty transient storage, so here zero is a fact.
    transient: wordsOf((slot) => account.transient.at(step, slot) ?? 0n),
  };
}

function unknown(what: string, why: string): never {
  throw new UnknownStateError(what, why);
}

/** `length` is a getter, since a rejected promise that nobody awaits would crash the program. */
function lazyBytes(
  length: () => bigint | Promise<bigint>,
  read: (slice: Machine.State.Slice) => Data | Promise<Data>,
): Machine.State.Bytes {
  return {
    get length() {
      return Promise.resolve().then(length);
    },
    read: async ({ slice }) => read(slice),
  };
}

/** Bytes that are known as a whole or not at all. They are parsed on first use. */
function wholeBytes(
  find: () => Uint8Array | undefined,
  what: string,
  why: string,
): Machine.State.Bytes {
  let found: Machine.State.Bytes | undefined;
  const bytes = () => (found ??= bytesOf(find() ?? unknown(what, why)));
  return lazyBytes(
    () => bytes().length,
    (slice) => bytes().read({ slice }),
  );
}
