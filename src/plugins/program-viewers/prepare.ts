import { readdirSync } from "node:fs";
import {
  debug,
  type Prepared,
} from "../../components/ProgramViewer/prepared.ts";
import type { Picture } from "../../components/Viewer/Still.tsx";
import { validate } from "../../reference/format/index.ts";
import type {
  Debugger,
  Pause,
} from "../../reference/solidity/debugger/index.ts";

/** What a file in `programs/` gives from its `prepare()`. Its name is the file's. */
export interface ExampleProgram extends Prepared {
  /** Where a page may open it: each is the first pause that passes its test. */
  moments?: Record<string, (pause: Pause) => boolean>;
}

export const PROGRAMS = "src/plugins/program-viewers/programs";

export function programNames(): string[] {
  return readdirSync(PROGRAMS).flatMap(
    (file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [],
  );
}

export async function loadProgram(name: string): Promise<ExampleProgram> {
  return (await import(`./programs/${name}.ts`)).prepare();
}

/** Checks a program, runs it, and takes a picture of each of its moments. */
export async function picturesOf(
  program: ExampleProgram,
): Promise<Record<string, Picture>> {
  const { problems } = validate("ethdebug/format/info", program.info);
  if (problems.length > 0) {
    const list = problems.map(({ path, message }) => `\n  ${path}: ${message}`);
    throw new Error(`Its info is not valid:${list.join("")}`);
  }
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

async function firstPause(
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
function pictureAt(session: Debugger, { context, ...pause }: Pause): Picture {
  const all =
    pause.program === undefined ? [] : session.instructions(pause.program);
  const here = all.findIndex(
    ({ offset }) => offset === (pause.next?.offset ?? pause.ran),
  );
  const start = Math.max(here - 5, 0);
  return {
    outline: session.outline(),
    pause,
    instructions: all.slice(start, start + 18),
  };
}
