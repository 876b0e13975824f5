import { expect, test } from "vitest";
import { readState } from "./read-state.ts";

test.each(["", "0x"])("a geth step is read with the prefix %j", (prefix) => {
  const word = (digits) => digits.padStart(64, "0");
  expect(
    readState({
      pc: 1,
      op: "SLOAD",
      stack: [`${prefix}1`, `${prefix}2`],
      memory: [prefix + word("a"), prefix + word("b")],
      storage: { [prefix + word("1")]: prefix + word("2a") },
      returnData: `${prefix}beef`,
    }),
  ).toEqual({
    problems: [],
    state: {
      stack: ["0x2", "0x1"],
      memory: `0x${word("a")}${word("b")}`,
      storage: { [`0x${word("1")}`]: `0x${word("2a")}` },
      returndata: "0xbeef",
    },
  });
});

test.each([
  [[], "", "a state is an object"],
  [{ structLogs: [] }, "/structLogs", "paste one step"],
  [{ memroy: "0x" }, "/memroy", "unknown field"],
  [{ memory: "0x123" }, "/memory", "odd number"],
  [{ code: "60" }, "/code", "hex digits after"],
  [{ stack: "0x1" }, "/stack", "list of words"],
  [{ stack: ["0x1", 2] }, "/stack/1", "a word is a string"],
  [{ storage: { "0x0": `0x${"1".repeat(65)}` } }, "/storage/0x0", "at most 64"],
  [{ storage: { x: "0x1" } }, "/storage/x", "is not a slot"],
  [{ transient: { 1: "0x1", "0x01": "0x2" } }, "/transient/0x01", "twice"],
  [{ observedStackHeight: -1 }, "/observedStackHeight", "whole number"],
  [{ pc: 0, op: "ADD", stack: ["zz", "0x1"] }, "/stack", "a word is"],
])("%j has one problem, at %j", (given, path, words) => {
  expect(readState(given).problems).toEqual([
    { path, message: expect.stringContaining(words) },
  ]);
});
