// Questions as readers type them, put to the index that the build wrote. Mend a
// miss with a page that answers in the reader's words, or with better ranking,
// and never with a rule for that one question.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { INDEX_FILE } from "../src/models/search/index-file.ts";
import { searchIn } from "../src/models/search/rank.ts";

const GUIDES = "/docs/implementation-guides";
const BACKGROUND = "/docs/background";
const HARD = `${BACKGROUND}/why-it-is-hard`;
const SOLC = `${GUIDES}/compilers/solc`;
const KEYS = `${GUIDES}/values/mapping-keys`;
const CALLS = `${GUIDES}/programs/call-stack`;
const STEPPING = `${GUIDES}/programs/stepping`;
const VERSIONS = "/docs/reference/versions";

/** Each with the page that answers it, or with several if they all do. */
const QUESTIONS = [
  ["enable ethdebug in solc", SOLC],
  ["endianness", "/spec/pointer/concepts", `${GUIDES}/values/elementary`],
  ["packed struct", HARD, `${GUIDES}/values/composite`],
  ["vyper", `${BACKGROUND}/implementations`],
  ["what is ethdebug", "/spec/overview", `${BACKGROUND}/goals`],
  ["ethdebug vs source maps", `${BACKGROUND}/goals`],
  ["how is this different from dwarf", `${BACKGROUND}/goals`],
  ["is the format stable", `${BACKGROUND}/status`],
  ["which compilers support ethdebug", `${BACKGROUND}/implementations`],
  ["does foundry support ethdebug", SOLC],
  ["hardhat config", SOLC],
  ["how do I contribute", `${BACKGROUND}/working-group`],
  ["community chat", `${BACKGROUND}/working-group`],
  ["how to install", "/docs/project/library"],
  ["write my own pointer evaluator", `${GUIDES}/write-an-evaluator`],
  ["how are mappings stored", HARD, KEYS],
  ["get all keys of a mapping", KEYS],
  ["dynamic array storage layout", HARD],
  ["short vs long strings", HARD],
  ["decode negative numbers", `${GUIDES}/values/elementary`],
  ["why can't I see local variables", SOLC, "/docs/project/limits"],
  ["map program counter to source line", `${GUIDES}/programs`],
  ["get a stack trace", CALLS],
  ["step over a function call", STEPPING],
  ["set a breakpoint", STEPPING],
  ["revert reason", "/spec/program/context/function/revert"],
  ["delegatecall", "/spec/program/context/function/invoke"],
  ["variable optimized away", "/spec/pointer/region/virtual"],
  ["inlined functions", CALLS, "/spec/program/concepts"],
  [
    "is stack slot 0 the top or bottom",
    "/spec/pointer/region/stack",
    "/spec/pointer/concepts",
  ],
  ["divide by zero", "/docs/reference/rulings", "/spec/pointer/expression"],
  [
    "are source offsets bytes or characters",
    "/spec/info/concepts",
    "/spec/materials/source-range",
  ],
  ["validate my compiler output", `${GUIDES}/compilers/testing`],
  ["download json schema", "/spec/overview"],
  ["test suite for my implementation", "/conformance"],
  ["migrate from $ to ~", VERSIONS],
  ["changelog", VERSIONS],
  ["difference between draft 2 and draft 3", "/spec/differences"],
  ["constructor bytecode vs runtime bytecode", "/spec/program/concepts"],
  ["user defined value type", "/spec/type/complex/alias"],
  [
    "where are immutables",
    `${GUIDES}/programs/from-solc`,
    "/spec/pointer/region/code",
  ],
  ["tstore", "/spec/pointer/region/transient"],
  [
    "how to read an enum",
    "/spec/type/elementary/enum",
    `${GUIDES}/values/elementary`,
  ],
  ["is there a python implementation", "/conformance/running"],
  ["when is the next meeting", `${BACKGROUND}/working-group`],
  ["are events supported", `${BACKGROUND}/status`],
  ["nested mappings", KEYS],
  ["do I need via-ir", SOLC],
  [
    "recursive struct",
    "/spec/type/concepts",
    "/spec/type/complex/struct",
    `${GUIDES}/values/composite`,
  ],
  ["context before or after the instruction", "/spec/program/concepts"],
  ["host this site on github pages", "/docs/project/deploying"],
  ["run the checker in github actions", `${GUIDES}/compilers/testing`],
  [
    "add debug info to my own language",
    `${GUIDES}/compilers`,
    "/docs/start/compilers",
  ],
  [
    "out of bounds memory read",
    "/spec/pointer/concepts",
    "/docs/reference/rulings",
    "/spec/pointer/region/memory",
  ],
];

const search = searchIn(
  JSON.parse(readFileSync(`build/${INDEX_FILE}`, "utf8")),
);

test.each(QUESTIONS)("%s", (question, ...answers) => {
  const pages = search(question)
    .slice(0, 3)
    .map(({ entry }) => entry.url.replace(/\/?(#.*)?$/, ""));
  expect(
    pages.filter((page) => answers.includes(page)),
    `The first three are ${pages.join(", ")}`,
  ).not.toEqual([]);
});
