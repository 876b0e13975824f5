import { readdirSync } from "node:fs";
import { colorsOf } from "../../../models/colors/prism.ts";
import type {
  Debugger,
  Pause,
  Picture,
} from "../../../models/program/debugger/index.ts";
import {
  debug,
  type ExampleProgram,
} from "../../../models/program/prepared.ts";
import { validate } from "../../../reference/format/index.ts";
import type { GeneratedFiles } from "../../generated-files.ts";
import { errorListing } from "../widget.ts";

const FOLDER = "examples/programs";

/** A page's HTML gets a picture of a program, and its live viewer the program itself. */
export async function runPrograms(): Promise<GeneratedFiles> {
  const files: GeneratedFiles = {};
  const pictures: Record<string, object> = {};
  for (const file of readdirSync(FOLDER).filter((name) =>
    /^[\w-]+\.ts$/.test(name),
  )) {
    const name = file.replace(".ts", "");
    try {
      const program = await (
        await import(`../../../../examples/programs/${name}.ts`)
      ).prepare();
      files[`prepared/${name}.json`] = program;
      pictures[name] = await picturesOf(program);
    } catch (cause) {
      throw new Error(`${FOLDER}/${file}: ${(cause as Error).message}`, {
        cause,
      });
    }
  }
  return { ...files, "pictures.json": pictures };
}

/** Checks a program, runs it, and takes a picture of each of its moments. */
export async function picturesOf(
  program: ExampleProgram,
): Promise<Record<string, Picture>> {
  const { problems } = validate("ethdebug/format/info", program.info);
  if (problems.length > 0)
    throw errorListing(
      "Its info is not valid:",
      problems.map(({ path, message }) => `${path}: ${message}`),
    );
  const session = await debug(program);
  const { entry } = session.outline();
  const { moments = { start: ({ step }) => step === entry } } = program;
  const pictures: Record<string, Picture> = {};
  for (const [name, test] of Object.entries(moments)) {
    const pause = await firstPause(session, test);
    if (!pause) throw new Error(`No step fits its moment "${name}".`);
    pictures[name] = pictureAt(session, pause);
  }
  return pictures;
}

export async function firstPause(
  session: Debugger,
  test: (pause: Pause) => boolean,
): Promise<Pause | undefined> {
  const { steps } = session.outline();
  for (let step = 0; step <= steps; step++) {
    const pause = await session.at(step);
    if (test(pause)) return pause;
  }
}

/** The HTML holds only the instructions around the pause, since without scripts it cannot scroll to them. */
export function pictureAt(
  session: Debugger,
  { context, ...pause }: Pause,
): Picture {
  const all =
    pause.program === undefined ? [] : session.instructions(pause.program);
  const here = all.findIndex(
    ({ offset }) => offset === (pause.next?.offset ?? pause.ran),
  );
  const start = Math.max(here - 5, 0);
  const outline = session.outline();
  const file = outline.sources[pause.spans.at(0)?.source ?? 0];
  return {
    outline,
    colors: colorsOf(file.contents, file.language),
    pause,
    instructions: all.slice(start, start + 18),
  };
}
