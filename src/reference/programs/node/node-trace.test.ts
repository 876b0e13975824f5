import { beforeAll, describe, expect, test } from "vitest";
import { recording } from "../../../../examples/programs/node/recordings.ts";
import { Data } from "../../pointers/index.ts";
import { Chain } from "../../solidity/evm/index.ts";
import { traceFromNode, UnknownStateError } from "../index.ts";

/** In the order in which they were sent to anvil. */
const SENT =
  "deployment calls stepless creations undone halts invalid failed-deployment transfer kiosk order".split(
    " ",
  );
const RAN = SENT.filter((name) => name !== "transfer");

// The independent check: our own EVM runs the same transactions, with the same gas.
const ours = {};
beforeAll(async () => {
  const chain = await Chain.create();
  for (const name of SENT) {
    const { transaction, trace } = recording(name);
    chain.limits.gas = trace.structLogs[0]?.gas ?? 0;
    const receipt = await chain.send({
      to: transaction.to ?? undefined,
      data: Data.fromHex(transaction.input),
      trace: true,
    });
    ours[name] = receipt.trace;
  }
  ours.preimages = chain.preimages;
});

const outline = ({ frames }) =>
  frames.map((frame) => ({
    ...frame,
    parent: frames.indexOf(frame.parent),
    code: Buffer.from(frame.code).toString("hex"),
  }));

const slot = (number) => ({ slot: Data.fromUint(BigInt(number)) });
const whole = async (bytes) =>
  (
    await bytes.read({ slice: { offset: 0n, length: await bytes.length } })
  ).toHex();

async function everything(trace, index, slots) {
  const state = trace.stateAt(index);
  const words = (location) =>
    Promise.all(
      slots.map(async (key) => (await state[location].read(slot(key))).toHex()),
    );
  return JSON.stringify({
    index: `${await state.traceIndex}`,
    pc: `${await state.programCounter}`,
    opcode: await state.opcode,
    frame: trace.frames.indexOf(trace.step(index).frame),
    gas: index < trace.length && trace.gasLeftAt(index),
    stack: trace.snapshotAt(index).stack,
    memory: await whole(state.memory),
    calldata: await whole(state.calldata),
    storage: await words("storage"),
    transient: await words("transient"),
  });
}

async function expectSame(trace, expected) {
  expect(outline(trace)).toEqual(outline(expected));
  expect(trace.length).toBe(expected.length);
  for (let index = 0; index <= trace.length; index++) {
    const { storage, transient } = trace.snapshotAt(index);
    const slots = Object.keys({ ...storage, ...transient });
    expect(await everything(trace, index, slots)).toBe(
      await everything(expected, index, slots),
    );
  }
}

/** For a creation with no code, anvil logs one STOP, where our EVM has no step. */
function comparable(name) {
  const answers = recording(name);
  if (name === "stepless") answers.trace.structLogs.splice(99, 1);
  return answers;
}

test("a creation with no code is a frame if the node gives it a step", () => {
  const trace = traceFromNode(recording("stepless"));
  expect(outline(trace).slice(1)).toMatchObject([
    { kind: "create", code: "", first: 99, last: 99, failed: false },
  ]);
  expect(trace.step(99).opcode).toBe("STOP");
});

describe.each(RAN)("%s", (name) => {
  test("is what our own EVM did, at every step", async () => {
    const trace = traceFromNode(comparable(name));
    await expectSame(trace, ours[name]);
    for (let index = 0; index <= trace.length; index++)
      expect(await whole(trace.stateAt(index).returndata)).toBe(
        await whole(ours[name].stateAt(index).returndata),
      );
  });

  test("knows each slot that it touches, from its first step", async () => {
    const trace = traceFromNode(comparable(name));
    for (let index = 0; index < trace.length; index++) {
      const { opcode, frame } = trace.step(index);
      if (!/^S(LOAD|STORE)$/.test(opcode) || index === frame.last) continue;
      const key = await trace.stateAt(index).stack.peek({ depth: 0n });
      const read = (from) =>
        from.stateAt(frame.first).storage.read({ slot: key });
      expect(await read(trace)).toEqual(await read(ours[name]));
    }
    expect(trace.length).toBeGreaterThan(0);
  });
});

test("the recordings have every kind of frame, both failed and not", () => {
  const kinds = RAN.flatMap(
    (name) => traceFromNode(recording(name)).frames,
  ).map(({ kind, failed }) => `${kind}${failed ? " failed" : ""}`);
  expect([...new Set(kinds)].sort().join()).toBe(
    "call,call failed,callcode,create,create failed,delegatecall,staticcall,staticcall failed",
  );
});

