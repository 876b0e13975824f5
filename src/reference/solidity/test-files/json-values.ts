import { PATH_NOT_FOUND, SCOPE_NOT_FOUND } from "./syntax.ts";

/** Longer answers are laid out over several lines. */
const MAX_WIDTH = 60;

export function typeOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}

export function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** The lines of an answer that reads back as the same value. */
export function spellValue(value: unknown, multiline: boolean): string[] {
  if (typeof value === "string" && canBeBare(value)) return [value];
  const lines = JSON.stringify(value, null, 4).split("\n");
  const single = lines.map((line) => line.trim().replace(/,$/, ", ")).join("");
  return multiline || single.length > MAX_WIDTH ? lines : [single];
}

function canBeBare(text: string): boolean {
  if (text === PATH_NOT_FOUND || text === SCOPE_NOT_FOUND) return true;
  return (
    /^(0x|[A-Za-z_$])[\w$./-]*$/.test(text) && !/^(true|false|null)$/.test(text)
  );
}
