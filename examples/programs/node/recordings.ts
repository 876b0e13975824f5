import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { nodeSolc } from "../../../src/cli/solc.ts";
import type { NodeAnswers } from "../../../src/reference/programs/index.ts";
import {
  compile,
  type StandardOutput,
} from "../../../src/reference/solidity/index.ts";

const FOLDER = "examples/programs/node";

export const recordingPath = (name: string): string =>
  `${FOLDER}/recorded/${name}.json.gz`;

/** What anvil answered about one transaction, as `record.ts` saved it. */
export function recording(name: string): NodeAnswers {
  return JSON.parse(gunzipSync(readFileSync(recordingPath(name))).toString());
}

/**
 * Without metadata, an edit to a comment leaves the recorded bytecode valid.
 * Probe is optimized to keep its recordings short.
 */
export function compiled(contract: "Kiosk" | "Probe"): Promise<StandardOutput> {
  const path = `${contract}.sol`;
  return compile(
    nodeSolc,
    { [path]: readFileSync(`${FOLDER}/${path}`, "utf8") },
    { metadata: false, optimizer: { enabled: contract === "Probe" } },
  );
}
