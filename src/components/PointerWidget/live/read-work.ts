import {
  parseText,
  TextError,
  type ParsedText,
} from "../../../reference/format/parse/index.ts";
import type { Mark } from "../../Editor/index.tsx";
import type { TextName } from "../work.ts";

/** Beyond this, parsing at each keystroke would be felt. */
export const MAX_TEXT_LENGTH = 500_000;

export interface Reading {
  parsed?: ParsedText;
  fault?: Mark;
}

/** Templates and state may be left empty. */
export function readText(name: TextName, text: string): Reading {
  const fault = (message: string, from: number): Reading => ({
    fault: { severity: "error", message, from, to: from + 1 },
  });
  if (text.length > MAX_TEXT_LENGTH)
    return fault(
      `the text is longer than ${MAX_TEXT_LENGTH.toLocaleString("en-US")} characters`,
      0,
    );
  try {
    return {
      parsed: parseText(name !== "pointer" && text.trim() === "" ? "{}" : text),
    };
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return fault(
      error.message,
      Math.max(0, Math.min(error.offset, text.length - 1)),
    );
  }
}
