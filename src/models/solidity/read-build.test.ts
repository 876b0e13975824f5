import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { nodeSolc } from "../../cli/solc.ts";
import { decodeLink, encodeLink } from "../sharing/link.ts";
import { readBuild } from "./read-build.ts";
import { Workbench } from "./run/workbench.ts";
import { storedSolidityWork } from "./stored.ts";
import { DEFAULT_SETTINGS, MAX_CHARACTERS } from "./work.ts";

const inputOf = (texts, settings = {}) => ({
  language: "Solidity",
  sources: Object.fromEntries(
    Object.entries(texts).map(([name, content]) => [name, { content }]),
  ),
  settings,
});
const json = (value, name = "b.json") =>
  new File([JSON.stringify(value)], name);

const SOURCES = {
  "lib/base/src/Base.sol": "contract Base { uint public n = 7; }",
  "src/Args.sol":
    'import "./Own.sol"; contract Args { constructor(uint n) {} }',
  "src/Own.sol": 'import "base/Base.sol";\r\ncontract Own is Base {}',
  "src/Parts.sol": 'import "./Own.sol"; abstract contract Parts {}',
  "test/Own.t.sol": 'import "src/Own.sol"; contract OwnTest {}',
};
const SETTINGS = {
  remappings: ["base/=lib/base/src/"],
  optimizer: { enabled: true, runs: 9 },
  evmVersion: "cancun",
};
const input = inputOf(SOURCES, SETTINGS);

test("a build opens whole, survives a link, and deploys the project's own contract", async () => {
  const { work } = await readBuild([json({ input, output: {} })]);
  expect(work.files.map(({ name }) => name).sort()).toEqual(
    [...Object.keys(SOURCES), "remappings.txt"].sort(),
  );
  expect(work).toMatchObject({
    main: "src/Own.sol",
    settings: { optimize: true, runs: 9, evmVersion: "cancun" },
  });
  const stored = storedSolidityWork;
  expect(decodeLink(stored, encodeLink(stored, work))).toEqual(work);
  expect(await new Workbench(nodeSolc).run(work)).toMatchObject({
    problems: [],
    contract: { name: "Own" },
  });
});

test("each form of one build gives the same work", async () => {
  const text = JSON.stringify(input, null, 1);
  const { work } = await readBuild([json(input)]);
  for (const files of [
    [json({ output: {} }, "a.output.json"), json({ input }, "a.json")],
    [new File([gzipSync(text)], "a.json.gz")],
    [new File([Buffer.from(`\uFEFF${text}`, "utf16le")], "a.json")],
  ])
    expect((await readBuild(files)).work).toEqual(work);
});

test("says what it leaves out or changes", async () => {
  const big = { ...SOURCES, "lib/Big.sol": " ".repeat(MAX_CHARACTERS) };
  const { work, notes } = await readBuild([
    json(inputOf(big, { ...SETTINGS, evmVersion: "next" })),
  ]);
  expect(work.files.map(({ name }) => name)).toEqual([
    "src/Own.sol",
    "lib/base/src/Base.sol",
    "remappings.txt",
  ]);
  expect(notes.join(" ")).toMatch(/leaves out 4 sources.*EVM version is not/);
});

test.each([
  [[json({ output: {} }, "a.output.json")], /without \.output/],
  [[json({ source_id_to_path: {} })], /forge build --build-info/],
  [[json(null)], /^b.json: this is neither/],
  [[json(input), json(input)], /2 separate compilations/],
  [[json({ ...input, language: "Yul" })], /not Solidity/],
  [[json({ ...input, sources: { "A.sol": { urls: [] } } })], /A.sol has no/],
  [[json(inputOf(SOURCES, { optimizer: { runs: -1 } }))], /optimizer.runs/],
  [[json(inputOf({ "A.sol": " ".repeat(2e6) }))], /do not fit/],
  [[new File(['{\n"a": 1,}'], "b.json")], /^b.json: line 2, column/],
  [[new File([gzipSync("{}").subarray(0, 12)], "b.gz")], /damaged/],
])("refuses bad input %#", async (files, message) => {
  await expect(readBuild(files)).rejects.toThrow(message);
});

test("stored Solidity that is named remappings.txt is still a source", async () => {
  const report = await new Workbench(nodeSolc).run({
    files: [
      { name: "A.sol", text: 'import "remappings.txt"; contract A is B {}' },
      { name: "remappings.txt", text: "contract B {}" },
    ],
    main: "A.sol",
    settings: DEFAULT_SETTINGS,
  });
  expect(report).toMatchObject({ problems: [], contract: { name: "A" } });
});
