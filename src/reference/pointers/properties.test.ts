// Each model here is written without the evaluator's code, in the slowest plain way.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Data,
  dereference,
  explain,
  PointerError,
  snapshotState,
} from "./index.ts";

fc.configureGlobal({ seed: 20_261_007, numRuns: 200 });

function holds(title, arbitraries, check, numRuns?) {
  const property = fc.asyncProperty(fc.tuple(...arbitraries), async (args) => {
    await check(...args);
  });
  test(title, () => fc.assert(property, numRuns && { numRuns }));
}

const WORDS = 2n ** 256n;
const hex = (bytes) => `0x${Buffer.from(bytes).toString("hex")}`;
const uint = (bytes) => [...bytes].reduce((n, b) => n * 256n + BigInt(b), 0n);
const digits = (value, width) =>
  (value % 256n ** BigInt(width)).toString(16).padStart(width * 2, "0");
/** An odd digit count makes it an integer. */
const integer = (value) => {
  const text = value.toString(16);
  return `0x${text.length % 2 ? "" : "0"}${text}`;
};

const bytes = fc.uint8Array({ maxLength: 70, size: "max" });
const word = fc.uint8Array({ minLength: 32, maxLength: 32 });
const number = fc.oneof(
  fc.bigInt(0n, 5n),
  fc.bigInt(0n, 2n ** 300n),
  // Either side of each byte boundary.
  fc
    .tuple(fc.bigInt(1n, 34n), fc.bigInt(-1n, 1n))
    .map(([width, step]) => 256n ** width + step),
);

async function view(pointer, snapshot = {}, options = {}) {
  return (await dereference(pointer, options)).view(snapshotState(snapshot));
}

async function readFirst(pointer, snapshot) {
  const { regions, read } = await view(pointer, snapshot);
  return (await read(regions[0])).toHex();
}

const at = (offset, name?) => ({
  ...(name && { name }),
  location: "memory",
  offset,
  length: 0,
});
const offsets = ({ regions }) => regions.map(({ offset }) => offset.asUint());
const valueOf = async (expression) => offsets(await view(at(expression)))[0];
const orCode = (promise) =>
  promise.catch((error) => {
    if (error instanceof PointerError) return error.code;
    throw error;
  });

describe("Data", () => {
  holds("a number takes as few bytes as hold it", [number], (value) => {
    const data = Data.fromUint(value);
    expect([uint(data), data.asUint()]).toEqual([value, value]);
    expect(data[0]).not.toBe(0);
  });

  holds("bytes keep their width and value through hex", [bytes], (given) => {
    const data = Data.fromHex(hex(given));
    expect([...data]).toEqual([...given]);
    expect([data.toHex(), data.asUint()]).toEqual([hex(given), uint(given)]);
  });

  holds("resizing works on the left", [bytes, fc.nat(80)], (given, width) => {
    const padded = [...Array(80).fill(0), ...given];
    const last = (count) => padded.slice(padded.length - count);
    const data = Data.fromBytes(given);
    expect([...data.resizeTo(width)]).toEqual(last(width));
    expect([...data.padUntilAtLeast(width)]).toEqual(
      last(Math.max(width, given.length)),
    );
  });

  holds("concat keeps every byte", [bytes, fc.array(bytes)], (first, rest) => {
    const joined = Data.fromBytes(first).concat(...rest.map(Data.fromBytes));
    expect(joined.toHex()).toBe(hex(Buffer.concat([first, ...rest])));
  });
});

describe("reading", () => {
  holds(
    "a segment is a run of its location's words laid end to end",
    [
      fc.constantFrom("storage", "transient", "stack"),
      fc.constantFrom(0n, 2n ** 64n - 2n, WORDS - 3n),
      fc.array(word, { minLength: 9, maxLength: 9 }),
      fc.nat(2),
      fc.option(fc.nat(100), { nil: undefined }),
      fc.option(fc.nat(100), { nil: undefined }),
    ],
    async (location, first, words, slot, offset, length) => {
      const base = location === "stack" ? 0n : first;
      const slotAt = (index) => integer((base + BigInt(index)) % WORDS);
      const table = words.map((each, index) => [slotAt(index), hex(each)]);
      const held =
        location === "stack" ? words.map(hex) : Object.fromEntries(table);
      const region = JSON.parse(
        JSON.stringify({ location, slot: slotAt(slot), offset, length }),
      );
      const start = slot * 32 + (offset ?? 0);
      const end = start + (length ?? 32 - (start % 32));
      expect(await readFirst(region, { [location]: held })).toBe(
        hex(Buffer.concat(words).subarray(start, end)),
      );
    },
  );

  holds(
    "a slice reads zeros past the end",
    [
      fc.constantFrom("memory", "calldata", "returndata", "code"),
      bytes,
      fc.nat(90),
      fc.nat(90),
    ],
    async (location, held, offset, length) => {
      const expected = Array.from({ length }, (_, i) => held[offset + i] ?? 0);
      expect(
        await readFirst(
          { location, offset, length },
          { [location]: hex(held) },
        ),
      ).toBe(hex(expected));
    },
  );

  holds(
    "a cursor keeps to its stack item until that is popped",
    [
      fc.array(word, { minLength: 1, maxLength: 8 }),
      fc.nat(),
      fc.array(fc.tuple(fc.nat(4), fc.array(word, { maxLength: 4 }))),
    ],
    async (items, choice, moves) => {
      let stack = items.map(hex);
      const slot = choice % stack.length;
      const fromBottom = stack.length - 1 - slot;
      const cursor = await dereference(
        { location: "stack", slot },
        { state: snapshotState({ stack }) },
      );
      for (const [pops, pushes] of moves) {
        stack = [...pushes.map(hex), ...stack.slice(pops)];
        const seen = cursor
          .view(snapshotState({ stack }))
          .then(async ({ regions, read }) => (await read(regions[0])).toHex());
        expect(await orCode(seen)).toBe(
          stack.toReversed()[fromBottom] ?? "stack-underflow",
        );
      }
    },
  );
});

