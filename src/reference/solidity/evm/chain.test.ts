import { Common, Mainnet } from "@ethereumjs/common";
import { createEVM, getOpcodesForHF, paramsEVM } from "@ethereumjs/evm";
import type { SimpleStateManager } from "@ethereumjs/statemanager";
import {
  Account,
  bytesToBigInt,
  bytesToHex,
  createAddressFromString,
  hexToBytes,
} from "@ethereumjs/util";
import { keccak_256 } from "@noble/hashes/sha3.js";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { Data, type Machine } from "../../pointers/index.ts";
import type { RunState } from "./hook.ts";
import {
  ACCOUNTS,
  Chain,
  type RecordedTrace,
  type Transaction,
} from "./index.ts";

const common = (): Common =>
  new Common({ chain: Mainnet, hardfork: "osaka", params: paramsEVM });

const OPCODES = new Map(
  [...getOpcodesForHF(common()).opcodes.values()].map(({ fullName, code }) => [
    fullName,
    code.toString(16).padStart(2, "0"),
  ]),
);

/** Opcodes by name. A number is pushed. */
function assemble(source: string): string {
  return (source.match(/\S+/g) ?? [])
    .map((token) => {
      if (OPCODES.has(token)) return OPCODES.get(token);
      const digits = BigInt(token).toString(16);
      const size = Math.ceil(digits.length / 2);
      return (0x5f + size).toString(16) + digits.padStart(2 * size, "0");
    })
    .join("");
}

const bytes = (source: string): Uint8Array =>
  hexToBytes(`0x${assemble(source)}`);

function creation(runtime: string): Uint8Array {
  const code = assemble(runtime);
  const size = (code.length / 2).toString(16).padStart(4, "0");
  return hexToBytes(`0x61${size}80600c6000396000f3${code}`);
}

async function deploy(chain: Chain, runtime: string): Promise<string> {
  return (await chain.send({ data: creation(runtime) })).address;
}

const RETURN_TOP = "0 MSTORE 32 0 RETURN";

/** Everything about a step, with the slots that hold zero left out. */
interface Moment {
  pc: number;
  gasLeft: number;
  depth: number;
  address: string;
  stack: bigint[];
  memory: string;
  calldata: string;
  returndata: string;
  code: string;
  storage: Record<string, string>;
  transient: Record<string, string>;
}

function table(entries: [string, string][]): Record<string, string> {
  const number = (hex: string): bigint => BigInt(hex.padEnd(3, "0"));
  return Object.fromEntries(
    entries
      .filter(([, word]) => number(word) !== 0n)
      .map(([slot, word]) => [`${number(slot)}`, `${number(word)}`]),
  );
}

/** An EVM with none of our parts in it, copied whole before every instruction. */
async function naiveRun(transactions: Transaction[]): Promise<Moment[][]> {
  const evm = await createEVM({ common: common() });
  const states = evm.stateManager as SimpleStateManager;
  const caller = createAddressFromString(ACCOUNTS[0]);
  await states.putAccount(caller, new Account(1n));
  const { runState } = await evm.runCode({ code: bytes("STOP") });
  const interpreter = Object.getPrototypeOf(runState!.interpreter);
  const { runStep } = interpreter;
  const runs: Moment[][] = [];
  const copy = (state: RunState): Moment => {
    const address = state.env.address.toString();
    const size = 32 * Number(state.memoryWordCount);
    const memory = new Uint8Array(size);
    memory.set(state.memory._store.subarray(0, size));
    return {
      pc: state.programCounter,
      gasLeft: Number(state.gasLeft),
      depth: state.env.depth,
      address,
      stack: state.stack.getStack().reverse(),
      memory: bytesToHex(memory),
      calldata: bytesToHex(state.env.callData),
      returndata: bytesToHex(state.returnBytes),
      code: bytesToHex(state.code),
      storage: table(
        [...states["topStorageStack"]()]
          .filter(([key]) => key.startsWith(address))
          .map(([key, word]) => [key.split("_")[1], bytesToHex(word)]),
      ),
      transient: table(
        Object.entries(evm.transientStorage.toJSON()[address] ?? {}),
      ),
    };
  };
  const spy = vi.spyOn(interpreter, "runStep");
  spy.mockImplementation(function (this: { _runState: RunState }, entry) {
    runs.at(-1)!.push(copy(this._runState));
    return runStep.call(this, entry);
  });
  for (const { to, data } of transactions) {
    runs.push([]);
    for (const warm of [
      ACCOUNTS[0],
      to ?? ACCOUNTS[0],
      ...evm.precompiles.keys(),
    ])
      evm.journal.addAlwaysWarmAddress(warm);
    const callee = to ? createAddressFromString(to) : undefined;
    await evm.runCall({ caller, to: callee, data, gasLimit: 100_000_000n });
    await evm.journal.cleanup();
    states.originalStorageCache.clear();
  }
  spy.mockRestore();
  return runs;
}

