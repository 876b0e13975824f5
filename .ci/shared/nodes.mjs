// Reads both transactions of nodes/, and compares them with what the node itself
// says of their calls and of the state that they changed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { nodeSolc } from "../../dist/cli/solc.js";
import { Data } from "../../dist/reference/pointers/index.js";
import {
  Replay,
  traceFromNode,
  UnknownStateError,
} from "../../dist/reference/programs/index.js";
import {
  buildInfo,
  programFinder,
} from "../../dist/reference/solidity/index.js";

const read = (name) =>
  JSON.parse(
    gunzipSync(readFileSync(join(process.argv[2], "nodes", `${name}.json.gz`))),
  );

/** The contract of each frame, and a piece of the line shown at each store and at the first REVERT. */
const EXPECTED = {
  "anvil-revert": {
    contracts: ["VaultProxy", "Vault", "Token"],
    stores: ["$.total += amount", "$.shares[msg.sender] += amount"],
    revert: "revert ERC20InsufficientAllowance",
  },
  "hardhat-create": {
    contracts: ["Tiny", "Child"],
    stores: ["t = 5", "a = b + t", "n = 7", "child = new Child()"],
  },
};

const whole = async (bytes) =>
  (
    await bytes.read({ slice: { offset: 0n, length: await bytes.length } })
  ).toHex();
const wordIn = async (words, slot) =>
  (await words.read({ slot: Data.fromHex(slot) })).asUint();
const flattened = (call) => [call, ...(call.calls ?? []).flatMap(flattened)];

async function checkCalls(trace, { calls }) {
  const all = flattened(calls);
  assert.equal(trace.frames.length, all.length);
  for (const [index, frame] of trace.frames.entries()) {
    const { type, from, to, input, error, calls: inner = [] } = all[index];
    const { code, calldata } = trace.stateAt(frame.first);
    assert.equal(frame.kind, type.toLowerCase());
    assert.equal(frame.codeAddress, to);
    assert.equal(frame.address, type === "DELEGATECALL" ? from : to);
    assert.equal(frame.failed, error !== undefined);
    assert.equal(await whole(type === "CREATE" ? code : calldata), input);
    const children = trace.frames.filter(({ parent }) => parent === frame);
    assert.equal(children.length, inner.length);
  }
}

/** Each account is read at the first and the last step that shows it. */
async function checkState(trace, { prestate, diff }) {
  for (const frame of trace.frames) {
    const { address, first, last, parent } = frame;
    if (parent?.address === address) continue;
    const [start, end] = [first, parent ? last : trace.length].map(
      (step) => trace.stateAt(step).storage,
    );
    for (const [slot, word] of Object.entries(prestate[address].storage)) {
      // The diff leaves a slot out of `post` if it became zero.
      const cleared = diff.pre[address]?.storage?.[slot] && 0;
      const after = diff.post[address]?.storage?.[slot] ?? cleared ?? word;
      assert.equal(await wordIn(start, slot), BigInt(word));
      assert.equal(await wordIn(end, slot), BigInt(after));
    }
    if (frame.kind !== "create")
      await assert.rejects(wordIn(end, "0x1234"), UnknownStateError);
  }
}

/** The node repeats a slot in its log at each SSTORE, which we do not read. */
async function checkWrites(trace, { trace: { structLogs } }) {
  for (const [step, { op, stack, storage }] of structLogs.entries()) {
    if (op !== "SSTORE") continue;
    const slot = Data.fromHex(stack.at(-1)).resizeTo(32).toHex();
    const word = await wordIn(trace.stateAt(step + 1).storage, slot);
    assert.equal(word, BigInt(storage[slot]));
  }
}

function checkSource(trace, { contracts, stores, revert }) {
  const programOf = programFinder(bytecodes);
  const replay = new Replay(trace, info, { programOf });
  const names = trace.frames.map((frame) => programOf(frame)?.contract.name);
  assert.deepEqual(names, contracts);
  const linesAt = (opcodes) =>
    Array.from({ length: trace.length }, (_, step) => step)
      .filter((step) => opcodes.test(trace.step(step).opcode))
      .map((step) => {
        const [{ source, start }] = replay.at(step).stack[0].locations;
        return source.contents.split("\n")[start.line - 1];
      });
  const lines = linesAt(/^[ST]STORE$/);
  assert.equal(lines.length, stores.length);
  for (const [index, line] of lines.entries())
    assert.ok(line.includes(stores[index]), `${stores[index]} is at: ${line}`);
  if (revert) assert.match(linesAt(/^REVERT$/)[0], new RegExp(revert));
}

const { info, bytecodes } = buildInfo(await nodeSolc(read("standard-input")));
for (const [name, expected] of Object.entries(EXPECTED)) {
  const answers = read(name);
  const trace = traceFromNode(answers);
  await checkCalls(trace, answers);
  await checkState(trace, answers);
  await checkWrites(trace, answers);
  checkSource(trace, expected);
  console.log(`${name}: ${trace.length} steps are right`);
}