describe("expressions", () => {
  const OPERATORS = {
    "~sum": (values) => values.reduce((a, b) => a + b, 0n),
    "~product": (values) => values.reduce((a, b) => a * b, 1n),
    "~difference": ([a, b]) => (a > b ? a - b : 0n),
    "~quotient": ([a, b]) => a / b,
    "~remainder": ([a, b]) => a % b,
  };
  const { arithmetic } = fc.letrec((tie) => {
    const operand = tie("arithmetic");
    const form = (names, operands) =>
      fc
        .tuple(fc.constantFrom(...names), operands)
        .map(([name, list]) => ({ [name]: list }));
    const names = Object.keys(OPERATORS);
    return {
      arithmetic: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(fc.nat(), number.map(integer), word.map(hex)),
        form(names.slice(0, 2), fc.array(operand, { maxLength: 3 })),
        form(names.slice(2), fc.tuple(operand, operand)),
      ),
    };
  });
  function calculate(expression) {
    if (typeof expression !== "object") return BigInt(expression);
    const [[name, operands]] = Object.entries(expression);
    return OPERATORS[name](operands.map(calculate));
  }

  holds("arithmetic is that of whole numbers", [arithmetic], async (given) => {
    let expected;
    try {
      expected = calculate(given);
    } catch {
      expected = "division-by-zero";
    }
    expect(await orCode(valueOf(given))).toBe(expected);
  });

  const width = fc.integer({ min: 1, max: 40 });
  holds(
    "a resize keeps the low end, at exactly its width",
    [number, width, width],
    async (value, inner, outer) => {
      const resized = {
        [`~sized${outer}`]: { [`~sized${inner}`]: integer(value) },
      };
      const kept = value % 256n ** BigInt(inner);
      // The leading byte makes the width show in the number.
      expect(await valueOf({ "~concat": ["0x01", resized] })).toBe(
        BigInt(`0x01${digits(kept, outer)}`),
      );
    },
  );
});

