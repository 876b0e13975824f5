import { counted, series } from "../../reference/format/wording.ts";
import {
  NodeAnswerError,
  traceFromNode,
} from "../../reference/programs/index.ts";
import {
  buildInfo,
  programFinder,
  type BuiltInfo,
} from "../../reference/solidity/info/index.ts";
import { Debugger } from "../program/debugger/index.ts";
import { FileError, inputsIn, missingFrom, type NodeInputs } from "./files.ts";
import { usedHashes } from "./used-hashes.ts";

export interface Opened {
  message: string;
  /** Set if the files are at fault, and not merely too few. */
  refused?: boolean;
  session?: Debugger;
}

/** Opens the reader's files. Where two hold the same input, the later one counts. */
export async function openFiles(files: readonly File[]): Promise<Opened> {
  const inputs: Partial<NodeInputs> = {};
  const skipped: string[] = [];
  for (const file of files) {
    try {
      Object.assign(inputs, await inputsIn(file));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      skipped.push(error.message);
    }
  }
  const opened = openGiven(inputs);
  const message = [...skipped, opened.message].join(" ");
  const refused = opened.refused || (skipped.length > 0 && !opened.session);
  return { ...opened, message, refused };
}

function openGiven(inputs: Partial<NodeInputs>): Opened {
  const missing = missingFrom(inputs);
  if (missing.length > 0)
    return { message: `Still needed: ${series(missing, "and")}.` };
  try {
    return open(inputs as NodeInputs);
  } catch (error) {
    if (error instanceof NodeAnswerError || error instanceof FileError)
      return { message: error.message, refused: true };
    throw error;
  }
}

/** The build and the page both do this. */
export function open(inputs: NodeInputs): Opened {
  const trace = traceFromNode(inputs);
  if (trace.length === 0)
    return { message: "The transaction ran no code, so it has no steps." };
  const { info, bytecodes, warnings } = infoOf(inputs);
  const programOf = programFinder(bytecodes);
  const { frames } = trace;
  const foreign = frames.filter((frame) => !programOf(frame)).length;
  const notes = [
    `The transaction ${frames[0].failed ? "failed" : "succeeded"}, after ${counted(trace.length, "step")} in ${counted(frames.length, "frame")}.`,
    ...(foreign > 0
      ? [
          `No source is shown for ${counted(foreign, "frame")}, whose code is unknown or is not that of exactly one compiled contract.`,
        ]
      : []),
    ...warnings,
  ];
  const preimagesOf = usedHashes(trace);
  const session = new Debugger({ trace, info, programOf, preimagesOf });
  return { message: notes.join(" "), session };
}

function infoOf({ output }: NodeInputs): BuiltInfo {
  try {
    return buildInfo(output);
  } catch (error) {
    throw new FileError(
      `The compiler's output cannot be used. ${(error as Error).message.replace(/\.$/, "")}. Compile with the ethdebug outputs, as the guide to solc shows.`,
    );
  }
}
