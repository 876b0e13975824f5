import type { Case } from "../case.ts";
import { storagePointer } from "../compile.ts";

export const storageString: Case<string> = {
  title: "a storage string grows from short to long",
  contract: "Notice",
  watch: (compiled) => ({
    templates: compiled.templates,
    pointerAt: async () => storagePointer(compiled, "text"),
    decode: async ({ regions, read }) =>
      new TextDecoder().decode(await read(regions.lookup.data)),
  }),
  expected: [
    "",
    "short",
    "thirty-one bytes share the slot",
    // For a long literal, solc writes the length first and then each word.
    "\0".repeat(32),
    "thirty-two bytes have to move on",
    "thirty-two bytes have to move on".padEnd(49, "\0"),
    "a longer text runs on from one s".padEnd(49, "\0"),
    "a longer text runs on from one slot into the next",
  ],
};
