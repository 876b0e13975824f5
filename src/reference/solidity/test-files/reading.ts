// A file does not say which reading it was written for, so its expectations decide.
import { CompileError } from "../compile.ts";
import type { StandardOutput } from "../standard-json.ts";
import { checkOutput, obtainedValue } from "./check-output.ts";
import { isContainer } from "./json-values.ts";
import { PRAGMA, type SourceReading } from "./preamble.ts";
import type { Expectation, OutputExpectation } from "./syntax.ts";

export interface ChosenReading {
  reading: SourceReading;
  output: StandardOutput;
  /** For the reader. There is none if the file passes as written, or if the choice changes nothing. */
  note?: string;
}

const NOTES = {
  fits: "read with solc's preamble before each source, which offsets and AST ids count",
  preamble:
    "read with solc's preamble before each source, which fits better than as written",
  "as-written":
    "read as written, which fits no worse than with solc's preamble",
};

/** Picks one reading for all lines: the one that passes, or else the nearer. A tie goes to the text as written. */
export async function chooseReading(
  expectations: Expectation[],
  compileAs: (reading: SourceReading) => Promise<StandardOutput>,
): Promise<ChosenReading> {
  const lines = expectations.filter((each) => each.kind === "output");
  // This comes first, so that compile errors have the places that the reader sees.
  const written = await compileAs("as-written");
  const plain: ChosenReading = { reading: "as-written", output: written };
  if (failures(lines, written) === 0) return plain;
  const output = await compileAs("preamble").catch(unlessCompileError);
  if (!output || !lines.some((line) => differs(line, written, output)))
    return plain;
  if (failures(lines, output) === 0)
    return { reading: "preamble", output, note: NOTES.fits };
  return isNearer(lines, output, written)
    ? { reading: "preamble", output, note: NOTES.preamble }
    : { ...plain, note: NOTES["as-written"] };
}

/** The preamble's errors would be in text that the reader never wrote. */
function unlessCompileError(error: unknown): undefined {
  if (!(error instanceof CompileError)) throw error;
}

function failures(lines: OutputExpectation[], output: StandardOutput): number {
  return lines.filter((line) => checkOutput(line, output).status !== "passed")
    .length;
}

function differs(
  line: OutputExpectation,
  ...outputs: [StandardOutput, StandardOutput]
): boolean {
  const [a, b] = outputs.map((output) => obtainedValue(line, output));
  return JSON.stringify(a) !== JSON.stringify(b);
}

/** A part of an expected value, and what one reading and its rival have in its place. */
type Part = [expected: unknown, obtained: unknown, rival: unknown];

/** Signs that a part was written for a reading, the strongest first. */
const SIGNS: ((...part: Part) => boolean)[] = [
  // Ahead of AST ids, which one node more or less moves into the other reading.
  resembles,
  (expected, obtained) => obtained !== undefined && expected === obtained,
  // A type's key holds an AST id, so under the wrong reading its path leads nowhere.
  (_, obtained) => obtained !== undefined,
];

function isNearer(
  lines: OutputExpectation[],
  output: StandardOutput,
  rival: StandardOutput,
): boolean {
  const [ours, theirs] = [
    scores(lines, output, rival),
    scores(lines, rival, output),
  ];
  const decisive = ours.findIndex((score, index) => score !== theirs[index]);
  return decisive >= 0 && ours[decisive] > theirs[decisive];
}

/** Higher is nearer, and each score only breaks a tie of those before it. */
function scores(
  lines: OutputExpectation[],
  output: StandardOutput,
  rival: StandardOutput,
): number[] {
  const parts = lines.flatMap((line) =>
    partsOf(
      line.expected,
      obtainedValue(line, output),
      obtainedValue(line, rival),
    ),
  );
  return [
    -failures(lines, output),
    ...SIGNS.map((sign) => parts.filter((part) => sign(...part)).length),
  ];
}

/** The whole, and all that is in it. */
function partsOf(...[expected, obtained, rival]: Part): Part[] {
  const members = isContainer(expected) ? Object.entries(expected) : [];
  const inner = members.flatMap(([key, value]) =>
    partsOf(value, memberOf(obtained, key), memberOf(rival, key)),
  );
  return [[expected, obtained, rival], ...inner];
}

function memberOf(value: unknown, key: string): unknown {
  return isContainer(value) ? value[key] : undefined;
}

/** An edit leaves an offset near its old value. A number that is far from both readings favours neither. */
function resembles(...[expected, obtained, rival]: Part): boolean {
  if (typeof expected === "string" && typeof obtained === "string")
    return expected.startsWith(PRAGMA) && obtained.startsWith(PRAGMA);
  if (typeof expected !== "number" || typeof obtained !== "number")
    return false;
  return Math.abs(expected - obtained) < Math.abs(Number(rival) - obtained) / 2;
}
