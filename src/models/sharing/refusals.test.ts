import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { BLANK, storedCheckWork } from "../checker/work.ts";
import { storedPointerWork } from "../pointer/work.ts";
import { DEFAULT_SETTINGS, MAX_FILES, readWork } from "../solidity/work.ts";
import { decodeLink, encodeLink, MAX_LINK_LENGTH } from "./link.ts";

const solidity = { name: "solidity", version: 1, read: readWork };
const project = (names, settings = {}) => ({
  files: names.map((name) => ({ name, text: "" })),
  main: names[0],
  settings: { ...DEFAULT_SETTINGS, ...settings },
});
const names = (length) => Array.from({ length }, (_, at) => `${at}.sol`);
const reopen = (stored, work) => decodeLink(stored, encodeLink(stored, work));

test.each([
  ["it has 201 files, and the limit is 200", solidity, project(names(201))],
  [
    "201 characters in a file’s name, and the limit is 200",
    solidity,
    project(["a".repeat(201)]),
  ],
  [
    "4,294,967,296 optimizer runs, and the limit is 4,294,967,295",
    solidity,
    project(["a"], { runs: 2 ** 32 }),
  ],
  [
    'does not know its EVM version, "lisbon"',
    solidity,
    project(["a"], { evmVersion: "lisbon" }),
  ],
  [
    'does not know its version of the format, "9.0"',
    storedPointerWork,
    { version: "9.0" },
  ],
  [
    'does not know its schema, "other"',
    storedCheckWork,
    { ...BLANK, schema: "other" },
  ],
  ["damaged", solidity, { ...project(["a"]), files: "a".repeat(999) }],
  ["damaged", solidity, project(["a"], { runs: undefined })],
])("a link is refused with: %s", (words, stored, work) => {
  expect(() => reopen(stored, work)).toThrow(words);
});

test("a link at the limits opens", () => {
  const work = project([...names(MAX_FILES - 1), "a".repeat(200)]);
  expect(reopen(solidity, work)).toEqual(work);
});

test("a link's length and its contents are told apart, in both directions", () => {
  const encode = (text) => encodeLink(storedCheckWork, { ...BLANK, text });
  expect(() => encode(randomBytes(800_000).toString("base64"))).toThrow(
    /would have [\d,]+ characters, and the limit is 1,000,000/,
  );
  expect(() => encode("a".repeat(4_000_000))).toThrow(
    "bytes, and the limit is 4,000,000",
  );
  expect(() =>
    decodeLink(solidity, `#v1=${"A".repeat(MAX_LINK_LENGTH)}`),
  ).toThrow("it has 1,000,004 characters, and the limit is 1,000,000");
});
