import {
  againstFormat,
  againstRuling,
  append,
  prepend,
  subject,
} from "./mistake.ts";

const START = "let start = (slot ?? 0n) * WORD_SIZE + offset;";
const DEFAULT_LENGTH = "return WORD_SIZE - (offset % WORD_SIZE);";
const READ = "spend(length, scope);";
const POSITION = "start + BigInt(index)";
const SOURCE = "state[location as keyof State]";
const STORED = "words.get(slot % SLOT_COUNT)";
const WRAP = "start %= SLOT_COUNT * WORD_SIZE;";
const WRAPPING = 'location === "storage" || location === "transient"';
const IS_SLICE = "scope.input.state[location] instanceof Uint8Array";
const GROWTH = "BigInt(state.stack.length - observedHeight)";
const POPPED = 'fail("stack-underflow", "the item was popped")';

export const regions = subject("regions", "Regions", [
  againstFormat(
    "offset-from-low-end",
    "Counts an offset from the low end of the word, as Solidity's storage layout does.",
    append(
      START,
      `if (slot !== undefined && offset + length <= 32n) start = slot * 32n + 32n - offset - length;`,
    ),
  ),
  againstFormat(
    "little-endian-words",
    "Takes byte 0 of a word to be the least significant.",
    ["31n - (position % WORD_SIZE)", "position % WORD_SIZE"],
  ),
  againstFormat(
    "unpadded-words",
    "Turns a word into bytes without its leading zeros, so that a small value starts at byte 0.",
    prepend(
      "const bytesBelow =",
      `const digits = word.toString(16); return hexToBytes(digits.length % 2 ? "0" + digits : digits)[Number(position % 32n)] ?? 0;`,
    ),
  ),
  againstFormat(
    "offset-does-not-carry",
    "Takes an offset modulo 32, but does not move on to a later slot.",
    append(
      START,
      "if (slot !== undefined) start = slot * 32n + (offset % 32n);",
    ),
  ),
  againstFormat(
    "offset-carries-once",
    "Carries an offset into the next slot, but no further.",
    append(
      START,
      "if (slot !== undefined && offset >= 32n) start = (slot + 1n) * 32n + (offset % 32n);",
    ),
  ),
  againstFormat(
    "default-length-is-word",
    "Uses 32 as the default length, whatever the offset is.",
    [DEFAULT_LENGTH, "return WORD_SIZE;"],
  ),
  againstFormat(
    "default-length-before-carry",
    "Computes the default length as 32 minus the offset, which leaves nothing once the offset passes 31.",
    [DEFAULT_LENGTH, "return offset < 32n ? 32n - offset : 0n;"],
  ),
  againstFormat(
    "zero-length-is-missing",
    "Tests `length` for truth, so that a written 0 gets the default.",
    [
      "if (written !== undefined)",
      'if (name === "length" && "slot" in pointer ? written : written !== undefined)',
    ],
  ),
  againstFormat(
    "zero-slot-is-missing",
    "Tests `slot` for truth, so that a region in slot 0 has no slot.",
    ['const slot = "slot" in pointer ?', "const slot = pointer.slot ?"],
  ),
  againstFormat(
    "stops-at-slot-end",
    "Stops reading at the end of the first slot.",
    prepend(
      READ,
      `if (!(${IS_SLICE}) && length > 32n - (start % 32n)) length = 32n - (start % 32n);`,
    ),
  ),
  againstFormat(
    "slots-from-length",
    "Works out how many slots to read from the length alone, and forgets that the offset can add one.",
    prepend(
      READ,
      `const room = ((length + 31n) / 32n) * 32n - (start % 32n); if (!(${IS_SLICE}) && length > 0n && length > room) length = room;`,
    ),
  ),
  againstFormat(
    "offset-in-every-slot",
    "Skips `offset` bytes again in each slot that a long region continues into.",
    [
      POSITION,
      `${IS_SLICE} ? start + BigInt(index) : start + (BigInt(index) / (32n - (start % 32n))) * 32n + (BigInt(index) % (32n - (start % 32n)))`,
    ],
  ),
  againstFormat(
    "next-slot-in-last-byte",
    "Finds the next slot by adding 1 to the last byte of the slot number, with no carry.",
    [
      POSITION,
      `${IS_SLICE} ? start + BigInt(index) : start - (start % 8192n) + ((start + BigInt(index)) % 8192n)`,
    ],
  ),
  againstFormat("slot-in-64-bits", "Keeps a slot number in a 64-bit integer.", [
    START,
    "let start = BigInt.asUintN(64, slot ?? 0n) * WORD_SIZE + offset;",
  ]),
  againstFormat(
    "position-in-256-bits",
    "Computes `slot * 32 + offset` in 256 bits, which overflows for most hashed slots.",
    append(
      START,
      "if (slot !== undefined) start = BigInt.asUintN(256, start);",
    ),
  ),
  againstFormat(
    "transient-is-storage",
    "Reads transient storage from storage.",
    [SOURCE, 'state[location === "transient" ? "storage" : location]'],
  ),
  againstFormat("returndata-is-calldata", "Reads return data from calldata.", [
    SOURCE,
    'state[location === "returndata" ? "calldata" : location]',
  ]),
  againstFormat(
    "calldata-after-selector",
    "Counts a calldata offset from the end of the 4-byte selector, as the ABI does.",
    prepend(READ, 'if (location === "calldata") start += 4n;'),
  ),
  againstFormat(
    "memory-in-words",
    "Reads memory from the start of the word that holds the offset.",
    prepend(READ, 'if (location === "memory") start -= start % 32n;'),
  ),
  againstFormat(
    "slice-of-one-word",
    "Reads at most 32 bytes of a slice, as `MLOAD` does.",
    prepend(READ, `if (${IS_SLICE} && length > 32n) length = 32n;`),
  ),
  againstFormat(
    "length-is-end",
    "Slices calldata, return data and code with the length in place of the index of the end.",
    prepend(
      READ,
      'if (["calldata", "returndata", "code"].includes(location)) length = length > start ? length - start : 0n;',
    ),
  ),
]);

