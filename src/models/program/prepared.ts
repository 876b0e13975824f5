import type { Info } from "../../reference/format/index.ts";
import { Data } from "../../reference/pointers/index.ts";
import { Chain } from "../../reference/solidity/evm/index.ts";
import { programFinder } from "../../reference/solidity/info/match-code.ts";
import type { CodeSpan } from "../../reference/solidity/standard-json.ts";
import type { Unit } from "./commands.ts";
import {
  Debugger,
  type DebuggerOptions,
  type Pause,
  type Picture,
} from "./debugger/index.ts";

/** A compiler's output and one transaction, as plain JSON. Bytes are `0x` hex. */
export interface Prepared {
  info: Info;
  /** One for each of the `info`'s programs. */
  bytecodes: { code: string; holes?: CodeSpan[] }[];
  /** Which of them to deploy: the first by default. Runtime code is deployed as it is. */
  deploy?: number;
  /** Calls to make, in order. The last is traced or, if there is none, the deployment. */
  calldata?: string[];
}

/** What a file in `examples/programs/` gives from its `prepare()`. Its name is the file's. */
export interface ExampleProgram extends Prepared {
  /** Where a page may open it: each is the first pause that passes its test. */
  moments?: Record<string, (pause: Pause) => boolean>;
}

/** What the build gives the program widget. */
export interface ProgramData {
  program: string;
  by?: Unit;
  picture: Picture;
}

/** The build and the page both do this. */
export async function debug(prepared: Prepared): Promise<Debugger> {
  return new Debugger(await record(prepared));
}

/** Runs a prepared program on a new chain. */
export async function record(prepared: Prepared): Promise<DebuggerOptions> {
  const { info, deploy = 0, calldata = [] } = prepared;
  const bytecodes = prepared.bytecodes.map(({ code, holes = [] }, index) => {
    const program = info.programs[index];
    return { program, code: Data.fromHex(code), holes };
  });
  const { program, code } = bytecodes[deploy];
  const data = program.environment === "create" ? code : creationOf(code);

  const chain = await Chain.create();
  let receipt = await chain.send({ data, trace: calldata.length === 0 });
  const { address: to, failure } = receipt;
  if (failure && calldata.length > 0)
    throw new Error(`The deployment failed: ${failure}`);
  for (const hex of calldata)
    receipt = await chain.send({ to, data: Data.fromHex(hex), trace: true });
  if (!receipt.trace) throw new Error("The transaction ran no code");
  return {
    trace: receipt.trace,
    info,
    programOf: programFinder(bytecodes),
    preimages: chain.preimages,
  };
}

/** PUSH2 size, DUP1, PUSH1 10, PUSH0, CODECOPY, PUSH0, RETURN: ten bytes that return the rest. */
export function creationOf(runtime: Data): Data {
  const size = runtime.length.toString(16).padStart(4, "0");
  return Data.fromHex(`0x61${size}80600a5f395ff3`).concat(runtime);
}
