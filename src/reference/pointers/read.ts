import type { Pointer } from "../format/index.ts";
import { Data, sized, WORD_SIZE } from "./data.ts";
import type { Machine } from "./machine.ts";

/** Where some bytes are, in plain numbers. `slot` is 0 for a location without slots. */
export interface Extent {
  location: Pointer.Location;
  slot: bigint;
  offset: bigint;
  length: bigint;
  /** For a virtual region, the bytes that `offset` and `length` count in. */
  computed?: Data;
}

export function hasSlots(location: Pointer.Location): boolean {
  return ["stack", "storage", "transient"].includes(location);
}

/** Reads from any location. */
export async function readExtent(
  extent: Extent,
  state: Machine.State,
): Promise<Data> {
  const { location, offset, length } = extent;
  switch (location) {
    case "stack":
      return readWords(extent, (depth, slice) =>
        state.stack.peek({ depth, slice }),
      );
    case "storage":
    case "transient":
      // Truncating to a word wraps a slot at 2^256, as the EVM's addition does.
      return readWords(extent, (slot, slice) =>
        state[location].read({ slot: sized(slot, 32), slice }),
      );
    case "virtual":
      return Data.fromBytes(
        extent.computed!.subarray(Number(offset), Number(offset + length)),
      );
    default:
      return state[location].read({ slice: { offset, length } });
  }
}

type ReadWord = (slot: bigint, slice: Machine.State.Slice) => Promise<Data>;

/**
 * A machine serves one word at a time, but a region may start past the end of
 * its slot and run on through later ones.
 */
async function readWords(extent: Extent, readWord: ReadWord): Promise<Data> {
  const data = new Data(Number(extent.length));
  for (let done = 0n; done < extent.length;) {
    const position = extent.offset + done;
    const offset = position % WORD_SIZE;
    const left = extent.length - done;
    const length = offset + left > WORD_SIZE ? WORD_SIZE - offset : left;
    const slot = extent.slot + position / WORD_SIZE;
    data.set(await readWord(slot, { offset, length }), Number(done));
    done += length;
  }
  return data;
}