/** Reads a step through `Machine.State`, and holds the snapshot to the same. */
async function momentAt(trace: RecordedTrace, index: number): Promise<Moment> {
  const state = trace.stateAt(index);
  const { storage, transient, ...snapshot } = trace.snapshotAt(index);
  const whole = async (part: Machine.State.Bytes): Promise<string> =>
    (
      await part.read({ slice: { offset: 0n, length: await part.length } })
    ).toHex();
  const slots = async (words: Machine.State.Words, known: object) =>
    table(
      await Promise.all(
        Object.keys(known).map(async (slot): Promise<[string, string]> => [
          slot,
          (await words.read({ slot: Data.fromUint(BigInt(slot)) })).toHex(),
        ]),
      ),
    );
  const stack: string[] = [];
  while (stack.length < (await state.stack.length))
    stack.push(
      (await state.stack.peek({ depth: BigInt(stack.length) })).toHex(),
    );
  const read = {
    stack,
    memory: await whole(state.memory),
    calldata: await whole(state.calldata),
    returndata: await whole(state.returndata),
    code: await whole(state.code),
  };
  expect(snapshot).toEqual(read);
  const { pc, frame } = trace.step(index);
  let depth = 0;
  for (let above = frame.parent; above; above = above.parent) depth++;
  return {
    ...read,
    pc,
    gasLeft: trace.gasLeftAt(index),
    depth,
    address: frame.address,
    stack: stack.map(BigInt),
    storage: await slots(state.storage, storage),
    transient: await slots(state.transient, transient),
  };
}

/** Random code that writes everywhere, calls the contracts before it, and may fail. */
function programs(callees: string[]): fc.Arbitrary<string> {
  const small = fc.nat(70);
  const word = fc.bigInt(0n, (1n << 256n) - 1n);
  const line = (...parts: (string | fc.Arbitrary<unknown>)[]) =>
    fc
      .tuple(
        ...parts.map((part) =>
          typeof part === "string" ? fc.constant(part) : part,
        ),
      )
      .map((tokens) => tokens.join(" "));
  const any = fc.constantFrom;
  const callee = any("4", "0xdead", ...callees, ...callees, ...callees);
  const initial = any(
    "7 1 SSTORE 8 1 TSTORE 3 0 RETURN",
    "7 1 SSTORE 3 0 REVERT",
  ).map((source) => `0x${assemble(source).padEnd(64, "0")}`);
  const action = fc.oneof(
    line(word, small, any("MSTORE", "MSTORE8")),
    line(fc.oneof(word, any(0)), fc.nat(2), any("SSTORE", "TSTORE")),
    line(fc.nat(2), any("SLOAD", "TLOAD"), "1 ADD 1", any("SSTORE", "TSTORE")),
    line(
      small,
      small,
      small,
      any("MCOPY", "CALLDATACOPY", "CODECOPY", "ADDRESS EXTCODECOPY"),
    ),
    line("RETURNDATASIZE 0", small, "RETURNDATACOPY"),
    line(small, small, any("KECCAK256", "MLOAD")),
    line(any("SWAP16", "SWAP1", "DUP16", "POP", "ADD")),
    line(
      any(0, 33, 9000),
      small,
      small,
      small,
      "0",
      callee,
      "300000",
      any("CALL", "CALLCODE"),
    ),
    line(
      small,
      small,
      small,
      small,
      callee,
      "300000",
      any("DELEGATECALL", "STATICCALL"),
    ),
    line(initial, "0 MSTORE", fc.nat(1), "32 0 0", any("CREATE", "CREATE2")),
  );
  const end = fc.oneof(
    line(small, small, any("RETURN", "RETURN", "REVERT")),
    any("", "STOP", "INVALID", "1 JUMP", "0xffffffffff DUP1 REVERT"),
  );
  const stack = Array.from({ length: 20 }, (_, n) => n).join(" ");
  return line(
    stack,
    fc
      .array(action, { minLength: 2 * callees.length, maxLength: 9 })
      .map((a) => a.join(" ")),
    end,
  );
}

