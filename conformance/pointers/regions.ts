import {
  fails,
  hex,
  named,
  ramp,
  regions,
  required,
  ruling,
  section,
  segment,
  slice,
  storage,
  word,
} from "./write.ts";

const LAST_SLOT = hex(2n ** 256n - 1n);
const WORDS = {
  "0x1": ramp(0x00, 32),
  "0x2": ramp(0x20, 32),
  "0x3": ramp(0x40, 32),
};
const EVERYWHERE = {
  stack: [word(0x51), word(0x52)],
  storage: { "0x1": word(0x53) },
  transient: { "0x1": word(0x54) },
  memory: "0xa0a1a2a3",
  calldata: "0xb0b1b2b3",
  returndata: "0xc0c1c2c3",
  code: "0xd0d1d2d3",
};
const SLICES = Object.entries({
  memory: "a",
  calldata: "b",
  returndata: "c",
  code: "d",
});

export const locations = section(
  "location",
  "Locations",
  "/spec/pointer/region",
  [
    ...Object.entries({ stack: 0x52, storage: 0x53, transient: 0x54 }).map(
      ([location, value]) =>
        required(
          location,
          `A \`${location}\` region with only a \`slot\` is that whole word.`,
          {
            pointer: { location, slot: 1 },
            state: EVERYWHERE,
            expected: regions(segment(location, 1, 0, word(value))),
          },
        ),
    ),
    ...SLICES.map(([location, digit]) =>
      required(
        location,
        `A \`${location}\` region is \`length\` bytes from \`offset\`.`,
        {
          pointer: { location, offset: 1, length: 2 },
          state: EVERYWHERE,
          expected: regions(slice(location, 1, `0x${digit}1${digit}2`)),
        },
      ),
    ),
    required("name", "A region keeps its name.", {
      pointer: { name: "$a-b_1", location: "code", offset: 0, length: 1 },
      state: EVERYWHERE,
      expected: regions(named("$a-b_1", slice("code", 0, "0xd0"))),
    }),
    required("empty-slice", "A slice may have no bytes.", {
      pointer: { location: "memory", offset: 2, length: 0 },
      state: EVERYWHERE,
      expected: regions(slice("memory", 2, "0x")),
    }),
    required(
      "long-slice",
      "A slice may cross word boundaries, and may be longer than a word.",
      {
        pointer: { location: "memory", offset: 30, length: 40 },
        state: { memory: ramp(0, 96) },
        expected: regions(slice("memory", 30, ramp(30, 40))),
      },
    ),
  ],
);

const inWords = (
  fields: object,
  slot: number,
  offset: number,
  bytes: string,
  location = "storage",
) => ({
  pointer: { location, slot: 1, ...fields },
  state: { [location]: WORDS },
  expected: regions(segment(location, slot, offset, bytes)),
});

export const segments = section(
  "segment",
  "Segments",
  "/spec/pointer/scheme/segment",
  [
    required(
      "high-end",
      "`offset` defaults to 0, the most significant byte.",
      inWords({ length: 2 }, 1, 0, "0x0001"),
    ),
    required(
      "packed",
      "A value of 8 bytes that lies 20 bytes from the low end has `offset` 4.",
      inWords({ offset: 4, length: 8 }, 1, 4, "0x0405060708090a0b"),
    ),
    required(
      "default-length",
      "`length` defaults to the rest of the slot.",
      inWords({ offset: 29 }, 1, 29, "0x1d1e1f"),
    ),
    required(
      "carry",
      "`offset` 32 is byte 0 of the next slot.",
      inWords({ offset: 32 }, 2, 0, ramp(0x20, 32)),
    ),
    required(
      "carry-twice",
      "`offset` 69 is byte 5 of the slot after next.",
      inWords({ offset: 69, length: 2 }, 3, 5, "0x4546"),
    ),
    required(
      "carry-default-length",
      "After a carry, `length` defaults to the rest of the slot reached.",
      inWords({ offset: 62 }, 2, 30, "0x3e3f"),
    ),
    required(
      "run-on",
      "A region that passes the end of its slot continues into the next one.",
      inWords({ offset: 30, length: 4 }, 1, 30, "0x1e1f2021"),
    ),
    required(
      "run-on-twice",
      "A long region continues through as many slots as it needs.",
      inWords({ offset: 31, length: 34 }, 1, 31, ramp(0x1f, 34)),
    ),
    required(
      "run-on-across-bytes",
      "The slot after `0xffffffffffffffff` is `0x10000000000000000`.",
      {
        pointer: { ...storage(hex(2n ** 64n - 1n)), offset: 31, length: 2 },
        state: {
          storage: {
            [hex(2n ** 64n - 1n)]: word(0xee),
            [hex(2n ** 64n)]: ramp(0x20, 32),
          },
        },
        expected: regions(segment("storage", 2n ** 64n - 1n, 31, "0xee20")),
      },
    ),
    required(
      "transient",
      "In transient storage too, an offset carries and a region continues into the next slot.",
      inWords({ offset: 63, length: 2 }, 2, 31, "0x3f40", "transient"),
    ),
    required(
      "empty",
      "A `length` of 0 gives no bytes, and is not replaced by the default.",
      inWords({ length: 0 }, 1, 0, "0x"),
    ),
  ],
);

