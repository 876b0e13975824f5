// The memory and time of the commands, each in a process of its own.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stringify } from "yaml";
import type { Figure } from "../measure.ts";

const REPORT_USAGE = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;

/** A program with two old terms in every instruction. */
function program(length: number): unknown {
  const instructions = Array.from({ length }, (_, offset) => {
    const slot = { $sum: [offset, "$wordsize"] };
    const pointer = { location: "storage", slot };
    return { offset, context: { variables: [{ identifier: "x", pointer }] } };
  });
  const contract = { definition: { source: { id: 0 } } };
  return { contract, environment: "call", instructions };
}

function usageOf(...args: string[]): { bytes: number; seconds: number } {
  const node = ["--max-old-space-size=1024", "--import", REPORT_USAGE];
  const { status, stderr } = spawnSync(
    process.execPath,
    [...node, "dist/cli/main.js", ...args],
    { encoding: "utf8" },
  );
  if (status !== 0) throw new Error(`${args[0]} failed: ${stderr}`);
  const usage = JSON.parse(stderr.trimEnd().split("\n").at(-1)!);
  const seconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { bytes: usage.maxRSS * 1024, seconds };
}

export function* measure(): Generator<Figure> {
  const folder = mkdtempSync(join(tmpdir(), "bench-"));
  const file = join(folder, "program");
  const upgrading = (text: string): ReturnType<typeof usageOf> => {
    writeFileSync(file, text);
    return usageOf("upgrade", "--write", file);
  };
  try {
    const idle = upgrading(JSON.stringify(program(1))).bytes;
    for (const [syntax, text] of [
      ["JSON", JSON.stringify(program(230_000))],
      ["YAML", stringify(program(23_000))],
    ]) {
      const what = `${(text.length / 1e6).toFixed(1)} MB of ${syntax}`;
      const { bytes, seconds } = upgrading(text);
      yield { what: `${what}: CPU time`, value: seconds, unit: "s" };
      yield {
        what: `${what}: memory over the file's size`,
        value: (bytes - idle) / text.length,
        unit: "×",
      };
      yield {
        what: `${what}: memory over that of check`,
        value: bytes / usageOf("check", file).bytes,
        unit: "×",
        target: 2,
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