describe("a trace", () => {
  it("has at every step the state that a plain EVM had, whatever ran later", async () => {
    const probe = await Chain.create();
    const at = [
      await deploy(probe, ""),
      await deploy(probe, ""),
      await deploy(probe, ""),
    ];
    const seen = new Set<string>();
    const contracts = fc.tuple(
      programs([]),
      programs([at[0]]),
      programs([at[0], at[1]]),
    );
    const property = fc.asyncProperty(contracts, async (sources) => {
      const data = hexToBytes("0x0102030405");
      const transactions: Transaction[] = [
        ...sources.map((source) => ({ data: creation(source) })),
        ...[0, 2, 1, 2].map((index) => ({ to: at[index], data })),
      ];
      const expected = await naiveRun(transactions);
      const chain = await Chain.create();
      const receipts = await Promise.all(
        transactions.map((each) => chain.send({ ...each, trace: true })),
      );
      for (const [run, { trace }] of receipts.entries()) {
        expect(trace!.length).toBe(expected[run].length);
        for (let index = trace!.length - 1; index >= 0; index--)
          expect(await momentAt(trace!, index)).toEqual(expected[run][index]);
        for (const { parent, kind, failed } of trace!.frames)
          if (parent) seen.add(`${kind} ${failed}`);
      }
      for (const [hash, preimage] of chain.preimages)
        expect(bytesToBigInt(keccak_256(preimage))).toBe(hash);
    });
    await fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true });
    // Each of the five kinds of frame both succeeded and failed.
    expect(seen.size).toBe(10);
  });

  it("tells whose code and whose storage a frame uses", async () => {
    const chain = await Chain.create();
    const library = await deploy(chain, "5 0 SSTORE 0 0 REVERT");
    const to = await deploy(chain, `0 0 0 0 ${library} GAS DELEGATECALL STOP`);
    const { trace } = await chain.send({ to, trace: true });
    const [outer, inner] = trace!.frames;
    expect(outer).toMatchObject({
      kind: "call",
      first: 0,
      last: 13,
      failed: false,
    });
    expect(inner).toMatchObject({
      kind: "delegatecall",
      address: to,
      codeAddress: library,
    });
    expect(inner).toMatchObject({
      parent: outer,
      first: 7,
      last: 12,
      failed: true,
    });
    expect(BigInt(trace!.snapshotAt(12).storage["0x0"])).toBe(5n);
    expect(BigInt(trace!.snapshotAt(13).storage["0x0"])).toBe(0n);
  });

  it.each([
    ["STOP", 7n],
    ["", 7n],
    ["0 0 REVERT", 0n],
    ["INVALID", 0n],
    ["1 0xffffffffff MSTORE", 0n],
  ])("ends after %j with the outcome applied", async (end, word) => {
    const chain = await Chain.create();
    const to = await deploy(chain, `7 0 SSTORE 7 0 TSTORE 9 1 MSTORE8 ${end}`);
    const trace = (await chain.send({ to, trace: true })).trace!;
    const { storage, transient, memory } = trace.snapshotAt(trace.length);
    expect([storage["0x0"], transient["0x0"]].map(BigInt)).toEqual([
      word,
      word,
    ]);
    expect(memory).toBe("0x0009".padEnd(66, "0"));
    const slice = { offset: 1n, length: 40n };
    const read = await trace.stateAt(trace.length).memory.read({ slice });
    expect(read.toHex()).toBe("0x09".padEnd(82, "0"));
    expect(() => trace.step(trace.length + 1)).toThrow("there is no step");
  });
});

