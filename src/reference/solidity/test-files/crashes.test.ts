import { createRequire } from "node:module";
import { expect, it } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import { compile, CompileError } from "../index.ts";
import { runTestFile } from "./index.ts";

const FINE = "contract Fine { uint public x = 1; }";
const OVERFLOWS = `contract C { uint${"[]".repeat(30_000)} x; }`;
const ASSERTS =
  "contract C { uint[2**200] a; function f() public view { abi.encode(a); } }";
const OUT_OF_STACK =
  "it ran out of stack, so split up long or deeply nested expressions.";

const failure = (sources, compiler = nodeSolc) =>
  compile(compiler, sources).catch((error) => error);

it.each([
  ["a stack overflow", OVERFLOWS, OUT_OF_STACK],
  ["an internal error", ASSERTS, "Array size does not fit unsigned."],
])("%s is one sentence, and the compiler goes on", async (_, text, reason) => {
  const error = await failure({ "a.sol": text });
  expect(error).toBeInstanceOf(CompileError);
  expect(error.message).toBe(`The compiler crashed on a.sol: ${reason}`);
  const { status } = await runTestFile(
    nodeSolc,
    `${FINE}\n// ----\n// x() -> 1`,
  );
  expect(status).toBe("passed");
});

it("names the sources that it may have been", async () => {
  const two = await failure({ "a.sol": FINE, "b.sol": ASSERTS });
  expect(two.message).toContain("crashed on a.sol or b.sol: ");
  const many = Object.fromEntries([..."bcdefg"].map((name) => [name, FINE]));
  expect((await failure({ a: ASSERTS, ...many })).message).toContain(
    "crashed on a, b, c or one of 4 other sources: ",
  );
});

it("does not take a stack that is too deep for a crash", async () => {
  const names = Array.from({ length: 20 }, (_, index) => `a${index}`);
  const { message } = await failure({
    "a.sol": `contract C { function f(uint ${names.join(", uint ")}) public pure returns (uint) { return ${names.join(" + ")}; } }`,
  });
  expect(message).toMatch(/^YulException: .*too deep/);
});

it("tells a caller who keeps a crashed compiler to load it again", async () => {
  const solc = createRequire(import.meta.url)("solc");
  const kept = async (input) => JSON.parse(solc.compile(JSON.stringify(input)));
  const { cause } = await failure({ "a.sol": OVERFLOWS }, kept);
  expect(cause).toBeInstanceOf(RangeError);
  expect((await failure({ "b.sol": FINE }, kept)).message).toBe(
    "The compiler crashed on b.sol: an earlier crash has left it unusable, so load it again.",
  );
});