export const bounds = subject("bounds", "Reading past the end", [
  againstRuling(
    "past-the-end",
    "slice-fails",
    "Fails when a slice passes the end of its location.",
    [
      "source[Number(position)] ?? 0",
      'source[Number(position)] ?? fail("out-of-range", "past the end")',
    ],
  ),
  againstRuling(
    "past-the-end",
    "returndata-fails",
    "Fails past the end of return data, as `RETURNDATACOPY` does.",
    prepend(
      READ,
      'if (location === "returndata" && start + length > scope.input.state.returndata.length) fail("out-of-range", "past the end");',
    ),
  ),
  againstRuling(
    "past-the-end",
    "slice-is-short",
    "Gives only the bytes that exist, as a slice does in Python or JavaScript.",
    append(
      READ,
      `if (${IS_SLICE}) return scope.input.state[location].slice(Number(start), Number(start + length));`,
    ),
  ),
  againstRuling(
    "past-the-end",
    "zeros-in-front",
    "Puts the missing zeros in front of the bytes that exist.",
    append(
      READ,
      `if (${IS_SLICE}) { const found = scope.input.state[location].slice(Number(start), Number(start + length)); return concatBytes(new Uint8Array(Number(length) - found.length), found); }`,
    ),
  ),
  againstRuling(
    "past-the-end",
    "offset-in-64-bits",
    "Casts an offset to 64 bits, so that a huge one lands inside the data.",
    [
      "source[Number(position)]",
      "source[Number(BigInt.asUintN(64, position))]",
    ],
  ),
  againstRuling(
    "unset-slots",
    "unset-fails",
    "Fails on a slot that the state does not list.",
    [`${STORED} ?? 0n`, `${STORED} ?? fail("out-of-range", "no such slot")`],
  ),
  againstRuling(
    "unset-slots",
    "transient-falls-back",
    "Reads storage where a transient slot is unset.",
    [
      SOURCE,
      'location === "transient" ? new Map([...state.storage, ...state.transient]) : state[location]',
    ],
  ),
  againstRuling(
    "wrapping",
    "no-wrap",
    "Does not wrap slot numbers at 2^256.",
    [WRAP, ";"],
    [STORED, "words.get(slot)"],
  ),
  againstRuling(
    "wrapping",
    "only-storage-wraps",
    "Wraps slot numbers in storage, but not in transient storage.",
    [WRAPPING, 'location === "storage"'],
  ),
  againstRuling(
    "wrapping",
    "wrap-before-carry",
    "Wraps the slot number first, and adds the offset's carry afterwards.",
    [WRAP, "start = (slot % SLOT_COUNT) * WORD_SIZE + offset;"],
  ),
  againstRuling(
    "wrapping",
    "only-first-slot-wraps",
    "Wraps a region's first slot, but not the slots that it continues into.",
    [STORED, "words.get(slot)"],
  ),
]);

