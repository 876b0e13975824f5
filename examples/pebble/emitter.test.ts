import { check, FORMAT_VERSION, type Info } from "ethdebug-handbook/format";
import { Data } from "ethdebug-handbook/pointers";
import { Replay } from "ethdebug-handbook/programs";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile } from "./compile.ts";
import { parse } from "./language/parse.ts";
import { PebbleError } from "./language/syntax.ts";
import { codeAt, run, viewAt } from "./testing/debug.ts";
import { Interpreter } from "./testing/interpret.ts";
import { MISTAKES, withMistake, type MistakeName } from "./testing/mistakes.ts";
import { pausesOf } from "./testing/pauses.ts";

const read = (name: string) =>
  readFileSync(new URL(name, import.meta.url), "utf8");
const TILL = read("Till.pebble");
const ODDS = read("testing/Odds.pebble");
const SOURCES = {
  Till: TILL,
  Odds: ODDS,
  "Till with CRLF and a byte-order mark": `\uFEFF${TILL.replaceAll("\n", "\r\n")}`,
  "no variables": "contract C { fn main() {} }",
};

async function expectAgreement(source: string, words: bigint[]) {
  const interpreter = new Interpreter(parse(source));
  const { kind, value } = interpreter.main(words);

  const { creation, info } = compile("test.pebble", source);
  const { call } = await run(creation, words);

  expect(call.failure ?? "return").toBe(kind);
  expect(Data.fromBytes(call.returndata).asUint()).toBe(value);
  expect(await pausesOf(new Replay(call.trace!, info))).toEqual(
    interpreter.pauses,
  );
}

async function replayTill(words: bigint[], change = (info: Info) => info) {
  const { creation, info } = compile("Till.pebble", TILL);
  const { call } = await run(creation, words);
  return new Replay(call.trace!, change(info));
}

const stepsOf = ({ trace }: Replay) => [...Array(trace.length + 1).keys()];

describe.each(Object.entries(SOURCES))("%s", (_name, source) => {
  const { creation, runtime, info } = compile("test.pebble", source);

  test("passes check with no problem", () => {
    const { files } = check([
      { name: "info.json", content: JSON.stringify(info) },
    ]);
    expect(files[0]).toMatchObject({ outcome: "valid", problems: [] });
    expect(info.ethdebug.version).toBe(FORMAT_VERSION);
  });

  test("lists the instructions that the EVM runs", async () => {
    const { deployment, call } = await run(creation, [4n, 2n, 1n]);
    expect([...deployment.returndata]).toEqual([...runtime]);
    for (const { trace } of [deployment, call]) {
      const replay = new Replay(trace!, info);
      for (const step of stepsOf(replay).slice(0, -1)) {
        const { operation } = replay.at(step).next!.instruction;
        const { opcode, pc, frame } = trace!.step(step);
        expect(operation!.mnemonic).toBe(opcode);
        if (!opcode.startsWith("PUSH")) continue;
        const pushed = frame.code.subarray(
          pc + 1,
          pc + 1 + Number(opcode.slice(4)),
        );
        expect(operation!.arguments).toEqual([Data.fromBytes(pushed).toHex()]);
      }
    }
  });

  test("shows at every statement what an interpreter has", async () => {
    const word = (max: bigint) => fc.bigInt(0n, max);
    const words = fc.tuple(
      fc.oneof(word(300n), word(2n ** 256n - 1n)),
      word(4n),
      word(2n),
    );
    await fc.assert(
      fc.asyncProperty(words, (each) => expectAgreement(source, each)),
      { seed: 5, numRuns: 12, examples: [[[250n, 3n, 0n]], [[4n, 2n, 1n]]] },
    );
  });
});

