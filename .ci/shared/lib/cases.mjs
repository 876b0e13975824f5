// Reads the shared cases of both drafts. Those that name no version are draft.2's.
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const read = (name) => readFileSync(join(process.argv[2], name), "utf8");

const ofBothDrafts = (name, parse) =>
  [name, `draft3/${name}`]
    .flatMap((file) => parse(read(file)))
    .map((each) => ({ version: "0.1.0-draft.2", ...each }));

export const pointerCases = () => ofBothDrafts("pointers.json", JSON.parse);

export const verdictCases = () =>
  ofBothDrafts("verdicts.jsonl", (text) =>
    text
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
