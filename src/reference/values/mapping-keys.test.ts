import { expect, test } from "vitest";
import { Data } from "../pointers/index.ts";
import { Chain } from "../solidity/evm/index.ts";
import { decode, keysOf, toJson } from "./index.ts";

const push = (hex) => `7f${hex.padStart(64, "0")}`;
const [MSTORE, KECCAK256, SSTORE] = ["52", "20", "55"];
const hashMemory = (length) =>
  push(length.toString(16)) + push("0") + KECCAK256;
/** Takes a slot and, above it, a key from the stack, and leaves `keccak(slot ‖ key)`. */
const postfix = push("20") + MSTORE + push("0") + MSTORE + hashMemory(64);
/** Leaves the hash of a short text. */
const prehash = (text) =>
  push(Buffer.from(text).toString("hex").padEnd(64, "0")) +
  push("0") +
  MSTORE +
  hashMemory(text.length);

const uint = { kind: "uint", bits: 256 };
const mapping = (key, value) => ({
  kind: "mapping",
  contains: { key: { type: key }, value: { type: value } },
});
const entry = (...parts) => ({
  expect: ["slot", "key"],
  for: { location: "storage", slot: { "~keccak256": parts } },
});
const resources = {
  types: {
    byNumber: mapping({ kind: "int", bits: 128 }, uint),
    byText: mapping({ kind: "string" }, { id: "byNumber" }),
    prefixed: mapping(uint, uint),
    odd: mapping(uint, uint),
    bare: mapping(uint, uint),
  },
  pointers: {
    byNumber: entry("slot", "key"),
    byText: entry("slot", { "~keccak256": ["key"] }),
    prefixed: entry("key", "slot"),
    odd: entry("key"),
  },
};

async function runCode(code) {
  const chain = await Chain.create();
  const { address, failure } = await chain.send({
    data: Data.fromHex(`0x${code}`),
  });
  expect(failure).toBeUndefined();
  const options = {
    state: await chain.stateOf(address),
    preimages: chain.preimages,
    resources,
    templateName: (_, id) => id,
  };
  return (id, slot) =>
    decode(
      { type: { id }, pointer: { location: "storage", slot } },
      options as never,
    );
}

test("postfix keys, which are not taken for prefix keys of another slot", async () => {
  const store = (key, value) =>
    push(value) + push("1") + push(key) + postfix + SSTORE;
  const read = await runCode(store("2", "a") + store("f".repeat(64), "b"));
  expect(toJson(await read("byNumber", 1))).toEqual({ 2: "10", "-1": "11" });
  expect(toJson(await read("byNumber", 2))).toEqual({});
  expect(toJson(await read("prefixed", 1))).toEqual({});
});

test("prehashed keys, with postfix keys below them", async () => {
  const store = (text, key, value) =>
    push(value) +
    push("3") +
    prehash(text) +
    postfix +
    push(key) +
    postfix +
    SSTORE;
  const read = await runCode(
    store("tea", "1", "7") + store("", "2", "8") + store("tea", "5", "9"),
  );
  expect(toJson(await read("byText", 3))).toEqual({
    tea: { 1: "7", 5: "9" },
    "": { 2: "8" },
  });
});

test("a hash that cannot be of a key of that type is left out", async () => {
  const read = await runCode(push("1") + push("1".repeat(64)) + postfix);
  expect(toJson(await read("byNumber", 1))).toEqual({});
});

test("a mapping without a usable template says so", async () => {
  const read = await runCode("00");
  expect((await read("odd", 0)).problem).toMatch(/known layout/);
  expect((await read("bare", 0)).problem).toMatch(/no template `bare`/);
});

test("the index takes in what is hashed later", () => {
  const preimage = (key) => Data.fromHex(`0x${key}${"0".repeat(63)}5`);
  const preimages = new Map([[1n, preimage("aa")]]);
  const keys = () => keysOf(5n, "prefix", preimages).map((key) => key.toHex());
  expect(keys()).toEqual(["0xaa"]);
  preimages.set(2n, preimage("bb"));
  expect(keys()).toEqual(["0xaa", "0xbb"]);
});
