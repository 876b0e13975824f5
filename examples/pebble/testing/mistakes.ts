import type {
  Info,
  Materials,
  Pointer,
  Program,
} from "ethdebug-handbook/format";
import { partsOf } from "./parts.ts";

/** Each turns right output into what a compiler with one mistake would have emitted. */
export const MISTAKES = {
  "index-as-offset"(info: Info): void {
    instructionsOf(info).forEach((each, index) => (each.offset = index));
  },

  characters(info: Info): void {
    const bytes = new TextEncoder().encode(
      info.compilation.sources[0].contents,
    );
    const indexAt = (offset: number) =>
      new TextDecoder().decode(bytes.subarray(0, offset)).length;
    for (const { range } of partsOf(info) as Partial<Materials.SourceRange>[]) {
      if (!range) continue;
      const [offset, length] = [Number(range.offset), Number(range.length)];
      range.offset = indexAt(offset);
      range.length = indexAt(offset + length) - indexAt(offset);
    }
  },

  "low-end"(info: Info): void {
    for (const region of partsOf(info) as Partial<Pointer.Segment>[]) {
      if (region.location !== "storage" || !region.length) continue;
      region.offset = 32 - Number(region.offset) - Number(region.length);
    }
  },

  "unsized-hash"(info: Info): void {
    for (const part of partsOf(info))
      if ("~keccak256" in part) part["~keccak256"] = ["slot"];
  },

  "stack-before"(info: Info): void {
    const contexts = instructionsOf(info).map(({ context }) => context!);
    for (let index = contexts.length - 1; index > 0; index--)
      contexts[index].variables = contexts[index - 1].variables;
  },

  "last-return-only"(info: Info): void {
    const seen = new Set<string | undefined>();
    for (const { context } of instructionsOf(info).toReversed()) {
      if (!context?.return) continue;
      const { identifier } = context.return;
      if (seen.has(identifier)) delete context.return;
      seen.add(identifier);
    }
  },
};

export type MistakeName = keyof typeof MISTAKES;

export function withMistake(info: Info, name: MistakeName): Info {
  // Through text, so that no two parts are one object.
  const copy: Info = JSON.parse(JSON.stringify(info));
  MISTAKES[name](copy);
  return copy;
}

const instructionsOf = ({ programs }: Info): Program.Instruction[] =>
  programs.find(({ environment }) => environment === "call")!.instructions;
