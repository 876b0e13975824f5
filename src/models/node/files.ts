import { isObject, type JsonObject } from "../../reference/format/objects.ts";
import { series } from "../../reference/format/wording.ts";
import type { NodeAnswers } from "../../reference/programs/index.ts";
import { quoted, REQUESTS } from "../../reference/programs/node/answers.ts";
import { isAddress } from "../../reference/programs/node/check.ts";
import type { StandardOutput } from "../../reference/solidity/standard-json.ts";
import { readJsonFile } from "../editor/read-json-file.ts";

/** The file becomes one string, and Chromium holds none that is much longer. */
const MAX_NODE_FILE_BYTES = 536_000_000;

/** All that it takes to step through a transaction. */
export interface NodeInputs extends NodeAnswers {
  output: StandardOutput;
}

/** A fault in the reader's files, in words for the reader. */
export class FileError extends Error {}

const WANTED: Record<keyof NodeInputs, string> = {
  transaction: `the transaction (${REQUESTS.transaction})`,
  receipt: `the receipt (${REQUESTS.receipt})`,
  trace: `the trace (${REQUESTS.trace})`,
  prestate: `the prestate (${REQUESTS.prestate})`,
  output: "the compiler's output or a build-info",
};

/** The inputs in one file. They are told apart by their fields, so a file may have any name. */
export async function inputsIn(file: File): Promise<Partial<NodeInputs>> {
  const fault = (words: string) =>
    new FileError(`${quoted(file.name)} ${words}.`);
  let json = await readJsonFile(file, MAX_NODE_FILE_BYTES).catch((error) => {
    throw fault(`cannot be read as JSON: ${error.message}`);
  });
  if (isObject(json) && "jsonrpc" in json) {
    if (isObject(json.error))
      throw fault(`is the node's error ${quoted(json.error.message)}`);
    json = json.result;
  }
  if (json === null)
    throw fault("is null, so the node has no mined transaction of that hash");
  const found = isObject(json) ? recognize(json) : {};
  if (Object.keys(found).length > 0) return found;
  if (isObject(json) && (isObject(json.input) || "language" in json))
    throw fault(
      "has only the compiler's input. Hardhat writes the output beside it, in a file that ends in .output.json",
    );
  throw fault(`is not ${series(Object.values(WANTED), "or")}`);
}

function recognize(json: JsonObject): object {
  const keys = Object.keys(json);
  if ("structLogs" in json) return { trace: json };
  if ("transactionHash" in json) return { receipt: json };
  if ("hash" in json && "from" in json) return { transaction: json };
  if (isObject(json.contracts)) return { output: json };
  if ("pre" in json || (keys.length > 0 && keys.every(isAddress)))
    return { prestate: json };
  // A build-info has an `output`, and a file of our own may have all five.
  const held = keys.filter(
    (key) => Object.hasOwn(WANTED, key) && isObject(json[key]),
  );
  return Object.fromEntries(held.map((key) => [key, json[key]]));
}

/** What the reader has yet to give, in words. */
export function missingFrom(inputs: Partial<NodeInputs>): string[] {
  return Object.entries(WANTED)
    .filter(([key]) => !(key in inputs))
    .map(([, words]) => words);
}