test("geth's spellings give the same trace", async () => {
  for (const name of ["order", "undone", "failed-deployment"]) {
    const answers = recording(name);
    answers.receipt.contractAddress = null;
    for (const log of answers.trace.structLogs) {
      log.stack = log.stack.map((word) => word.slice(2).padStart(64, "0"));
      log.memory = log.memory.map((word) => word.slice(2));
      log.op = log.op.replace("KECCAK256", "SHA3");
      if (log.memory.length === 0) delete log.memory;
      if (log.returnData === "0x") delete log.returnData;
    }
    // This one never uses memory, so in geth's spelling nothing shows that memory was on.
    if (name === "failed-deployment")
      expect(outline(traceFromNode(answers))).toEqual(outline(ours[name]));
    else await expectSame(traceFromNode(answers), ours[name]);
  }
});

test("the preimages are those that our EVM hashed", () => {
  const found = [...traceFromNode(recording("order")).preimages()];
  expect(found).toHaveLength(1);
  expect([...found[0][1]]).toEqual([...ours.preimages.get(found[0][0])]);
});

test("a plain transfer has no steps and no frames", () => {
  expect(traceFromNode(recording("transfer"))).toMatchObject({
    length: 0,
    frames: [],
  });
});

describe("what the node did not report", () => {
  const without = (name, ...fields) => {
    const answers = recording(name);
    for (const log of answers.trace.structLogs)
      for (const field of fields) delete log[field];
    return answers;
  };

  test("a slot that was not touched is unknown", async () => {
    const { storage } = traceFromNode(recording("order")).stateAt(0);
    await expect(storage.read(slot(1))).rejects.toThrow(UnknownStateError);
  });

  test("a new contract's slots are known to be zero", async () => {
    const { storage } = traceFromNode(recording("kiosk")).stateAt(0);
    expect((await storage.read(slot(99))).asUint()).toBe(0n);
  });

  test("without the prestate's slots, reads reveal some, and an undone write none", async () => {
    const answers = recording("undone");
    for (const account of Object.values(answers.prestate))
      delete account.storage;
    const trace = traceFromNode(answers);
    const { storage } = trace.stateAt(trace.length);
    await expect(storage.read(slot(0))).rejects.toThrow(UnknownStateError);
    expect(await storage.read(slot(1))).toEqual(
      await ours.undone.stateAt(0).storage.read(slot(1)),
    );
    const written = trace.stateAt(trace.length - 1).storage.read(slot(0));
    expect((await written).asUint()).toBe(8n);
  });

  test("without options, memory, inner calldata and return data are unknown", async () => {
    const trace = traceFromNode(recording("order-without-options"));
    expect(outline(trace)).toEqual(outline(ours.order));
    const { first, last } = trace.frames[1];
    for (const bytes of [
      trace.stateAt(9).memory,
      trace.stateAt(first).calldata,
      trace.stateAt(last + 1).returndata,
    ]) {
      await expect(bytes.length).rejects.toThrow(UnknownStateError);
      const slice = { offset: 0n, length: 1n };
      await expect(bytes.read({ slice })).rejects.toThrow(/enable/);
    }
    expect(await trace.stateAt(0).calldata.length).toBe(36n);
    expect(trace.snapshotAt(first)).not.toHaveProperty("memory");
    expect(trace.preimages().size).toBe(0);
  });

  test("without memory, new code and the address of a failed CREATE2 are unknown", async () => {
    const trace = traceFromNode(without("creations", "memory"));
    const unknown = trace.frames.filter(({ address }) => address === "unknown");
    expect(unknown.map(({ first }) => trace.step(first - 1).opcode)).toEqual([
      "CREATE2",
    ]);
    await expect(trace.stateAt(unknown[0].first).code.length).rejects.toThrow(
      UnknownStateError,
    );
    for (let index = 0; index < trace.length; index++)
      expect(trace.step(index).opcode).toBe(ours.creations.step(index).opcode);
  });

  test("an account that delegates runs its delegate's code, unless the transaction may have changed that", () => {
    const answers = recording("invalid");
    const { prestate, transaction } = answers;
    const delegate = `0x${"ab".repeat(20)}`;
    prestate[delegate] = { code: prestate[transaction.to].code };
    prestate[transaction.to].code = `0xef0100${delegate.slice(2)}`;
    expect(outline(traceFromNode(answers))).toEqual(outline(ours.invalid));
    transaction.authorizationList = [{}];
    expect(traceFromNode(answers).frames[0].code).toHaveLength(0);
  });
});