describe("a chain", () => {
  it("starts each transaction cold, with new originals and no transient storage", async () => {
    const chain = await Chain.create();
    const to = await deploy(
      chain,
      `0 SLOAD 1 ADD 0 SSTORE 0 TLOAD 1 0 TSTORE ${RETURN_TOP}`,
    );
    const [first, second, third] = await Promise.all(
      [1, 2, 3].map(() => chain.send({ to })),
    );
    expect(first.gasUsed - second.gasUsed).toBe(20_000n - 2_900n);
    expect(third.gasUsed).toBe(second.gasUsed);
    expect(second.gasUsed).toBeGreaterThan(2_100n + 2_900n);
    expect(bytesToBigInt(third.returndata)).toBe(0n);
    expect(BigInt(chain.slotsOf(to)["0x0"])).toBe(3n);
  });

  it.each([
    ["CALLER", 0x1212121212121212121212121212120000000012n],
    ["ADDRESS", 0xc06afe3a8444fc0004668591e8306bfb9968e79en],
    ["NUMBER", 2n],
    ["TIMESTAMP", 30n],
    ["CHAINID", 1n],
    ["BASEFEE", 7n],
    ["1 BLOCKHASH", BigInt(`0x${"37".repeat(31)}38`)],
    ["SELFBALANCE", 5n],
  ])("answers %s as solc's tests expect", async (source, expected) => {
    const chain = await Chain.create();
    const to = await deploy(chain, `${source} ${RETURN_TOP}`);
    const { returndata } = await chain.send({ to, value: 5n });
    expect(bytesToBigInt(returndata)).toBe(expected);
  });

  it("learns preimages without a trace, and keeps only the logs that stand", async () => {
    const chain = await Chain.create();
    const source = "0xab 0 MSTORE8 2 0 KECCAK256 1 0 LOG1";
    const { logs, trace, address } = await chain.send({ data: bytes(source) });
    const hash = keccak_256(hexToBytes("0xab00"));
    expect(trace).toBeUndefined();
    expect(chain.preimages.get(bytesToBigInt(hash))).toEqual(
      hexToBytes("0xab00"),
    );
    expect(logs).toEqual([
      { address, topics: [bytesToHex(hash)], data: "0xab" },
    ]);
    expect(
      (await chain.send({ data: bytes(`${source} INVALID`) })).logs,
    ).toEqual([]);
  });

  it.each([
    ["shanghai", "invalid opcode", "0x"],
    ["cancun", undefined, "0x33ff"],
  ] as const)("follows the rules of %s", async (evmVersion, failure, code) => {
    const chain = await Chain.create({ evmVersion });
    expect((await chain.send({ data: bytes("0 TLOAD") })).failure).toBe(
      failure,
    );
    const to = await deploy(chain, "CALLER SELFDESTRUCT");
    await chain.send({ to });
    expect(await (await chain.stateOf(to)).code.length).toBe(
      BigInt(code.length / 2 - 1),
    );
  });

  it.each([
    [{ steps: 500 }, "", "limit of 500 steps"],
    [{ gas: 60_000 }, "", "out of gas: a transaction may use 60,000"],
    [{ bytes: 9_000 }, "999 0 KECCAK256 POP", "limit of 9,000 bytes"],
    [{ bytes: 9_000 }, "999 0 0 CODECOPY", "limit of 9,000 bytes"],
  ])(
    "ends an endless loop at %j, undoes it and goes on",
    async (limits, body, message) => {
      const chain = await Chain.create({ limits });
      const to = await deploy(chain, `1 0 SSTORE JUMPDEST ${body} 5 JUMP`);
      const { failure, trace } = await chain.send({ to, trace: true });
      expect(failure).toContain(message);
      expect(trace!.frames[0].failed).toBe(true);
      expect(BigInt(chain.slotsOf(to)["0x0"])).toBe(0n);
      expect(
        (await chain.send({ data: bytes("STOP") })).failure,
      ).toBeUndefined();
    },
  );

  it.each(["POP", ""])(
    "undoes the caller of a loop too, if %j follows the call",
    async (rest) => {
      const chain = await Chain.create({ limits: { steps: 100 } });
      const loop = await deploy(chain, "JUMPDEST 0 JUMP");
      const to = await deploy(
        chain,
        `1 0 SSTORE 0 0 0 0 0 ${loop} GAS CALL ${rest}`,
      );
      const { stopped, trace } = await chain.send({ to, trace: true });
      expect(stopped).toBe("steps");
      expect(trace!.frames.map(({ failed }) => failed)).toEqual([true, true]);
      expect(BigInt(chain.slotsOf(to)["0x0"])).toBe(0n);
    },
  );

  it("refuses more ether than the sender has", async () => {
    const chain = await Chain.create();
    await expect(chain.send({ value: 1n << 101n })).rejects.toThrow(
      "the sender has",
    );
  });
});
