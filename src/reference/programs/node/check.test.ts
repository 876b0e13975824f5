import { expect, test } from "vitest";
import { recording } from "../../../../examples/programs/node/recordings.ts";
import { NodeAnswerError, traceFromNode } from "../index.ts";

const logs = ({ trace }) => trace.structLogs;
const first = (answers, op) => logs(answers).find((log) => log.op === op);

test.each([
  [(a) => delete a.prestate, /prestate is missing.*prestateTracer/],
  [(a) => (a.receipt = null), /receipt is null.*mined/],
  [(a) => (a.receipt = {}), /receipt has no `transactionHash`/],
  [(a) => (a.trace = "{}"), /trace is not a JSON object/],
  [(a) => (a.trace = a.prestate), /without a `tracer`/],
  [
    (a) => (a.trace = { jsonrpc: "2.0", error: { message: "no method" } }),
    /trace is an error: "no method"/,
  ],
  [(a) => (a.prestate = { pre: {}, post: {} }), /without `diffMode`/],
  [(a) => (a.prestate = a.trace), /no account under "failed"/],
  [(a) => (a.transaction.to = "0x12"), /no address in `to`/],
  [(a) => (a.transaction.input = "0x123"), /whole bytes in the transaction's/],
  [(a) => (a.receipt = recording("calls").receipt), /another hash/],
  [(a) => (a.trace = recording("undone").trace), /whether it failed/],
  [(a) => (a.trace = recording("calls").trace), /Step \d+ runs .* same trans/],
  [(a) => (logs(a)[3] = null), /`depth` at step 3/],
  [(a) => delete logs(a)[0].stack, /step 0.*`disableStack`/],
  [(a) => (logs(a)[5].depth = 2), /depth 2 at step 5/],
  [(a) => (logs(a)[0].depth = 0), /depth 0 at step 0/],
  [(a) => logs(a).splice(40), /after 40 steps.*`limit`/],
  [(a) => (first(a, "SSTORE").stack = []), /item 0 of the stack at step \d+/],
  [(a) => first(a, "CALL").stack.fill("0xzz"), /Expected hex .* "0xzz"/],
])("a bad answer is refused with its cause: %#", (spoil, message) => {
  const answers = recording("order");
  spoil(answers);
  expect(() => traceFromNode(answers)).toThrow(NodeAnswerError);
  expect(() => traceFromNode(answers)).toThrow(message);
});

test("anvil without --steps-tracing is recognized", () => {
  expect(() => traceFromNode(recording("without-steps-tracing"))).toThrow(
    /start it with --steps-tracing/,
  );
});

test("a bad word of memory is refused when it is read", async () => {
  const answers = recording("order");
  logs(answers)[9].memory[0] = "0x12";
  const { memory } = traceFromNode(answers).stateAt(9);
  await expect(
    memory.read({ slice: { offset: 0n, length: 1n } }),
  ).rejects.toThrow(/32 bytes in the memory at step 9/);
});

test("answers may still be inside their JSON-RPC responses", () => {
  const responses = Object.entries(recording("order")).map(([name, result]) => [
    name,
    { jsonrpc: "2.0", id: 1, result },
  ]);
  expect(traceFromNode(Object.fromEntries(responses)).frames).toHaveLength(2);
});
