import type { Cursor } from "./cursor.ts";
import { Data, sized, WORD_SIZE } from "./data.ts";
import type { Machine } from "./machine.ts";

/** Where some bytes are, in plain numbers. `slot` is 0 for a location without slots. */
export interface Extent {
  location: Cursor.Region["location"];
  slot: bigint;
  offset: bigint;
  length: bigint;
}

export function extentOf(region: Cursor.Region): Extent {
  return {
    location: region.location,
    slot: "slot" in region ? region.slot.asUint() : 0n,
    offset: region.offset.asUint(),
    length: region.length.asUint(),
  };
}

/**
 * Most regions are a part of one storage word. Those go straight to the
 * machine, sparing the slot's trip from bytes to a number and back.
 */
export function readRegion(
  region: Cursor.Region,
  state: Machine.State,
): Promise<Data> {
  if (region.location === "storage" && region.slot.length === 32) {
    const offset = region.offset.asUint();
    const length = region.length.asUint();
    if (length > 0n && offset + length <= WORD_SIZE)
      return state.storage.read({
        slot: region.slot,
        slice: { offset, length },
      });
  }
  return readExtent(extentOf(region), state);
}

/** Reads from any of the seven locations. */
export function readExtent(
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
      return readWords(extent, (slot, slice) =>
        state[location].read({ slot: slotKey(slot), slice }),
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
    const length = smaller(WORD_SIZE - offset, extent.length - done);
    const slot = extent.slot + position / WORD_SIZE;
    data.set(await readWord(slot, { offset, length }), Number(done));
    done += length;
  }
  return data;
}

/** Slot numbers wrap at 2^256, as the EVM's own addition does. */
function slotKey(slot: bigint): Data {
  return sized(slot, 32);
}

function smaller(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}
