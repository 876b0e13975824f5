// Runs the prepared programs. A page's HTML gets a picture of one, and its live viewer the program.
import { readFileSync } from "node:fs";
import { PICTURES_FILE } from "../../src/plugins/program-viewers/pictures.ts";
import {
  loadProgram,
  picturesOf,
  programNames,
  PROGRAMS,
} from "../../src/plugins/program-viewers/prepare.ts";
import { writeIfChanged } from "../../src/plugins/shared/write-if-changed.ts";
import { generateOnce } from "../cached.ts";

const CACHE = ".generated/programs.json";

export async function generate(): Promise<void> {
  // A program may come from any compiler in the project, and any source in the guides.
  const inputs = [
    PROGRAMS,
    ...["assemble", "calldata", "compiled", "prepare"].map(
      (name) => `${PROGRAMS}/../${name}.ts`,
    ),
    "src/components/ProgramViewer/prepared.ts",
    "src/reference",
    "docs/implementation-guides",
  ];
  await generateOnce(CACHE, inputs, runAll);
  const { programs, pictures } = JSON.parse(readFileSync(CACHE, "utf8"));
  writeIfChanged(PICTURES_FILE, JSON.stringify(pictures));
  for (const [name, program] of Object.entries(programs))
    writeIfChanged(
      `src/components/ProgramViewer/programs/${name}.generated.json`,
      JSON.stringify(program),
    );
}

async function runAll(): Promise<string> {
  const programs: Record<string, object> = {};
  const pictures: Record<string, object> = {};
  for (const name of programNames()) {
    try {
      pictures[name] = await picturesOf(
        (programs[name] = await loadProgram(name)),
      );
    } catch (cause) {
      throw new Error(`${PROGRAMS}/${name}.ts: ${(cause as Error).message}`, {
        cause,
      });
    }
  }
  return JSON.stringify({ programs, pictures });
}
