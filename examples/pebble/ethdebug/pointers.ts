import type { Pointer } from "ethdebug-handbook/format";
import type { Stack } from "../code/assembler.ts";
import type { Stored } from "../code/layout.ts";
import type { Local } from "../language/syntax.ts";

export function storagePointer({ type, slot, shift, size }: Stored): Pointer {
  if (type.kind === "array")
    return { define: { slot }, in: { template: "storage-array" } };
  // The layout counts from the low end of a word, and `offset` from the high end.
  return { location: "storage", slot, offset: 32 - shift - size, length: size };
}

/** The same sum as `itemSlot` computes at run time. */
const ITEM_SLOT: Pointer.Expression = {
  "~sum": [{ "~keccak256": [{ "~wordsized": "slot" }] }, "index"],
};

export const TEMPLATES: Pointer.Templates = {
  "storage-array": {
    expect: ["slot"],
    for: {
      group: [
        { name: "length", location: "storage", slot: "slot" },
        {
          list: {
            count: { "~read": "length" },
            each: "index",
            is: { name: "item", location: "storage", slot: ITEM_SLOT },
          },
        },
      ],
    },
  },
};

/** Slot 0 is the top, so a variable's slot changes with every push and pop. */
export function stackPointer(local: Local, stack: Stack): Pointer.Segment {
  return { location: "stack", slot: stack.length - 1 - stack.indexOf(local) };
}
