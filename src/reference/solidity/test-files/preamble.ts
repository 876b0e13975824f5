/**
 * What a file's byte offsets and AST ids count: its sources as written, or
 * each after the preamble that solc's own runner puts before it.
 */
export type SourceReading = "as-written" | "preamble";

export const PRAGMA = "pragma solidity >=0.0;\n";
const LICENCE = "// SPDX-License-Identifier: GPL-3.0\n";

/** What to compile for a reading. */
export function sourcesFor(
  reading: SourceReading,
  sources: Record<string, string>,
): Record<string, string> {
  if (reading === "as-written") return sources;
  return Object.fromEntries(
    Object.entries(sources).map(([path, text]) => [path, withPreamble(text)]),
  );
}

/** As in solc's runner, the tag counts wherever it stands, even in a string. */
function withPreamble(text: string): string {
  const licensed = text.includes("SPDX-License-Identifier:");
  return PRAGMA + (licensed ? "" : LICENCE) + text;
}