describe("Till", () => {
  test("steps line by line, with these calls and variables", async () => {
    const replay = await replayTill([120n, 1n]);
    const lines: string[] = [];
    const next = (step: number) =>
      replay.move(step, { kind: "into", by: "line" });
    for (let step = next(0); step < replay.trace.length; step = next(step)) {
      const { calls, variables } = await viewAt(replay, step);
      const { open, limit, ...changing } = variables;
      expect([open, limit]).toEqual([true, "500"]);
      const values = Object.entries(changing).map(
        ([name, value]) => `${name}=${value}`,
      );
      const { line } = replay.at(step).locations[0].start;
      lines.push(`${line} ${calls.join("<")} ${values.join(" ")}`);
    }
    expect(lines).toEqual([
      "8 main takings=0 sales= price=120 quantity=1",
      "9 main takings=0 sales= price=120 quantity=1",
      "10 main takings=0 sales= price=120 quantity=1",
      "17 discounted<main takings=0 sales= price=120 quantity=1",
      "18 discounted<main takings=0 sales= price=120 quantity=1",
      "22 discounted<main takings=0 sales= price=120 quantity=1",
      "11 main takings=0 sales= price=120 quantity=1 paid=120",
      "25 record<main takings=0 sales= amount=120",
      "26 record<main takings=0 sales= amount=120",
      "29 record<main takings=0 sales= amount=120",
      "30 record<main takings=0 sales=120 amount=120",
      "31 record<main takings=120 sales=120 amount=120",
      "32 record<main takings=120 sales=120 amount=120",
      "12 main takings=120 sales=120 price=120 quantity=1 paid=120",
      "9 main takings=120 sales=120 price=120 quantity=0",
      "14 main takings=120 sales=120 price=120 quantity=0",
    ]);
  });

  test("shows a local's own value at every instruction, mid-expression too", async () => {
    const replay = await replayTill([120n, 2n]);
    const seen: Record<string, unknown[]> = {};
    for (const step of stepsOf(replay)) {
      const { calls, variables } = await viewAt(replay, step);
      for (const [name, value] of Object.entries(variables).slice(4)) {
        const values = (seen[`${calls[0]}.${name}`] ??= []);
        if (values.at(-1) !== value) values.push(value);
      }
    }
    expect(seen).toEqual({
      "main.price": ["120"],
      "main.quantity": ["2", "1", "0"],
      "main.paid": ["108", "120"],
      "discounted.price": ["120"],
      "discounted.quantity": ["2", "1"],
      "discounted.saving": ["12"],
      "record.amount": ["108", "120"],
    });
  });

  test("points at arguments, results and the reason of a revert", async () => {
    const replay = await replayTill([300n, 2n]);
    const events: string[] = [];
    for (const step of stepsOf(replay)) {
      const { operands, stack } = replay.at(step);
      for (const { of, pointer, observedAt } of operands) {
        const cursor = await replay.cursor(pointer, observedAt);
        const view = await cursor.view(replay.trace.stateAt(observedAt));
        const values = await Promise.all(
          view.regions.map((region) => view.read(region)),
        );
        events.push(
          `${of} ${stack[0].name} ${values.map((data) => data.asUint())}`,
        );
      }
    }
    expect(events).toEqual([
      "invoke main 300,2",
      "invoke discounted 300,2",
      "return discounted 270",
      "invoke record 270",
      "invoke discounted 300,1",
      "return discounted 300",
      "invoke record 300",
      "revert record 7",
    ]);
    const { length } = replay.trace;
    expect(codeAt(replay, length)).toBe("revert 7;");
    expect(codeAt(replay, replay.at(length).stack[1].step)).toBe(
      "record(paid)",
    );
  });

  test("shows the initial values as the creation code stores them", async () => {
    const { creation, info } = compile("Till.pebble", TILL);
    const { trace } = (await run(creation, [])).deployment;
    const replay = new Replay(trace!, info);
    const empty = { takings: "0", sales: [] };
    expect((await viewAt(replay, 0)).variables).toEqual({
      open: false,
      limit: "0",
      ...empty,
    });
    expect((await viewAt(replay, trace!.length)).variables).toEqual({
      open: true,
      limit: "500",
      ...empty,
    });
  });

  test.each(Object.keys(MISTAKES) as MistakeName[])(
    "with the mistake %s, disagrees with the interpreter",
    async (name) => {
      const interpreter = new Interpreter(parse(TILL));
      interpreter.main([120n, 2n]);
      const replay = await replayTill([120n, 2n], (info) =>
        withMistake(info, name),
      );
      expect(await pausesOf(replay)).not.toEqual(interpreter.pauses);
    },
  );
});

test("a compilation's id follows its inputs", () => {
  const idOf = (source: string) => compile("a", source).info.compilation.id;
  expect(idOf(TILL)).toBe(idOf(TILL));
  expect(idOf(`${TILL} `)).not.toBe(idOf(TILL));
});

describe("errors name their cause and place", () => {
  const main = (body: string) =>
    `contract C { storage s: u8; storage a: u8[]; fn none() {} fn main(p: u8) { ${body} } }`;
  const many = [...Array(16).keys()].map((n) => `let v${n}: u8 = 0;`).join(" ");

  test.each([
    ["", 'expected "contract", found the end of the file', ""],
    ["contract C {}", "there is no function main", "contract C {}"],
    [
      "contract C { fn main() {} } 😀",
      'expected the end of the file, found "😀"',
      "😀",
    ],
    ["contract C { fn f() {} fn f() {} }", "f is already declared", "fn f()"],
    [main("s = " + "(".repeat(9000)), "is over 300 tokens", "("],
    [main("s = 1"), 'expected ";", found "}"', "}"],
    [main("let x: u7 = 1;"), "expected a type", "u7"],
    [main("let s: u8 = 1;"), "s is already declared", "s: u8"],
    [main("s = x;"), "there is no variable x", "x"],
    [main("s = a;"), "a is an array", "a"],
    [main("s.push(1);"), "there is no array s", "s.push(1);"],
    [main("f();"), "there is no function f", "f()"],
    [main("none(1);"), "none takes 0", "none(1)"],
    [main("s = none();"), "none returns no value", "none()"],
    [main("return 1;"), "main returns no value", "return 1;"],
    [main(`${many} s = p;`), "p is more than 16 items down", "p"],
    [main(`s = ${2n ** 256n};`), "does not fit in a word", `${2n ** 256n}`],
    [
      main("s = s;".repeat(1500)),
      "over 24576 bytes",
      main("s = s;".repeat(1500)),
    ],
  ])("case %#", (source, message, place) => {
    let error: unknown;
    try {
      compile("a", source);
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(PebbleError);
    const { span, message: said } = error as PebbleError;
    expect(said).toContain(message);
    expect(source.slice(span.start, span.end)).toBe(place);
  });
});