export const bounds = section(
  "bounds",
  "Reading past the end",
  "/spec/pointer/concepts#bounds",
  [
    ...SLICES.map(([location, digit]) =>
      ruling(location, `A slice reads zeros past the end of \`${location}\`.`, {
        pointer: { location, offset: 3, length: 3 },
        state: EVERYWHERE,
        expected: regions(slice(location, 3, `0x${digit}30000`)),
      }),
    ),
    ruling(
      "far-offset",
      "An offset of 2^64 is past the end, and is not truncated to 0.",
      {
        pointer: { location: "memory", offset: hex(2n ** 64n), length: 2 },
        state: EVERYWHERE,
        expected: regions(slice("memory", 2n ** 64n, "0x0000")),
      },
    ),
    ...["storage", "transient"].flatMap((location) => [
      ruling(
        `${location}-unset`,
        `An unset \`${location}\` slot reads as zero.`,
        {
          pointer: { location, slot: 9 },
          state: EVERYWHERE,
          expected: regions(segment(location, 9, 0, word(0))),
        },
      ),
      ruling(
        `${location}-wraps`,
        `A \`${location}\` slot number wraps at 2^256.`,
        inWords(
          { slot: { "~sum": [LAST_SLOT, 3] }, length: 1 },
          2,
          0,
          "0x20",
          location,
        ),
      ),
    ]),
    ruling(
      "only-transient-unset",
      "An unset `transient` slot reads as zero, even if that slot of storage is set.",
      {
        pointer: { location: "transient", slot: 1 },
        state: { storage: WORDS },
        expected: regions(segment("transient", 1, 0, word(0))),
      },
    ),
    ruling(
      "carry-wraps",
      "A carry out of the last slot reaches slot 0.",
      inWords({ slot: LAST_SLOT, offset: 66, length: 1 }, 1, 2, "0x02"),
    ),
    ruling(
      "run-on-wraps",
      "A region continues from the last slot into slot 0.",
      {
        pointer: { ...storage(LAST_SLOT), offset: 31, length: 2 },
        state: { storage: { [LAST_SLOT]: word(0xee), "0x0": ramp(0x20, 32) } },
        expected: regions(segment("storage", LAST_SLOT, 31, "0xee20")),
      },
    ),
  ],
);

const stack = (...items: number[]) => ({ stack: items.map(word) });
const item = (slot: number, fields = {}) => ({
  location: "stack",
  slot,
  ...fields,
});
const TWO_WORDS = { stack: [ramp(0x00, 32), ramp(0x20, 32)] };

