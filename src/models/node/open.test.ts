import { beforeAll, expect, test } from "vitest";
import {
  compiled,
  recording,
} from "../../../examples/programs/node/recordings.ts";
import { Data } from "../../reference/pointers/index.ts";
import { traceFromNode } from "../../reference/programs/index.ts";
import { open, openFiles } from "./open.ts";
import { leadingTo, usedHashes } from "./used-hashes.ts";

let kiosk, probe;
beforeAll(async () => {
  kiosk = await compiled("Kiosk");
  probe = await compiled("Probe");
});

const file = (name, json) => new File([JSON.stringify(json)], name);
const filesOf = (answers) =>
  Object.entries(answers).map(([, result], id) =>
    file(`${id}.json`, { jsonrpc: "2.0", id, result }),
  );

async function variablesAt(session, step) {
  const { groups } = await session.at(step);
  const nodes = groups.flatMap((group) => group.nodes);
  return Object.fromEntries(nodes.map((node) => [node.label, node]));
}

test("files are known by their fields, and a build-info gives the output", async () => {
  const { message, session } = await openFiles([
    file("build.json", { id: "1", input: {}, output: kiosk }),
    ...filesOf(recording("order")).reverse(),
  ]);
  expect(message).toBe(
    "The transaction succeeded, after 890 steps in 2 frames.",
  );
  const { bought, price } = await variablesAt(session, 890);
  expect(bought.children.map(({ value }) => value)).toEqual(["2"]);
  expect(price.value).toBeUndefined();
  expect(price.bytes).toBeUndefined();
  expect(price.problem).toMatch(/^slot 0x1 is unknown/);
});

test("an unknown length spoils only its own string or array", async () => {
  const { session } = open({ ...recording("calls"), output: probe });
  const { word, label, list } = await variablesAt(session, 1);
  expect(word.value).toBe("1");
  for (const node of [...label.children, list]) {
    expect(node.problem).toMatch(/is unknown/);
    expect(node.value ?? node.bytes ?? node.children).toBeUndefined();
  }
});

test("a pointer goes to the explainer only if its bytes are known", async () => {
  const { session } = open({ ...recording("order"), output: kiosk });
  const { stock, price } = await variablesAt(session, 1);
  const { state } = await session.scenario(1, stock.pointer);
  expect(BigInt(state.storage["0x0"])).toBe(BigInt(stock.value));
  await expect(session.scenario(1, price.pointer)).rejects.toThrow(/unknown/);
});

test("without memory, every step can still be viewed", async () => {
  const { session } = open({
    ...recording("order-without-options"),
    output: kiosk,
  });
  for (let step = 0; step <= 890; step++)
    expect((await session.at(step)).program).toBeDefined();
  expect(await session.words(9, "memory")).toMatchObject({
    rows: [],
    note: expect.stringMatching(/^Memory is unknown/),
  });
  expect((await session.words(9, "storage")).note).toMatch(/unknown/);
});

test.each([
  [() => filesOf(recording("order")), /^Still needed: the compiler's output/],
  [
    () => [new File(["{"], "a.json")],
    /^"a.json" cannot be read as JSON: .*truncated/,
  ],
  [
    () => [new File(['{\n"a": 1,}'], "a.json")],
    /line 2, column 7: .*trailing comma/,
  ],
  // PowerShell saves a command's output as UTF-16.
  [
    () => [
      new File(
        [Buffer.from('\ufeff{"structLogs":[]}\r\n', "utf16le")],
        "a.json",
      ),
    ],
    /^Still needed: the transaction \(\w+\), the receipt \(\w+\), the prestate/,
  ],
  [() => [file("a", { input: {} })], /\.output\.json/],
  [() => [file("a", [1])], /^"a" is not the transaction/],
  [
    () => [file("a", { ...recording("order"), output: { contracts: {} } })],
    /output cannot be used.*ethdebug/,
  ],
  [
    () => [file("a", { ...recording("without-steps-tracing"), output: kiosk })],
    /--steps-tracing/,
  ],
  [() => [file("a", { ...recording("transfer"), output: kiosk })], /no code/],
])("files that give no session say why: %#", async (files, words) => {
  const { message, session } = await openFiles(files());
  expect(message).toMatch(words);
  expect(session).toBeUndefined();
});

test("code that the output does not have is pointed out", () => {
  expect(open({ ...recording("order"), output: probe }).message).toMatch(
    /No source is shown for 2 frames/,
  );
});

test("a hash counts as a key only in the account that used its slot", () => {
  const trace = traceFromNode(recording("order"));
  const hashesOf = usedHashes(trace);
  expect(trace.frames.map(({ address }) => hashesOf(address).size)).toEqual([
    1, 0,
  ]);
});

test("the outer key of a nested entry counts, and an unrelated hash does not", () => {
  const [outer, inner, unrelated] = [1n << 200n, 2n << 200n, 3n << 200n];
  const withSlot = (slot) => Data.fromUint(slot).resizeTo(64);
  const used = leadingTo(
    [inner + 2n],
    [
      [unrelated, withSlot(0n)],
      [inner, withSlot(outer + 1n)],
      [outer, withSlot(0n)],
    ],
  );
  expect([...used.keys()]).toEqual([outer, inner]);
});