describe("collections", () => {
  const name = fc.constantFrom("a", "b", "length", "constructor");
  const term = fc.oneof(fc.nat(3), name);
  const { nested } = fc.letrec((tie) => {
    const inner = tie("nested");
    const only = { noNullPrototype: true };
    return {
      nested: fc.oneof(
        { maxDepth: 4 },
        term.map((offset) => at(offset)),
        fc.record({ group: fc.array(inner, { minLength: 1, maxLength: 3 }) }),
        fc.record({ define: fc.dictionary(name, term, only), in: inner }),
        fc.record({ list: fc.record({ count: term, each: name, is: inner }) }),
        fc.record({ if: term, then: inner, else: inner }),
      ),
    };
  });
  const scoped = nested.map((inner) => ({
    define: { a: 1, b: 2, length: 0, constructor: 3 },
    in: inner,
  }));

  /** Copies every variable on the way in, so that nothing can leak out. */
  function walk(pointer, outer = {}) {
    const variables = { ...outer };
    const get = (given) =>
      typeof given === "string" ? variables[given] : given;
    if (pointer.location) return [BigInt(get(pointer.offset))];
    if (pointer.group)
      return pointer.group.flatMap((each) => walk(each, outer));
    if (pointer.then)
      return walk(get(pointer.if) ? pointer.then : pointer.else, outer);
    if (pointer.list) {
      const { count, each, is } = pointer.list;
      return [...Array(get(count)).keys()].flatMap((index) =>
        walk(is, { ...outer, [each]: index }),
      );
    }
    for (const [key, value] of Object.entries(pointer.define))
      variables[key] = get(value);
    return walk(pointer.in, variables);
  }

  holds("a variable ends with its scope", [scoped], async (pointer) => {
    expect(offsets(await view(pointer))).toEqual(walk(pointer));
  });

  holds(
    "renames compose from the inside out",
    [
      fc.array(name, { minLength: 1, maxLength: 5 }),
      fc.array(fc.dictionary(name, name), { maxLength: 4 }),
      name,
    ],
    async (names, renames, asked) => {
      const templates = {};
      let pointer = { group: names.map((each, index) => at(index, each)) };
      let expected = names;
      for (const [level, yields] of renames.entries()) {
        templates[`t${level}`] = { expect: [], for: pointer };
        pointer = { template: `t${level}`, yields };
        const table = new Map(Object.entries(yields));
        expected = expected.map((each) => table.get(each) ?? each);
      }
      const { regions } = await view(pointer, {}, { templates });
      expect(regions.map((region) => region.name)).toEqual(expected);

      // Afterwards a name means the last region that came out under it.
      const group = [pointer, at({ ".offset": asked })];
      const later = view({ group }, {}, { templates });
      expect(await orCode(later.then((seen) => offsets(seen).at(-1)))).toBe(
        expected.includes(asked)
          ? BigInt(expected.lastIndexOf(asked))
          : "unknown-region",
      );
    },
    500,
  );

  // Random JSON fails at its first key, so these are pointers with junk in places.
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(
      -1,
      0.5,
      1e300,
      "",
      "0x",
      "~this",
      "__proto__",
      null,
      [],
      {},
    ),
  );
  const mostly = (arbitrary) =>
    fc.oneof({ arbitrary, weight: 14 }, { arbitrary: junk, weight: 1 });
  const id = mostly(name);
  const { damaged } = fc.letrec((tie) => {
    const [e, p] = [tie("expression"), tie("damaged")];
    const shape = (fields, requiredKeys = Object.keys(fields)) =>
      mostly(fc.record(fields, { requiredKeys }));
    const table = (value) => mostly(fc.dictionary(name, value, { maxKeys: 2 }));
    const form = (keys, operand) =>
      fc
        .tuple(fc.constantFrom(...keys.split(" ")), mostly(operand))
        .map(([key, value]) => ({ [key]: value }));
    const location = mostly(fc.constantFrom("stack", "storage", "transient"));
    const template = shape({ expect: mostly(fc.array(id)), for: p });
    return {
      expression: fc.oneof(
        { maxDepth: 2 },
        mostly(fc.oneof(term, word.map(hex), fc.constant("~wordsize"))),
        form("~sum ~product ~concat ~keccak256", fc.array(e, { maxLength: 2 })),
        form("~difference ~quotient ~remainder", fc.tuple(e, e)),
        form(
          "~read .slot .offset .length",
          fc.oneof(name, fc.constant("~this")),
        ),
        form("~sized1 ~sized0 ~wordsized ~sized99999999999999999999", e),
      ),
      damaged: fc.oneof(
        { maxDepth: 3 },
        shape({ location, name: id, slot: e, offset: e, length: e }, [
          "location",
          "slot",
        ]),
        shape({
          location: fc.constant("memory"),
          name: id,
          offset: e,
          length: e,
        }),
        shape({ group: mostly(fc.array(p, { maxLength: 3 })) }),
        shape({ list: shape({ count: e, each: id, is: p }) }),
        shape({ if: e, then: p, else: p }, ["if", "then"]),
        shape({ define: table(e), in: p }),
        shape({ template: id, yields: table(id) }, ["template"]),
        shape({ templates: table(template), in: p }),
      ),
    };
  });
  const anything = fc.oneof(
    junk,
    scoped,
    damaged,
    // With names in scope, the evaluation gets further before it fails.
    fc.tuple(damaged, damaged).map(([body, rest]) => ({
      templates: { a: { expect: [], for: body } },
      in: {
        define: { a: 1, b: "0x02", length: 0 },
        in: { group: [at(0, "a"), at(1, "b"), rest, { template: "a" }] },
      },
    })),
  );
  const limits = { steps: 2000, depth: 100, bytes: 4096 };
  const snapshot = { stack: ["0x1", "0x2"], storage: { "0x0": "0x3" } };

  holds(
    "any JSON gives regions or a PointerError",
    [anything],
    async (pointer) => {
      const readAll = async () => {
        const { regions, read } = await view(pointer, snapshot, { limits });
        for (const region of regions)
          expect(BigInt((await read(region)).length)).toBe(
            region.length.asUint(),
          );
      };
      await orCode(readAll());
    },
    1500,
  );

  holds(
    "recording steps changes no result",
    [anything],
    async (pointer) => {
      const plain = await view(pointer, snapshot, { limits }).then(
        ({ regions }) => regions,
        (error) => error.message,
      );
      const told = await explain(pointer, snapshotState(snapshot), { limits });
      expect(told.view?.regions ?? told.error.message).toEqual(plain);
    },
    500,
  );
});
