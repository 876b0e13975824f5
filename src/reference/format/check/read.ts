import { decodeText, EncodingError } from "../parse/bytes.ts";
import { meantAsJson, requireJson, tidyText } from "../parse/json.ts";
import {
  findOutline,
  type OnRepeat,
  type TextOutline,
} from "../parse/outline.ts";
import { findOffsets, findRepeatedKeys } from "../parse/scan.ts";
import { TextError } from "../parse/syntax-error.ts";
import { outlineYaml, parseYaml } from "../parse/yaml.ts";
import { code, printable } from "../wording.ts";
import { Findings, type Located } from "./findings.ts";
import type { CheckLimits } from "./report.ts";
import type { RuleName } from "./rules.ts";

/** The reason why a file cannot be checked at all. */
export class Refusal extends Error {
  constructor(
    readonly rule: RuleName,
    message: string,
    readonly at: { path: string; offset?: number } = { path: "", offset: 0 },
  ) {
    super(message);
  }
}

export interface ReadDocument extends Omit<Located, "text"> {
  /** Of YAML only. If it is dropped, `locate` reads the text again. */
  outline?: TextOutline;
  /** Starts with the repeated keys, which the value no longer shows. */
  findings: Findings;
}

export function readText(
  content: string | Uint8Array,
  limits: CheckLimits,
): string {
  if (content.length > limits.bytes)
    throw new Refusal(
      "too-large",
      `the file has ${size(content.length)}, and the limit is ${size(limits.bytes)}`,
    );
  try {
    const text =
      typeof content === "string"
        ? content.replace(/^\uFEFF/, "")
        : decodeText(content).text;
    if (text.includes("\0"))
      throw new EncodingError(
        "this is binary data, or UTF-16 that was read as UTF-8",
      );
    return tidyText(text);
  } catch (error) {
    throw error instanceof EncodingError
      ? new Refusal("not-text", error.message)
      : error;
  }
}

const size = (bytes: number): string =>
  bytes % 1e6 === 0
    ? `${bytes / 1e6} MB`
    : `${bytes.toLocaleString("en-US")} bytes`;

export function readValue(text: string, limits: CheckLimits): ReadDocument {
  if (text.trim() === "")
    throw new Refusal("empty-input", "the input is empty");
  try {
    return readJson(text) ?? readYaml(text, limits);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    // The YAML library's messages quote the text.
    const message = printable(error.message, 200).replaceAll("\\u{60}", "`");
    throw new Refusal(error.fault, message, { path: "", offset: error.offset });
  }
}

function readJson(text: string): ReadDocument | undefined {
  const findings = new Findings();
  try {
    if (/^\s*[[{]/.test(text)) findRepeatedKeys(text, repeatsInto(findings));
    return {
      value: JSON.parse(text),
      locate: (paths) => findOffsets(text, paths),
      findings,
    };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (meantAsJson(text)) requireJson(text);
    return undefined;
  }
}

function readYaml(text: string, { yamlBytes }: CheckLimits): ReadDocument {
  if (text.length > yamlBytes)
    throw new Refusal(
      "too-large",
      `this is not JSON, and the limit for YAML is ${size(yamlBytes)}`,
    );
  const findings = new Findings();
  return {
    ...parseYaml(text, repeatsInto(findings)),
    locate(paths) {
      const outline = this.outline ?? outlineYaml(text);
      return paths
        .map((path) => findOutline(outline, path))
        .map((found) => (found.key ?? found).from);
    },
    findings,
  };
}

const repeatsInto =
  (findings: Findings): OnRepeat =>
  (name, path, offset) =>
    findings.add(
      "repeated-key",
      `this object already has a key ${code(name)}: keep one of the two`,
      {
        get path() {
          return path();
        },
        offset,
      },
    );
