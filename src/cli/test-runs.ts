// What `test` and `state` share: reading a test file, and telling how it went.
import type { DecodedText } from "../reference/format/parse/bytes.ts";
import type {
  Remark,
  TestRun,
} from "../reference/solidity/test-files/index.ts";
import {
  explainVerdict,
  type Verdict,
} from "../reference/solidity/test-files/verdict.ts";
import { readText } from "./files.ts";
import { MAX_SOURCE_MEGABYTES, shownPath } from "./imports.ts";

export function readTestFile(file: string): Promise<DecodedText> {
  return readText(file, MAX_SOURCE_MEGABYTES);
}

/** `file:line:column: message`, which editors know how to follow. */
export function remarkLines(file: string, remark: Remark): string[] {
  const path = remark.file ? shownPath(remark.file) : file;
  const place = [path, remark.line, remark.column].filter(Boolean).join(":");
  return `${place}: ${remark.message}`.trimEnd().split("\n");
}

export function readingLines(file: string, { readingNote }: TestRun): string[] {
  return readingNote ? remarkLines(file, { message: readingNote }) : [];
}

export function verdictLines(file: string, verdict: Verdict): string[] {
  const { line, subject } = verdict.expectation;
  const place = `${file}:${line}`;
  if (verdict.status === "passed")
    return verdict.note ? [`${place}: warning: ${verdict.note}`] : [];
  return [
    `${place}: ${subject}`,
    ...explainVerdict(verdict).map((text) => `  ${text}`),
  ];
}
