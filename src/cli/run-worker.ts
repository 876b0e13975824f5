// The thread in which `test` and `state` compile, run and decode. See runner.ts.
import { parentPort } from "node:worker_threads";
import type { Solc } from "../reference/solidity/index.ts";
import {
  decodeStorage,
  runTestFile,
  type Activity,
  type TestRun,
} from "../reference/solidity/test-files/index.ts";
import { importsOnDisk } from "./imports.ts";
import { nodeSolc } from "./solc.ts";
import { fieldsOf } from "./state-json.ts";
import { storageLines } from "./state-text.ts";

export interface RunJob {
  file: string;
  text: string;
  /** How to print the storage, if it is wanted. */
  state?: "text" | "json";
  maxValues?: number;
}

/** Only what is printed, since the rest is large or cannot leave the thread. */
export interface RunResult extends Omit<TestRun, "output" | "calls"> {
  /** The lines for `state`. If there are none, `remarks` says why. */
  storage?: string[];
}

export type RunMessage = Activity | RunResult;

const tell = (message: RunMessage): void => parentPort!.postMessage(message);

const solc: Solc = (input) => {
  tell({ doing: "compiling" });
  return nodeSolc(input);
};

async function run({
  file,
  text,
  state,
  maxValues,
}: RunJob): Promise<RunResult> {
  tell({ doing: "reading the sources" });
  const { output, calls, ...run } = await runTestFile(solc, text, {
    inspect: state !== undefined,
    imports: await importsOnDisk(file),
    onActivity: tell,
  });
  const verdicts = run.verdicts.map((each) => ({ ...each, sent: undefined }));
  const result = { ...run, verdicts };
  if (!state || !output || !calls) return result;
  if (calls.problem)
    return { ...result, remarks: [{ message: calls.problem }] };
  tell({ doing: "decoding the storage" });
  const decoded = await decodeStorage(output, calls, maxValues);
  const storage =
    state === "json"
      ? [JSON.stringify({ file, ...fieldsOf(decoded) })]
      : [file, ...storageLines(decoded)];
  return { ...result, storage };
}

// A failure ends the thread, and reaches the runner as its `error` event.
parentPort!.on("message", async (job: RunJob) => tell(await run(job)));