export const stacks = section(
  "stack",
  "The stack",
  "/spec/pointer/concepts#stack",
  [
    required("top", "Slot 0 is the top when the pointer is observed.", {
      pointer: item(0),
      observedState: stack(3, 2, 1),
      state: stack(3, 2, 1),
      expected: regions(segment("stack", 0, 0, word(3))),
    }),
    required("grown", "After two pushes, the same item is two slots deeper.", {
      pointer: item(1),
      observedState: stack(3, 2, 1),
      state: stack(5, 4, 3, 2, 1),
      expected: regions(segment("stack", 3, 0, word(2))),
    }),
    required(
      "shrunk",
      "After a pop, the same item is one slot nearer the top.",
      {
        pointer: item(1),
        observedState: stack(3, 2, 1),
        state: stack(2, 1),
        expected: regions(segment("stack", 0, 0, word(2))),
      },
    ),
    required(
      "overwritten",
      "The bytes come from the later state, even if the item has been overwritten.",
      {
        pointer: item(0),
        observedState: stack(2, 1),
        state: stack(3, 9, 1),
        expected: regions(segment("stack", 1, 0, word(9))),
      },
    ),
    required(
      "read-follows",
      "`~read` follows the item too, and an offset in memory does not move.",
      {
        pointer: {
          group: [
            item(0, { name: "at" }),
            { location: "memory", offset: { "~read": "at" }, length: 1 },
          ],
        },
        observedState: { ...stack(2), memory: "0x00000000" },
        state: { ...stack(0, 2), memory: "0xa0a1a2a3" },
        expected: regions(
          named("at", segment("stack", 1, 0, word(2))),
          slice("memory", 2, "0xa2"),
        ),
      },
    ),
    required(
      "storage-stays",
      "Slots of storage and transient storage do not move with the stack.",
      {
        pointer: { group: [storage(1), { location: "transient", slot: 1 }] },
        observedState: stack(1),
        state: { ...stack(2, 1), storage: WORDS, transient: WORDS },
        expected: regions(
          segment("storage", 1, 0, ramp(0, 32)),
          segment("transient", 1, 0, ramp(0, 32)),
        ),
      },
    ),
    required(
      "carry",
      "An offset carries into the next slot, which is deeper.",
      {
        pointer: item(0, { offset: 33, length: 1 }),
        state: TWO_WORDS,
        expected: regions(segment("stack", 1, 1, "0x21")),
      },
    ),
    required(
      "carry-after-pop",
      "An offset that carries into slot 1 still finds its item after slot 0 has been popped.",
      {
        pointer: item(0, { offset: 32 }),
        observedState: stack(2, 1),
        state: stack(1),
        expected: regions(segment("stack", 0, 0, word(1))),
      },
    ),
    ruling(
      "run-on",
      "A region that passes the end of its slot continues into deeper items.",
      {
        pointer: item(0, { offset: 31, length: 2 }),
        state: TWO_WORDS,
        expected: regions(segment("stack", 0, 31, "0x1f20")),
      },
    ),
    ruling(
      "unobserved",
      "With no observed state, slot 0 is the top of whichever state is viewed.",
      {
        pointer: item(1),
        state: stack(5, 4, 3, 2, 1),
        expected: regions(segment("stack", 1, 0, word(4))),
      },
    ),
    ruling(
      "lookup-unmoved",
      "`.slot` is the slot as evaluated, however the stack has moved.",
      {
        pointer: {
          group: [
            item(0, { name: "a" }),
            item(0, { slot: { "~sum": [{ ".slot": "a" }, 1] } }),
          ],
        },
        observedState: stack(2, 1),
        state: stack(4, 3, 2, 1),
        expected: regions(
          named("a", segment("stack", 2, 0, word(2))),
          segment("stack", 3, 0, word(1)),
        ),
      },
    ),
    ruling("below-bottom", "Reading below the bottom of the stack fails.", {
      pointer: item(2),
      state: stack(2, 1),
      expected: fails("stack-underflow"),
    }),
    ruling(
      "run-off-bottom",
      "A region cannot continue past the bottom of the stack.",
      {
        pointer: item(1, { length: 33 }),
        state: stack(2, 1),
        expected: fails("stack-underflow"),
      },
    ),
    ruling("popped", "Reading an item that has been popped fails.", {
      pointer: item(0),
      observedState: stack(2, 1),
      state: stack(1),
      expected: fails("stack-underflow"),
    }),
  ],
);
