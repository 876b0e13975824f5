// Records a loop that writes a mapping, an array and memory, then jumps about in the trace.
import { Common, Mainnet } from "@ethereumjs/common";
import { createEVM } from "@ethereumjs/evm";
import { hexToBytes } from "@ethereumjs/util";
import type * as Cli from "../../src/cli/solc.ts";
import { Debugger } from "../../src/models/program/debugger/index.ts";
import type * as Solidity from "../../src/reference/solidity/index.ts";
import { built } from "../built.ts";
import {
  bytesHeld,
  median,
  milliseconds,
  ratio,
  type Figure,
} from "../measure.ts";

const SOURCE = `contract Book {
  struct Entry { uint128 amount; address owner; }
  uint256 total;
  string title;
  Entry[] entries;
  mapping(uint256 => uint256) squares;
  constructor(uint256 rounds) {
    title = "a title that is too long to share a slot with its length";
    uint256[] memory sums = new uint256[](rounds);
    for (uint256 i = 0; i < rounds; i++) {
      entries.push(Entry(uint128(i), msg.sender));
      squares[i] = i * i;
      sums[i] = total += i;
    }
  }
}`;

const JUMPS = 50;

export async function* measure(): AsyncGenerator<Figure> {
  const { nodeSolc } = await built<typeof Cli>("cli/solc.js");
  const { buildInfo, Chain, compile } = await built<typeof Solidity>(
    "reference/solidity/index.js",
  );

  const output = await compile(nodeSolc, { "Book.sol": SOURCE });
  const { object } = output.contracts!["Book.sol"].Book.evm.bytecode;
  const { info } = buildInfo(output);
  const creation = (rounds: number): Uint8Array =>
    hexToBytes(`0x${object}${rounds.toString(16).padStart(64, "0")}`);
  const record = async (data: Uint8Array) => {
    const chain = await Chain.create();
    const { trace, failure } = await chain.send({ data, trace: true });
    if (failure) throw new Error(failure);
    return { trace: trace!, preimages: chain.preimages };
  };
  const stepsOf = async (rounds: number): Promise<number> =>
    (await record(creation(rounds))).trace.length;
  const fixed = await stepsOf(0);
  const perRound = (await stepsOf(1)) - fixed;

  for (const steps of [10_000, 100_000]) {
    const data = creation(Math.ceil((steps - fixed) / perRound));
    const size = `${steps.toLocaleString("en-US")} steps`;
    yield {
      what: `${size}: recording, against an empty step listener`,
      value: await ratio(
        () => record(data),
        () => runWithEmptyListener(data),
        9,
      ),
      unit: "×",
      target: 2,
    };

    const { trace, preimages } = await record(data);
    const session = new Debugger({ trace, info, preimages });
    // What the viewer asks on a move. Marking changes decodes both steps.
    let since = 0;
    const visit = async (step: number): Promise<void> => {
      await session.at(step, { since });
      await session.words(step, "storage", { since });
      since = step;
    };
    await visit(trace.length);
    const times: number[] = [];
    // A large prime stride goes back and forth over the whole trace.
    for (let jump = 1; jump <= JUMPS; jump++)
      times.push(
        await milliseconds(() => visit((jump * 1_000_003 * 37) % trace.length)),
      );
    const what = `${size}: move and decode the state`;
    yield {
      what: `${what}, median`,
      value: median(times),
      unit: "ms",
      target: 50,
    };
    yield {
      what: `${what}, slowest of ${JUMPS}`,
      value: Math.max(...times),
      unit: "ms",
      target: 50,
    };

    const held = await bytesHeld(
      async () => new Debugger({ ...(await record(data)), info }),
    );
    yield {
      what: `${size}: held by the trace and its debugger`,
      value: held / 1e6,
      unit: "MB",
      target: 200,
    };
  }
}

async function runWithEmptyListener(data: Uint8Array): Promise<void> {
  const evm = await createEVM({
    common: new Common({ chain: Mainnet, hardfork: "osaka" }),
  });
  evm.events.on("step", () => {});
  const { execResult } = await evm.runCall({ data, gasLimit: 100_000_000n });
  if (execResult.exceptionError)
    throw new Error(execResult.exceptionError.error);
}