export const stack = subject("stack", "The stack", [
  againstFormat(
    "from-bottom",
    "Counts stack slots from the bottom, which is the order of a node's trace.",
    ["words[Number(slot)]", "words.toReversed()[Number(slot)]"],
  ),
  againstFormat("from-one", "Counts stack slots from 1, as `DUP1` does.", [
    "words[Number(slot)]",
    "words[Math.max(0, Number(slot) - 1)]",
  ]),
  againstFormat(
    "does-not-follow",
    "Ignores the pushes and pops since the pointer was observed.",
    [GROWTH, "0n"],
  ),
  againstFormat(
    "follows-backwards",
    "Subtracts the stack's growth from the slot, where it should add it.",
    [GROWTH, `-${GROWTH}`],
  ),
  againstFormat(
    "follows-only-growth",
    "Keeps the stack's growth in an unsigned integer that stops at 0, and so ignores pops.",
    [GROWTH, "BigInt(Math.max(0, state.stack.length - observedHeight))"],
  ),
  againstFormat(
    "read-does-not-follow",
    "Follows the stack for the regions of the result, but not for a `~read` inside the pointer.",
    prepend(
      'if (operator === "~read") return',
      'if (operator === "~read" && findRegion(operand, scope).location === "stack") { const { slot, offset, length } = findRegion(operand, scope); return read("stack", slot * 32n + offset, length, scope); }',
    ),
  ),
  againstFormat(
    "every-slot-follows",
    "Adds the stack's growth to storage slots too.",
    ['if (location === "stack") start =', "if (slot !== undefined) start ="],
  ),
  againstFormat(
    "offset-does-not-carry",
    "Carries an offset in storage, but not on the stack.",
    append(
      START,
      'if (location === "stack") start = slot * 32n + (offset % 32n);',
    ),
  ),
  againstFormat(
    "popped-before-carry",
    "Decides that an item was popped from its `slot` alone, before the offset has carried.",
    append(
      START,
      'if (location === "stack") followStack(slot * 32n, scope.input);',
    ),
  ),
  againstRuling(
    "stack-run-on",
    "continues-upward",
    "Continues a long stack region toward the top of the stack.",
    [
      POSITION,
      'location === "stack" ? start + BigInt(index) - (((start % 32n) + BigInt(index)) / 32n) * 64n : start + BigInt(index)',
    ],
    ["31n - (position % WORD_SIZE)", "31n - BigInt.asUintN(5, position)"],
  ),
  againstRuling(
    "stack-underflow",
    "zero-below-bottom",
    "Reads zeros below the bottom of the stack.",
    ['fail("stack-underflow", `no slot ${slot}`)', "0n"],
  ),
  againstRuling(
    "stack-underflow",
    "popped-is-top",
    "Reads the top of the stack in place of an item that was popped.",
    [POPPED, "start % 32n"],
  ),
  againstRuling(
    "stack-underflow",
    "negative-index",
    "Lets the slot of a popped item go negative, which Python takes to count from the other end.",
    [POPPED, "moved + BigInt(state.stack.length) * 32n"],
  ),
]);
